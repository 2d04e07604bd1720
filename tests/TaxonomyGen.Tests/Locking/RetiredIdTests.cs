using static TaxonomyGen.Tests.MeaningTests;

namespace TaxonomyGen.Tests;

/// <summary>What a program sees of ids that are retired, and that stored rows may still hold.</summary>
public class RetiredIdTests
{
    private const string Shop = "id,path / 1,Hats / 2,Hats > Caps / 3,Hats > Caps > Wool / 4,Hats > Berets / 5,Bags / 6,Bags > Totes";

    [Theory]
    [InlineData("1,Hats / 2,Hats > Caps / 4,Hats > Berets / 5,Bags / 6,Bags > Totes", "1 2", "retire 3")]
    [InlineData("1,Hats / 4,Hats > Berets / 5,Bags / 6,Bags > Totes", "1", "retire 2")]
    [InlineData("1,Hats / 4,Hats > Berets / 5,Bags / 2,Bags > Caps / 6,Bags > Totes", "5 2", "retire 3")]
    [InlineData("1,Hats / 4,Hats > Berets / 5,Bags / 6,Bags > Totes", "5 6", "map 3,\n2,6")]
    [InlineData("1,Hats / 2,Hats > Caps / 4,Hats > Berets / 5,Bags / 6,Bags > Totes", "1", "retire 3=2", "retire 3=4")]
    [InlineData("1,Hats / 2,Hats > Caps / 4,Hats > Berets / 5,Bags / 6,Bags > Totes", "", "retire 3=2", "retire 3=6")]
    [InlineData("5,Bags / 6,Bags > Totes", "", "retire 1")]
    public void A_retired_id_counts_where_its_successors_are_or_else_in_its_former_branch(string rows, string branches, params string[] commands)
    {
        var csv = Rows("id,path / " + rows);
        var shop = First(Shop).Then(csv, commands).Then(csv).Taxonomy;
        var totals = shop.RollUp(new Dictionary<long, int> { [3] = 7 });
        Assert.Equal(branches, string.Join(" ", shop.Where(node => totals[node.Id] == 7).Select(node => node.Id)));
        Assert.Equal(branches, string.Join(" ", shop.Where(node => node.SubtreeIds().Contains(3)).Select(node => node.Id)));
        Assert.Throws<KeyNotFoundException>(() => shop.RollUp(new Dictionary<long, int> { [99] = 1 }));
    }

    [Fact]
    public void A_retired_id_stays_with_its_parent_when_another_node_takes_the_parents_path()
    {
        var retired = First("id,path / 1,Hats / 2,Hats > Caps").Then(Rows("id,path / 1,Hats"), "retire 2");
        var reused = Rows("id,path / 1,Headwear / 9,Hats");
        var shop = retired.Then(reused, "reuse Hats").Then(reused).Taxonomy;
        Assert.Equal([[1, 2], [9]], shop.Select(node => node.SubtreeIds()));
    }
}
