using Microsoft.CodeAnalysis;

namespace TaxonomyGen.Tests;

public class ReferenceTests
{
    private const string Goods = "id,path,google,see\n1,Food,10.0,Tools\n2,Food > Cakes,,\n3,Tools,Drinks/Tea,2\n4,Toys,NULL,";
    private const string Google = "id,path,ours\n10,Groceries,1\n20,Drinks,\n21,Drinks > Tea,Food > Cakes\n22,Drinks > Tea > Green,";

    private const string Lock = "taxonomy-lock 2\n10\tnode\t10\tGroceries\tGroceries\n20\tnode\t20\tDrinks\tDrinks\n21\tnode\t21\tDrinks > Tea\tDrinks.Tea\n"
        + "21\twas\t21\tDrinks > Chai\n22\tnode\t22\tDrinks > Tea > Green\tDrinks.Tea.Green\n"
        + "30\tretired\t30\tShops\t\t10\n31\tretired\t31\tStalls\t\t10,20\n32\tretired\t32\tVans\ncolumn\t\"ours\"\tstring\n";

    [Theory]
    [InlineData("All", "All", false)]
    [InlineData("All", "Used", true)]
    [InlineData("UsedClasses", "UsedClasses", false)]
    [InlineData("Used", "All", true)]
    [InlineData("Used", "Used", false)]
    public void Taxonomies_refer_to_each_other_and_to_themselves_in_any_order(string goodsEmit, string googleEmit, bool isReversed)
    {
        const string Source = """
            using App;
            static class Probe
            {
                const GoogleId Inherited = Goods.Food.Cakes.Google;
                public static string Value => string.Join(" ", (long)Inherited, Goods.Tools.Id.Google().Value.Node(), Goods.Toys.Id.Google() == null,
                    Goods.Food.See == Goods.Tools.Id, Goods.Tools.Google.Ours().Value.Node(), Goods.Tools.Id.Node()["google"], (long)Goods.Tools.Id.Node().GetValue<GoogleId>("google"));
            }
            """;
        AdditionalText[] files =
        [
            new InMemoryFile("/app/goods.csv", Goods, "ColumnTypes=google:GoogleId,see:GoodsId", "Inherit=google", $"Emit={goodsEmit}"),
            new InMemoryFile("/app/google.csv", Google, "ColumnTypes=ours:App.GoodsId", $"Emit={googleEmit}"),
        ];
        var built = new Built(isReversed ? [files[1], files[0]] : files, Source);
        Assert.Equal(("", "10 Drinks > Tea True True Food > Cakes 21 21"), (built.Faults, built.Probe()));
    }

    [Theory]
    [InlineData("Drinks > Chai", "", 21L, null)]
    [InlineData("30", "TAX038", 10L, "was 'Shops' in Google, which was retired. It is read as its successor, 'Groceries' (key '10').")]
    [InlineData("Shops", "TAX038", 10L, "'Shops' in column 'google' was 'Shops' in Google")]
    [InlineData("31", "TAX017", null, "was split into 'Groceries', 'Drinks'.")]
    [InlineData("Vans", "TAX017", null, "was retired without a replacement.")]
    [InlineData("11", "TAX017", null, "is neither a key nor a path of Google. Did you mean 'Groceries' (key '10')?")]
    [InlineData("Drinks > Tee", "TAX017", null, "Did you mean 'Drinks > Tea' (key '21')?")]
    [InlineData("n/a", "TAX017", null, "is neither a key nor a path of Google.")]
    [InlineData("22", "TAX017", null, "is 'Drinks > Tea > Green', which the Root or Depth of Google leaves out.")]
    public void A_cell_is_held_to_the_other_taxonomy_and_its_lock(string cell, string faults, long? id, string? says)
    {
        var built = new Built(
        [
            new InMemoryFile("/app/goods.csv", $"path,google\nA,10\nB,{cell}", "ColumnTypes=google:GoogleId"),
            new InMemoryFile("/app/google.csv", Google, "Depth=2", "Allow=TAX027,TAX028"),
            new InMemoryFile("/app/google.csv.lock", Lock),
        ]);
        Assert.Equal((faults, id), (built.Faults, (long?)built.Classes()["B"].GetValueOrDefault("Google")));
        Assert.All(built.Driver.GetRunResult().Diagnostics, found =>
        {
            Assert.Contains("goods.csv(3,3)", found.ToString());
            Assert.Contains(says!, found.ToString());
        });
    }

    [Theory]
    [InlineData("GoogelId", "no taxonomy of this project generates that type. Did you mean 'GoogleId'?")]
    [InlineData("GoogleId", "could be any of 'One.GoogleId', 'Two.GoogleId'")]
    public void A_type_has_to_name_one_taxonomy(string type, string says)
    {
        var built = new Built(
        [
            new InMemoryFile("/app/goods.csv", "path,google\nA,10", $"ColumnTypes=google:{type}"),
            new InMemoryFile("/app/1/google.csv", Google, "Namespace=One"),
            new InMemoryFile("/app/2/google.csv", Google, "Namespace=Two"),
        ]);
        Assert.Equal("TAX015", built.Faults);
        Assert.Contains(says, built.Driver.GetRunResult().Diagnostics[0].ToString());
    }

    [Fact]
    public void Unique_notices_a_node_that_is_named_by_its_key_and_by_its_path() =>
        Assert.Equal("TAX017", Built.Of("id,path,see\n1,A,2\n2,B,1\n3,C,B", "ColumnTypes=see:GoodsId", "Unique=see").Faults);

    [Fact]
    public void A_reference_to_an_internal_taxonomy_is_internal()
    {
        var built = new Built(
            [new InMemoryFile("/app/goods.csv", "path,google\nA,10", "ColumnTypes=google:GoogleId"), new InMemoryFile("/app/google.csv", Google, "Visibility=internal")],
            "static class Probe { public static object Value => App.Goods.A.Google == App.GoodsIdExtensions.Google(App.Goods.A.Id); }");
        Assert.Equal(true, built.Probe());
    }
}
