namespace TaxonomyGen.Tests;

public class BranchTests
{
    private static readonly Taxonomy Goods = Taxonomy.FromText("id,parent_ids,name\n1,,Food\n2,1,Wine\n3,2|6,Red\n4,3,Dry\n5,,Sale\n6,5,Gifts\n7,1,Cakes\n8,7|2,Trifle");

    [Theory]
    [InlineData(4, 1, 2L)]
    [InlineData(2, 1, 2L)]
    [InlineData(8, 1, 7L)]
    [InlineData(4, 5, 6L)]
    [InlineData(1, 1, null)]
    [InlineData(7, 5, null)]
    [InlineData(2, 4, null)]
    public void A_branch_is_the_child_on_the_way_down(long id, long parent, long? branch) => Assert.Equal(branch, Goods[id].BranchUnder(parent)?.Id);

    [Fact]
    public void The_root_starts_the_canonical_path()
    {
        Assert.Equal([1, 2, 3, 4], Goods[4].AncestorsAndSelf.Select(node => node.Id));
        Assert.Equal([1, 5, 5], new long[] { 4, 5, 6 }.Select(id => Goods[id].Root.Id));
    }
}
