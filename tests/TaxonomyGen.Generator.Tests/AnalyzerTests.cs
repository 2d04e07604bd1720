extern alias generator;

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using TaxonomyGen.CodeFixes;
using PathAnalyzer = generator::TaxonomyGen.Generator.Analyzers.PathStringAnalyzer;

namespace TaxonomyGen.Tests;

/// <summary>Each test also checks Fix All in the document, the project and the solution.</summary>
public class AnalyzerTests
{
    private const string Marked = """

        class Shelf([TaxonomyPath(typeof(Goods))] params string[] paths)
        {
            public string[] All => paths;
            [TaxonomyPath(typeof(Goods))] public string Main { get; set; }
            public string Unmarked { get; set; }
        }
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public Task A_path_that_names_no_node_gets_the_nearest(bool referenced) => Verify<SuggestedPathFix>(
        """
        Goods.Taxonomy.Parse({|TAX030:"D > Be"|}), Goods.Taxonomy.Find({|TAX030:"Bea/C"|}), Goods.Taxonomy.Find("Bee/C"),
            new Shelf({|TAX030:"D > Bee > C > C"|}, "D/Bee") { Main = {|TAX030:"d > bee"|}, Unmarked = "Nothing" }, Goods.Taxonomy.TryParse("Nothing", out _)
        """,
        """
        Goods.Taxonomy.Parse({|TAX031:"D > Bee"|}), Goods.Taxonomy.Find({|TAX031:"D > Bee > C"|}), Goods.Taxonomy.Find("Bee/C"),
            new Shelf({|TAX031:"D > Bee > C"|}, "D/Bee") { Main = {|TAX031:"D > Bee"|}, Unmarked = "Nothing" }, Goods.Taxonomy.TryParse("Nothing", out _)
        """,
        referenced);

    [Fact]
    public Task A_literal_becomes_the_constant() => Verify<PathConstantFix>(
        """Goods.Taxonomy.Parse({|TAX031:"D / Bee"|}), Goods.Taxonomy.Parse({|TAX031:"A > B > C"|}), new Shelf([{|TAX031:"A"|}]), Goods.Taxonomy.Parse(Goods.D.Path)""",
        "Goods.Taxonomy.Parse(Goods.D.Bee.Path), Goods.Taxonomy.Parse(Goods.D.Bee.C.Path), new Shelf([Goods.A.Path]), Goods.Taxonomy.Parse(Goods.D.Path)");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public Task An_alias_becomes_its_successor(bool referenced) => Verify<SuccessorFix>(
        "{|CS0618:{|CS0618:Goods.A.B|}.C|}.Id, {|CS0618:GoodsId.A_B|}, typeof({|CS0618:Goods.D.E|}), {|CS0618:Goods.F|}.Id",
        "Goods.D.Bee.C.Id, GoodsId.D_Bee, typeof(Goods.A), {|CS0618:Goods.F|}.Id",
        referenced);

    [Fact]
    public async Task The_message_lists_the_nodes_that_match()
    {
        var test = Test<SuggestedPathFix>("""Goods.Taxonomy.Find({|#0:"X"|})""", "path\nA\nA > X\nB\nB > X", lockText: null, referenced: false);
        var ids = Taxonomy.FromPaths(["A", "A > X", "B", "B > X"]).FindAll("X");
        test.ExpectedDiagnostics.Add(new DiagnosticResult("TAX030", DiagnosticSeverity.Warning).WithLocation(0).WithMessage($"Goods: 'X' matches 2 nodes: 'A > X' (id {ids[0].Id}), 'B > X' (id {ids[1].Id})."));
        await test.RunAsync();
    }

    private static Task Verify<TFix>(string before, string after, bool referenced = false)
        where TFix : CodeFixProvider, new()
    {
        var test = Test<TFix>(before, AliasTests.Csv, AliasTests.Lock, referenced);
        test.FixedState.Sources.Add(("Test.cs", Wrap(after)));
        test.FixedState.Sources.AddRange(test.TestState.Sources.Skip(1));
        test.FixedState.MarkupHandling = MarkupMode.Allow;
        return test.RunAsync();
    }

    private static CSharpCodeFixTest<PathAnalyzer, TFix, DefaultVerifier> Test<TFix>(string expressions, string csv, string? lockText, bool referenced)
        where TFix : CodeFixProvider, new()
    {
        var built = new Built([new InMemoryFile("/app/goods.csv", csv), .. lockText is null ? [] : new[] { new InMemoryFile("/app/goods.csv.lock", lockText) }]);
        var test = new CSharpCodeFixTest<PathAnalyzer, TFix, DefaultVerifier>
        {
            ReferenceAssemblies = new ReferenceAssemblies("net10.0"),
            CompilerDiagnostics = CompilerDiagnostics.Warnings,
            DisabledDiagnostics = { "CS1591", "CS1701" },
            TestBehaviors = TestBehaviors.SkipSuppressionCheck | TestBehaviors.SkipGeneratedCodeCheck,
            CodeFixTestBehaviors = CodeFixTestBehaviors.SkipLocalDiagnosticCheck,
            TestState = { Sources = { ("Test.cs", Wrap(expressions)) } },
        };
        test.TestState.AdditionalReferences.AddRange(InMemoryProject.References);
        if (referenced)
        {
            test.TestState.AdditionalReferences.Add(MetadataReference.CreateFromImage(built.Image));
        }
        else
        {
            test.TestState.Sources.Add(("Goods.g.cs", built.Sources.Single()));
        }

        return test;
    }

    private static string Wrap(string expressions) => $"using App;\nusing TaxonomyGen;\nclass C {{ public object[] All() => [{expressions}]; }}\n{Marked}";
}
