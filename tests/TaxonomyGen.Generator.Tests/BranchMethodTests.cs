using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.Tests;

public class BranchMethodTests
{
    private const string Csv = "id,path\n1,Food\n2,Food > Wine\n3,Food > Wine > Red\n4,Tools";

    [Fact]
    public void The_methods_answer_without_allocating()
    {
        const string Source = """
            using App;
            static class Probe
            {
                const GoodsId Red = Goods.Food.Wine.Red.Id;
                static bool Ask() => Red.Root() == Goods.Food.Id && Red.BranchUnder(Goods.Food.Id) == Goods.Food.Wine.Id && Red.BranchUnder(Goods.Tools.Id) == null
                    && Red.IsUnder(Goods.Food.Id) && !Red.IsUnder(Red) && Red.IsAtOrUnder(Red);
                public static object Value
                {
                    get
                    {
                        Ask();
                        var before = System.GC.GetAllocatedBytesForCurrentThread();
                        return (Ask(), System.GC.GetAllocatedBytesForCurrentThread() - before);
                    }
                }
            }
            """;
        Assert.Equal((true, 0L), new Built([new InMemoryFile("/app/goods.csv", Csv)], Source, LanguageVersion.CSharp7_3).Probe());
    }

    [Fact]
    public void A_method_of_a_column_or_of_the_team_keeps_its_meaning()
    {
        const string Source = """
            using App;
            namespace App { static class Own { public static string IsUnder(this GoodsId id, GoodsId other) => "ours"; } }
            static class Probe { public static string Value => Goods.Food.Id.Root() + " " + Goods.Food.Id.IsUnder(Goods.Food.Id); }
            """;
        Assert.Equal("beet ours", new Built([new InMemoryFile("/app/goods.csv", "id,path,root\n1,Food,beet")], Source).Probe());
    }
}
