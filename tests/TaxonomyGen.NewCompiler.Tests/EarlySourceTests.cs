using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.Tests;

public class EarlySourceTests
{
    [Theory]
    [InlineData("All", "App.GoodsId App.GoodsIdExtensions App.Goods+Tea")]
    [InlineData("UsedClasses", "App.GoodsId App.GoodsIdExtensions")]
    [InlineData("Used", "")]
    public void Another_generator_sees_what_does_not_depend_on_usage(string emit, string seen)
    {
        var observer = new Observer();
        InMemoryProject.Driver([new InMemoryFile("/app/goods.csv", "path\nTea", $"Emit={emit}")])
            .AddGenerators([observer.AsSourceGenerator()])
            .RunGenerators(InMemoryProject.Compilation());
        Assert.Equal(seen, observer.Seen);
    }

    [Fact]
    public void Editing_source_keeps_the_early_tree_and_looks_for_no_need()
    {
        var compilation = InMemoryProject.Compilation("[JsonSerializable(typeof(App.GoodsId))] partial class Context;");
        var first = InMemoryProject.Driver([new InMemoryFile("/app/goods.csv", "path\nTea")]).RunGenerators(compilation);
        var second = first.RunGenerators(compilation.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Added;", InMemoryProject.Parsing())));
        Assert.Same(Assert.Single(first.GetRunResult().GeneratedTrees), Assert.Single(second.GetRunResult().GeneratedTrees));
        Assert.False(second.GetRunResult().Results[0].TrackedSteps.ContainsKey("Needs"));
    }

    private sealed class Observer : IIncrementalGenerator
    {
        public string? Seen { get; private set; }

        public void Initialize(IncrementalGeneratorInitializationContext context) => context.RegisterSourceOutput(context.CompilationProvider, (_, compilation) =>
            Seen = string.Join(" ", new[] { "App.GoodsId", "App.GoodsIdExtensions", "App.Goods+Tea" }.Where(name => compilation.GetTypeByMetadataName(name) is not null)));
    }
}
