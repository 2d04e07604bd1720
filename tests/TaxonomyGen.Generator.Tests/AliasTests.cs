using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.Tests;

/// <summary>Code that was written against an earlier release of a locked file.</summary>
public class AliasTests
{
    internal const string Lock = "taxonomy-lock 1\n1\tnode\t1\tA\tA\n2\tnode\t2\tA > B\tA.B\n3\tnode\t3\tA > B > C\tA.B.C\n4\tnode\t4\tD\tD\n5\tretired\t5\tD > E\tD.E\t1\n6\tretired\t6\tF\tF\n";
    internal const string Csv = "id,path,size\n1,A,\n4,D,\n2,D > Bee,\n3,D > Bee > C,7";

    [Theory]
    [InlineData("All", LanguageVersion.CSharp7_3)]
    [InlineData("All", LanguageVersion.Preview)]
    [InlineData("UsedClasses", LanguageVersion.CSharp7_3)]
    [InlineData("Used", LanguageVersion.Preview)]
    public void Old_constants_still_compile_and_keep_their_ids(string emit, LanguageVersion version)
    {
        const string Source = """
            #pragma warning disable CS0618
            using App;
            static class Probe
            {
                public static object Value => string.Join("|", (long)Goods.A.B.C.Id, Goods.A.B.C.Path, Goods.A.B.C.Size, (long)GoodsId.A_B, (long)Goods.D.E.Id, Goods.D.E.Id.Node(), Goods.F.Name, Goods.Taxonomy.Parse("A > B"));
            }
            """;
        var built = new Built([new InMemoryFile("/app/goods.csv", Csv, $"Emit={emit}"), new InMemoryFile("/app/goods.csv.lock", Lock)], Source, version);
        Assert.Equal(("TAX028", "3|D > Bee > C|7|2|5|A|F|D > Bee"), (built.Faults, built.Probe()));
    }

    [Theory]
    [InlineData("App.Goods+A+B", "'A > B' is now 'D > Bee'. Use Goods.D.Bee instead.")]
    [InlineData("App.Goods+D+E", "'D > E' was replaced by 'A'. Use Goods.A instead.")]
    [InlineData("App.Goods+F", "'F' was retired.")]
    public void An_alias_names_the_new_place(string type, string message) => Assert.Equal(
        message,
        new Built([new InMemoryFile("/app/goods.csv", Csv), new InMemoryFile("/app/goods.csv.lock", Lock)]).Type(type).GetCustomAttributes(false).OfType<ObsoleteAttribute>().Single().Message);

    [Fact]
    public void A_gone_node_is_one_error_and_its_constants_stay()
    {
        var built = new Built([new InMemoryFile("/app/goods.csv", "id,path\n1,A\n4,D"), new InMemoryFile("/app/goods.csv.lock", Lock)]);
        Assert.Equal(("TAX020", 3L), (built.Faults, built.Classes()["A.B.C"]["Id"]));
    }

    [Fact]
    public void Nodes_outside_the_depth_get_no_alias() => Assert.Equal(
        ["A", "D", "D.E", "F"],
        new Built([new InMemoryFile("/app/goods.csv", Csv, "Depth=1"), new InMemoryFile("/app/goods.csv.lock", Lock)]).Classes().Keys);
}
