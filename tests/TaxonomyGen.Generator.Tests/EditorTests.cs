using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Host.Mef;
using Microsoft.CodeAnalysis.QuickInfo;
using Microsoft.CodeAnalysis.Text;

namespace TaxonomyGen.Tests;

/// <summary>What an editor shows, asked of the services that editors use.</summary>
public sealed class EditorTests : IDisposable
{
    private const string Csv = "path,description\nKitchen,Pots & <pans>\nKitchen > Cups & Mugs,\nKitchen > Pans,\nGarden,";

    private readonly AdhocWorkspace _workspace = new(MefHostServices.DefaultHost);

    [Theory]
    [InlineData("All")]
    [InlineData("UsedClasses")]
    [InlineData("Used")]
    public async Task Completion_offers_the_children(string emit)
    {
        const string Typed = "class C { object o = Products.Kitchen.";
        var document = Open(Typed + " }", emit);
        var offered = await CompletionService.GetService(document)!.GetCompletionsAsync(document, Typed.Length);
        Assert.Equal(["CupsAndMugs", "Description", "Id", "Name", "Pans", "Path"], offered.ItemsList.Select(item => item.DisplayText).Except(["Equals", "ReferenceEquals"]).Order());
    }

    [Theory]
    [InlineData("Products.Kitchen.Id", "All")]
    [InlineData("ProductsId.Kitchen", "All")]
    [InlineData("Products.Kitchen.Id", "UsedClasses")]
    [InlineData("ProductsId.Kitchen", "Used")]
    public async Task Quick_Info_shows_the_path_and_the_description(string expression, string emit)
    {
        var source = $"class C {{ object o = {expression}; }}";
        var document = Open(source, emit);
        var info = await QuickInfoService.GetService(document)!.GetQuickInfoAsync(document, source.IndexOf("Kitchen", StringComparison.Ordinal));
        Assert.Matches(@"^Kitchen\s+Pots & <pans>$", info!.Sections.Single(section => section.Kind == QuickInfoSectionKinds.DocumentationComments).Text);
    }

    public void Dispose() => _workspace.Dispose();

    private Document Open(string source, string emit)
    {
        var (file, config) = (Path.GetFullPath("/app/products.csv"), Path.GetFullPath("/app/.globalconfig"));
        var options = Convert.ToBase64String(Encoding.UTF8.GetBytes($"Emit={emit}"));
        return _workspace.AddProject("App", LanguageNames.CSharp)
            .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
            .AddMetadataReferences(InMemoryProject.References)
            .AddAnalyzerReference(new GeneratorReference())
            .AddAdditionalDocument("products.csv", Csv, filePath: file).Project
            .AddAnalyzerConfigDocument(".globalconfig", SourceText.From($"is_global = true\n[{file.Replace('\\', '/')}]\nbuild_metadata.TaxonomyGenFile.Options = {options}"), filePath: config).Project
            .AddDocument("C.cs", source);
    }

    private sealed class GeneratorReference : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> _generators = [InMemoryProject.NewGenerator().AsSourceGenerator()];

        public override string FullPath => "TaxonomyGen.Generator.dll";

        public override object Id => FullPath;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => _generators;
    }
}
