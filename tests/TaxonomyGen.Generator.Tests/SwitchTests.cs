extern alias generator;

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;
using TaxonomyGen.CodeFixes;
using SwitchAnalyzer = generator::TaxonomyGen.Generator.Analyzers.Switches.SwitchAnalyzer;
using SwitchSuppressor = generator::TaxonomyGen.Generator.Analyzers.Switches.SwitchSuppressor;

namespace TaxonomyGen.Tests;

public class SwitchTests
{
    private const string Csv = "id,path,gone\n1,Food,\n2,Food > Wine,\n3,Food > Wine > Red,\n4,Food > Cakes,\n5,Tools,\n6,Tools > Saws,\n7,Tools > Axes,true";
    private const string Lacks = "TAX036 This switch over the roots of Goods has no arm for 'Tools'.";

    [Theory]
    [InlineData("return id.Root() switch { Goods.Food.Id => 1, GoodsId.Tools => 2 };")]
    [InlineData("return Math.Abs(id.Root() switch { Goods.Food.Id => 1, GoodsId.Tools => 2 });")]
    [InlineData("return id.Root() switch { Goods.Food.Id => Math.Abs(id switch { Goods.Food.Id => 1 }), GoodsId.Tools => 2 };", "CS8509")]
    [InlineData("return id.Root() switch { Goods.Food.Id or Goods.Tools.Id => 1, _ => throw null! };")]
    [InlineData("return id.Root() switch { Goods.Food.Id => 1, Goods.Tools.Id => throw null! };")]
    [InlineData("return id.Root() switch { Goods.Food.Id when id > 0 => 0, Goods.Food.Id => 1, Goods.Tools.Id => 2, _ when id > 0 => 3 };")]
    [InlineData("return id.Root() switch { Goods.Food.Id => 1, _ => 2 };")]
    [InlineData("return id.Root() switch { not Goods.Food.Id => 1, _ => throw null! };", "TAX036 This switch over the roots of Goods has no arm for 'Food'.")]
    [InlineData("return id.Root() switch { Goods.Food.Id => 1, var other => throw null! };", Lacks)]
    [InlineData("return id.Root() switch { Goods.Food.Id => 1, Goods.Tools.Id when id > 0 => 2, _ => Fail() };", Lacks)]
    [InlineData("return id.Root() switch { < Goods.Tools.Id and > 0 => 1, _ => throw null! };", Lacks)]
    [InlineData("return id.Root() switch { Goods.Food.Id => 1 };", "CS8509", Lacks)]
    [InlineData("switch (id.Root()) { case Goods.Food.Id: return 1; } return 0;", Lacks)]
    [InlineData("switch (id.Root()) { default: { throw null!; } case Goods.Food.Id: return 1; }", Lacks)]
    [InlineData("switch (id.Root()) { default: throw null!; case Goods.Food.Id or Goods.Tools.Id: return 1; }")]
    [InlineData("switch (id.Root()) { case Goods.Food.Id: return 1; default: if (id > 0) throw null!; break; } return 0;")]
    [InlineData("var root = GoodsIdExtensions.Root(id); var same = root; return same switch { Goods.Food.Id => 1, _ => throw null! };", Lacks)]
    [InlineData("GoodsId root; root = id.Root(); return root switch { Goods.Food.Id => 1, Goods.Tools.Id => 2 };")]
    [InlineData("var root = id.Root(); if (id > 0) root = id; return root switch { Goods.Food.Id => 1, Goods.Tools.Id => 2 };", "CS8509")]
    [InlineData("var root = id.Root(); (root, _) = (id, 0); return root switch { Goods.Food.Wine.Id => 1, _ => throw null! };")]
    [InlineData("var root = id.Root(); System.Enum.TryParse(\"\", out root); return root switch { Goods.Food.Id => 1, _ => throw null! };")]
    [InlineData("return id switch { Goods.Food.Id => 1, Goods.Tools.Id => 2 };", "CS8509")]
    [InlineData("return ((GoodsId?)id)?.Root() switch { Goods.Food.Id => 1, _ => throw null! };", Lacks)]
    [InlineData("return id.BranchUnder(Goods.Food.Id) switch { Goods.Food.Wine.Id => 1, Goods.Food.Cakes.Id => 2, null => 0 };")]
    [InlineData("return id.BranchUnder(Goods.Food.Id) switch { Goods.Food.Wine.Id or Goods.Food.Cakes.Id => 1 };", "CS8509", "TAX036 This switch over the children of 'Food' has no arm for null.")]
    [InlineData("var b = id.BranchUnder(Goods.Food.Id); return b is null ? 0 : b switch { Goods.Food.Wine.Id or Goods.Food.Cakes.Id => 1 };")]
    [InlineData("return id.BranchUnder(GoodsId.Food) is { } b ? b switch { Goods.Food.Wine.Id or Goods.Food.Cakes.Id => 1 } : 0;")]
    [InlineData("switch (id.BranchUnder(Goods.Food.Id)) { case Goods.Food.Wine.Id: return 1; case null: return 2; } return 0;", "TAX036 This switch over the children of 'Food' has no arm for 'Food > Cakes'.")]
    [InlineData("return id.BranchUnder(id) switch { Goods.Food.Wine.Id => 1, _ => throw null! };")]
    [InlineData("return id.BranchUnder(Goods.Tools.Id) switch { Goods.Tools.Saws.Id => 1, Goods.Tools.Axes.Id => 2, null => 0 };")]
    [InlineData("return id.BranchUnder(Goods.Tools.Id) switch { Goods.Tools.Saws.Id => (int)Goods.Tools.Axes.Id, _ => 0 };", "CS0618")]
    [InlineData("return id.Root() switch { Goods.Tools.Id or Goods.Food.Wine.Id => 1, _ => 2 };", "TAX037 This arm can never match: the switch is over the roots of Goods, and 'Food > Wine' is not one of them.")]
    [InlineData("switch (id.BranchUnder(Goods.Food.Id)) { case (GoodsId)9: return 1; default: return 0; }", "TAX037 This arm can never match: the switch is over the children of 'Food', and no node has the id 9.")]
    public async Task A_switch_is_held_against_the_tree(string body, params string[] warnings)
    {
        var source = Wrap(body);
        foreach (var emit in new[] { "All", "Used" })
        {
            InMemoryProject.Driver([File(emit)]).RunGeneratorsAndUpdateCompilation(InMemoryProject.Compilation(source, nullable: true), out var own, out _);
            Assert.Equal(warnings, await Analyze(own));
        }

        var library = MetadataReference.CreateFromImage(new Built([File("All")]).Image);
        Assert.Equal(warnings, await Analyze(InMemoryProject.Compilation(source, nullable: true).AddReferences(library)));
    }

    [Fact]
    public async Task A_switch_in_the_teams_own_part_of_the_generated_class_is_checked()
    {
        const string Source = "namespace App { public static partial class Goods { internal static int Own(GoodsId id) => id.Root() switch { Food.Id => 1, _ => throw null! }; } }";
        InMemoryProject.Driver([File("All")]).RunGeneratorsAndUpdateCompilation(InMemoryProject.Compilation(Source, nullable: true), out var own, out _);
        Assert.Equal([Lacks], await Analyze(own));
    }

    [Fact]
    public async Task A_column_called_root_is_not_the_method()
    {
        var file = new InMemoryFile("/app/goods.csv", "id,path,root\n1,A,2\n2,A > B,2", "ColumnTypes=root:GoodsId");
        var source = Wrap("return id.Root() switch { Goods.A.B.Id => 1, _ => throw null! };");
        InMemoryProject.Driver([file]).RunGeneratorsAndUpdateCompilation(InMemoryProject.Compilation(source, nullable: true), out var own, out _);
        Assert.Empty(await Analyze(own));
    }

    [Theory]
    [InlineData(
        """
        return id.Root() {|TAX036:switch|}
                {
                    Goods.Food.Id => (int)1, // Ours.
                    _ => throw new Exception(),
                };
        """,
        """
        return id.Root() switch
                {
                    Goods.Food.Id => (int)1, // Ours.
                    Goods.Tools.Id => throw new NotImplementedException(),
                    _ => throw new Exception(),
                };
        """)]
    [InlineData(
        "return id.BranchUnder(GoodsId.Food) {|TAX036:switch|} { GoodsId.Food_Wine => 1 };",
        "return id.BranchUnder(GoodsId.Food) switch { GoodsId.Food_Wine => 1, GoodsId.Food_Cakes => throw new NotImplementedException(), null => throw new NotImplementedException(), };")]
    [InlineData(
        """
        {|TAX036:switch|} (id.Root())
                {
                    case Goods.Food.Id:
                        return 1;
                    default:
                        throw new Exception();
                }
        """,
        """
        switch (id.Root())
                {
                    case Goods.Food.Id:
                        return 1;
                    case Goods.Tools.Id:
                        throw new NotImplementedException();
                    default:
                        throw new Exception();
                }
        """)]
    public async Task The_fix_adds_the_missing_arms(string before, string after)
    {
        var test = new CSharpCodeFixTest<SwitchAnalyzer, MissingArmsFix, DefaultVerifier>
        {
            ReferenceAssemblies = new ReferenceAssemblies("net10.0"),
            TestBehaviors = TestBehaviors.SkipSuppressionCheck | TestBehaviors.SkipGeneratedCodeCheck,
            TestCode = Wrap(before),
            FixedCode = Wrap(after),
        };
        test.TestState.AdditionalReferences.AddRange([.. InMemoryProject.References, MetadataReference.CreateFromImage(new Built([File("All")]).Image)]);
        await test.RunAsync();
    }

    private static InMemoryFile File(string emit) => new("/app/goods.csv", Csv, "DeprecatedColumn=gone", $"Emit={emit}");

    private static string Wrap(string body) => $$"""
        using App;
        using System;

        static class C
        {
            static int Ask(GoodsId id)
            {
                {{body}}
            }

            [System.Diagnostics.CodeAnalysis.DoesNotReturn]
            static int Fail() => throw new Exception();
        }
        """;

    private static async Task<string[]> Analyze(Compilation compilation)
    {
        var found = await compilation.WithAnalyzers([new SwitchAnalyzer(), new SwitchSuppressor()]).GetAllDiagnosticsAsync();
        var shown = found.Where(one => one is { Severity: >= DiagnosticSeverity.Warning, IsSuppressed: false });
        return [.. shown.Select(one => one.Id.StartsWith("TAX", StringComparison.Ordinal) ? $"{one.Id} {one.GetMessage(CultureInfo.InvariantCulture)}" : one.Id).Order()];
    }
}
