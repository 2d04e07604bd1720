using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace TaxonomyGen.Tests;

/// <summary>A folder of the library may use only those before it.</summary>
public class LayerTests
{
    private static readonly string[] Layers =
    [
        "Core/Collections/", "Core/Limits.cs", "Core/Text/", "Core/Paths/", "Core/Values/", "Core/Model/", "Core/Packing/",
        "Reading/Diagnostics/", "Reading/Options/", "Reading/Sources/", "Reading/Sheets/", "Reading/Layouts/", "Reading/Validation/",
        "Reading/Detection/", "Reading/Json/", "Reading/Columns/", "Reading/TreeBuilding/", "Reading/Locking/", "Reading/Pipeline/",
        "CodeModel/",
        "Api/",
    ];

    private static readonly CSharpCompilation Library = LibrarySource.Compile();

    [Fact]
    public void No_use_points_the_wrong_way()
    {
        // A name that cannot be bound would escape the check. Only the bodies of generated regular expressions are missing.
        Assert.DoesNotContain(Library.GetDiagnostics(), found => found is { Severity: DiagnosticSeverity.Error, Id: not "CS8795" });
        Assert.Empty(Library.SyntaxTrees.Where(file => file.FilePath.Contains('/')).SelectMany(file => WrongUses(Library, file)));
    }

    [Theory]
    [InlineData("Core/Text/Probe.cs", "typeof(TaxonomyGen.Core.Model.Tree)", "Tree")]
    [InlineData("Reading/Sheets/Probe.cs", "typeof(TaxonomyGen.Reading.Layouts.Entry)", "Entry")]
    [InlineData("CodeModel/Probe.cs", "new TaxonomyGen.TaxonomyOptions().Rules", "Rules")]
    public void A_wrong_use_is_found(string path, string expression, string used)
    {
        var probe = LibrarySource.Parse(path, $"class Probe {{ object Value => {expression}; }}");
        Assert.Equal([$"{path} uses {used}"], WrongUses(Library.AddSyntaxTrees(probe), probe));
    }

    [Fact]
    public void No_global_using_hides_a_layer()
    {
        var usings = Library.SyntaxTrees.SelectMany(file => file.GetCompilationUnitRoot().Usings);
        var global = usings.Where(directive => directive.GlobalKeyword != default).Select(directive => directive.Name!.ToString());
        Assert.All(global, name => Assert.StartsWith("System", name));
    }

    [Fact]
    public void The_diagram_shows_the_layers_in_order()
    {
        var names = Layers.Where(layer => layer.EndsWith('/')).Select(layer => layer.TrimEnd('/').Split('/')[^1]);
        var diagram = File.ReadAllText(Repository.PathOf("docs/development.md")).Split("```")[1];
        var upwards = string.Join('\n', diagram.Replace("\n ", " ").Split('\n').Reverse());
        Assert.Matches("(?s)" + string.Join(".*", names.Select(name => $@"\b{name}\b")), upwards);
    }

    private static IEnumerable<string> WrongUses(Compilation compilation, SyntaxTree file)
    {
        var model = compilation.GetSemanticModel(file);
        var own = LayerOf(file);
        var used = file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>().Select(name => model.GetSymbolInfo(name).Symbol);
        return used
            .OfType<ISymbol>()
            .Where(symbol => symbol is not INamespaceSymbol && LayerOf(symbol) > own)
            .Select(symbol => $"{file.FilePath} uses {symbol.Name}")
            .Distinct();
    }

    /// <summary>A partial type counts where its lowest part is, and each of its members where that is declared.</summary>
    private static int? LayerOf(ISymbol symbol) => symbol.DeclaringSyntaxReferences.Min(part => (int?)LayerOf(part.SyntaxTree));

    private static int LayerOf(SyntaxTree file)
    {
        var layer = Array.FindIndex(Layers, folder => file.FilePath.StartsWith(folder, StringComparison.Ordinal));
        Assert.True(layer >= 0, $"{file.FilePath} is in no layer.");
        return layer;
    }
}
