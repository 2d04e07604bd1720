using CsCheck;
using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.Tests;

/// <summary>Whatever compiles under <c>Emit="All"</c> compiles under <c>Used</c> and <c>UsedClasses</c>, with the same values.</summary>
public class UsedTests
{
    private const string Csv = "path\nA\nA > B\nA > B > C\nA > B > C > D\nA > B > C > D > E\nA > Name\nA > Name > F\nZ\nZ > B\nZ > B > Y";

    [Theory]
    [InlineData("", "0", "A Z")]
    [InlineData("", "App.Goods.A.B.Id", "A A.B A.B.C A.Name_ Z")]
    [InlineData("", "App.Goods.A.Name_.F.Path", "A A.B A.Name_ A.Name_.F Z")]
    [InlineData("using static App.Goods.A.B;", "C.Path", "A A.B A.B.C A.B.C.D A.Name_ Z")]
    [InlineData("using X = App.Goods.Z;", "X.@B.\\u0059.Id", "A Z Z.B Z.B.Y")]
    [InlineData("", "nameof(App.Goods.Z.B)", "A Z Z.B Z.B.Y")]
    [InlineData("/// <see cref=\"App.Goods.Z.B.Y\"/>", "0", "A Z Z.B Z.B.Y")]
    [InlineData("", "App.GoodsId.A_B_C_D", "A Z")]
    [InlineData("", "App.Goods.Taxonomy.Parse(\"A > B > C > D > E\").Depth", "A Z")]
    public void Classes_go_one_level_below_what_is_named(string head, string expression, string classes)
    {
        var source = $"{head}\nstatic class Probe {{ public static object Value => ({expression}).ToString(); }}";
        var all = new Built([new InMemoryFile("/app/goods.csv", Csv)], source);
        foreach (var emit in new[] { "Emit=Used", "Emit=UsedClasses" })
        {
            var used = new Built([new InMemoryFile("/app/goods.csv", Csv, emit)], source);
            Assert.Equal((classes, all.Probe()), (string.Join(" ", used.Classes().Keys), used.Probe()));
        }
    }

    [Theory]
    [InlineData("Depth=9")]
    [InlineData("Depth=2")]
    [InlineData("Root=Z")]
    public void UsedClasses_has_the_whole_enum(string option) => Assert.Equal(
        Enum.GetNames(Built.Of(Csv, option).Type("App.GoodsId")),
        Enum.GetNames(Built.Of(Csv, option, "Emit=UsedClasses").Type("App.GoodsId")));

    [Fact]
    public void A_named_member_brings_its_childrens_members() => Assert.Equal(
        ["A", "A_B_C", "A_B_C_D", "Z"],
        Enum.GetNames(new Built([new InMemoryFile("/app/goods.csv", Csv, "Emit=Used")], "static class Probe { public static object Value => App.GoodsId.A_B_C; }").Type("App.GoodsId")).Order());

    [Fact]
    public void Razor_files_name_nodes_too() => Assert.Contains(
        "Z.B.Y",
        new Built([new InMemoryFile("/app/goods.csv", Csv, "Emit=Used"), new InMemoryFile("/app/Page.razor", "<p>@Goods.Z.B.Y.Name</p>")]).Classes().Keys);

    [Fact]
    public void The_whole_file_is_still_validated() => Assert.Equal("TAX001", Built.Of(Csv + "\nZ > B > Y", "Emit=Used").Faults);

    [Fact]
    public void Any_class_or_member_of_any_taxonomy_is_found() => Gen.Select(RandomTree.Of(RandomTree.AnyName, maxParents: 2, maxNodes: 12), Gen.Int[0, 999]).Check(30, drawn =>
    {
        var (csv, pick) = (drawn.Item1.AdjacencyCsv(), drawn.Item2);
        var all = Built.Of(csv);
        var (name, constants) = all.Classes().ElementAt(pick % all.Classes().Count);
        var member = Enum.GetNames(all.Type("App.GoodsId"))[pick % drawn.Item1.Count];
        var source = $"static class Probe {{ public static object Value => ((long)App.Goods.@{name.Replace(".", ".@")}.Id, (long)App.GoodsId.@{member}); }}";
        Assert.Equal(
            ((long)constants["Id"], (long)Enum.Parse(all.Type("App.GoodsId"), member)),
            new Built([new InMemoryFile("/app/goods.csv", csv, "Emit=Used")], source, LanguageVersion.Latest).Probe());
    });
}
