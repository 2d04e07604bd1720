extern alias generator;

using generator::TaxonomyGen.Generator.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace TaxonomyGen.Tests;

public class SuccessorTests
{
    [Theory]
    [InlineData("All")]
    [InlineData("UsedClasses")]
    [InlineData("Used")]
    public void A_successor_is_found_even_if_it_has_no_symbol_yet(string emit)
    {
        AdditionalText[] files = [new InMemoryFile("/app/goods.csv", AliasTests.Csv, $"Emit={emit}"), new InMemoryFile("/app/goods.csv.lock", AliasTests.Lock)];
        InMemoryProject.Driver(files).RunGeneratorsAndUpdateCompilation(InMemoryProject.Compilation(), out var compilation, out _);
        var project = new AnalyzerOptions([.. files], new InMemoryOptions());
        Assert.Equal("Goods.D.Bee.C", Successors.Of(compilation.GetTypeByMetadataName("App.Goods+A+B+C")!, project, default));
        Assert.Equal("GoodsId.D_Bee", Successors.Of(compilation.GetTypeByMetadataName("App.GoodsId")!.GetMembers("A_B")[0], project, default));
        Assert.Null(Successors.Of(compilation.GetTypeByMetadataName("App.Goods+F")!, project, default));
    }

    [Fact]
    public void A_deprecated_class_is_the_successor_of_its_alias_and_has_none_itself()
    {
        AdditionalText[] files =
        [
            new InMemoryFile("/app/goods.csv", "id,path,gone\n1,New,true", "DeprecatedColumn=gone"),
            new InMemoryFile("/app/goods.csv.lock", "taxonomy-lock 1\n1\tnode\t1\tOld\tOld\n"),
        ];
        InMemoryProject.Driver(files).RunGeneratorsAndUpdateCompilation(InMemoryProject.Compilation(), out var compilation, out _);
        var project = new AnalyzerOptions([.. files], new InMemoryOptions());
        Assert.Equal("Goods.New", Successors.Of(compilation.GetTypeByMetadataName("App.Goods+Old")!, project, default));
        Assert.Null(Successors.Of(compilation.GetTypeByMetadataName("App.Goods+New")!, project, default));
    }

    [Fact]
    public void The_generator_holds_nothing_that_only_programs_use()
    {
        var compiledIn = typeof(Successors).Assembly.GetTypes().Select(type => type.Name).ToList();
        Assert.Contains(nameof(TaxonomyOptions), compiledIn);
        Assert.Empty(compiledIn.Intersect(["Taxonomy", "TaxonomyNode`1", "TaxonomyBuilder", "TaxonomyPath", "SearchIndex", "LockWriter"]));
    }
}
