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

    [Fact]
    public void A_retired_id_stays_with_the_right_one_of_two_parents_with_one_path()
    {
        const string Twins = "id,parent_id,name / 1,,Other / 2,,Other";
        var retired = Locked.First(Rows(Twins + " / 3,2,Spare"), "set Allow=TAX001").Then(Rows(Twins), "set Allow=TAX001", "retire 3");
        Assert.Equal([[1], [2, 3]], retired.Then(Rows(Twins), "set Allow=TAX001").Taxonomy.Select(node => node.SubtreeIds()));
    }

    [Fact]
    public void Every_id_that_was_issued_has_a_record()
    {
        var second = First(Shop).Then(Rows("id,path / 1,Hats / 5,Bags / 6,Bags > Totes"), "retire 2", "retire 4=6");
        var third = second.Then(Rows("id,path / 1,Headwear / 5,Bags"), "retire 6=5");
        Assert.Equal(
            ["1  1 Headwear 1", "5  5 Bags 1", "2 1 2 Hats > Caps 2 to ", "3 2 3 Hats > Caps > Wool 3 to ", "4 1 4 Hats > Berets 2 to 5", "6 5 6 Bags > Totes 2 to 5"],
            Records(third));
    }

    [Fact]
    public void An_id_that_went_to_another_node_has_only_that_nodes_record()
    {
        var retired = First("id,path / 1,Hats / 2,Hats > Caps").Then(Rows("id,path / 1,Hats"), "retire 2");
        var rekeyed = Rows("id,path / 1,Belts / 7,Hats");
        Assert.Equal(["1  1 Belts 1", "7  7 Hats 1", "2 7 2 Hats > Caps 2 to "], Records(retired.Then(rekeyed, "map 1,7").Then(rekeyed)));
    }

    [Theory]
    [InlineData("Root=Hats", "1  1 Hats 1", "2 1 2 Hats > Caps 2", "3 2 3 Hats > Caps > Wool 3 to ", "4 1 4 Hats > Berets 2 to ")]
    [InlineData("Root=Hats > Caps", "2  2 Hats > Caps 1", "3 2 3 Hats > Caps > Wool 2 to ")]
    [InlineData("Root=Bags", "5  5 Bags 1", "4  4 Hats > Berets 2 to 5", "6 5 6 Bags > Totes 2 to ")]
    [InlineData("Depth=1", "1  1 Hats 1", "5  5 Bags 1", "4 1 4 Hats > Berets 2 to 5")]
    public void A_cut_tree_has_the_retired_ids_that_were_in_it_or_lead_into_it(string option, params string[] records)
    {
        var csv = Rows("id,path / 1,Hats / 2,Hats > Caps / 5,Bags");
        var cut = Locked.First(Rows(Shop), "set " + option).Then(csv, "set " + option, "retire 3", "retire 4=5", "retire 6");
        Assert.Equal(records, Records(cut.Then(csv, "set " + option)));
    }

    private static IEnumerable<string> Records(Locked read) => read.Taxonomy.Records.Select(row =>
        $"{row.Id} {row.ParentId} {row.Key} {row.Path} {row.Depth}{(row.IsRetired ? $" to {row.SuccessorId}" : "")}");
}
