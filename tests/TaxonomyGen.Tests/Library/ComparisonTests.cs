namespace TaxonomyGen.Tests;

public class ComparisonTests
{
    [Fact]
    public void Another_canonical_parent_is_a_move()
    {
        const string Roots = "id,parent_id,name\n1,,A\n2,,B\n";
        var change = Assert.Single(Taxonomy.FromText(Roots + "3,1|2,X").Compare(Taxonomy.FromText(Roots + "3,2|1,X")));
        Assert.Equal("moved    A > X and under B  ->  B > X and under A", change.ToString());
    }

    [Theory]
    [InlineData("path,n,is_x\nA,1.50,1\nA|B,2,0", "id;parent_id;name;N;Is X\n7;9;B;2;FALSCH\n9;;A;1,5;WAHR", "")]
    [InlineData("id,path\n1,A\n2,A > B\n3,A > B > C\n4,D", "id,path\n1,A\n4,D\n2,D > B\n3,D > B > C", "moved    A > B  ->  D > B")]
    [InlineData("id,path\n1,A\n2,A > B", "id,path\n1,Z\n2,Z > B", "renamed  A  ->  Z")]
    [InlineData("id,path\n1,A\n2,B", "id,path\n1,B\n3,C", "removed  B  ->  B|renamed  A  ->  B|added    C")]
    [InlineData("id,path\n1,A", "id,path\n2,A", "changed  A: id '1'  ->  '2'")]
    [InlineData("path,n\nA,1\nB,2", "path,n,m\nA,1,x\nB,many,", "changed  A: m (empty)  ->  'x'|changed  B: n 2  ->  'many'")]
    [InlineData("path\nA\nA > B\nA > B > C\nD", "path\nA\nD\nD > B\nD > B > C", "moved    A > B  ->  D > B")]
    [InlineData("path\nA\nA > B\nA > C", "path\nZ\nZ > B\nZ > C", "renamed  A  ->  Z")]
    [InlineData("path\nA\nA > x\nB\nB > x\nC", "path\nA\nB\nC\nC > x", "removed  A > x|removed  B > x|added    C > x")]
    [InlineData("path\nA\nA > Tea & Coffee", "path\nA\nA > Coffee and Tea", "renamed  A > Tea & Coffee  ->  A > Coffee and Tea")]
    [InlineData("path\nTea\nCoffee", "path\nTea & Coffee", "removed  Tea  ->  Tea & Coffee|removed  Coffee  ->  Tea & Coffee|added    Tea & Coffee")]
    [InlineData("id,parents,name\n1,,A\n2,,B\n3,1,C", "id,parents,name\n1,,A\n2,,B\n3,1|2,C", "moved    A > C  ->  A > C and under B")]
    public void Differences_are_listed(string older, string newer, string changes) =>
        Assert.Equal(changes, string.Join("|", Taxonomy.FromText(older).Compare(Taxonomy.FromText(newer))));

    [Theory]
    [InlineData(TaxonomyMergeMode.Keep, "A(B(New)),C", "1 old")]
    [InlineData(TaxonomyMergeMode.Update, "A,C(Bee(New))", "5 old")]
    [InlineData(TaxonomyMergeMode.Replace, "A,C(Bee(New))", "5 ")]
    public void A_merge_keeps_updates_or_replaces(TaxonomyMergeMode mode, string shape, string values)
    {
        var target = Taxonomy.FromText("id,path,size,note\n1,A,,\n2,A > B,1,old\n3,C,,");
        var merged = target.Merge(Taxonomy.FromText("id,path,size\n3,C,\n2,C > Bee,5\n4,C > Bee > New,9"), mode);
        Assert.Equal((shape, values, 9), (Read.ShapeOf(merged.Roots), $"{merged[2]["size"]} {merged[2]["note"]}", merged[4]["size"]));
    }

    [Fact]
    public void A_merge_without_keys_matches_by_path_and_keeps_the_targets_ids()
    {
        var merged = Taxonomy.FromText("id,path\n1,A\n2,A > B").Merge(Taxonomy.FromText("l1,l2,l3\nA,B,C"), TaxonomyMergeMode.Update);
        Assert.Equal([1, 2, Taxonomy.FromPaths(["A", "A/B", "A/B/C"]).Last().Id], merged.Select(node => node.Id));
    }

    [Fact]
    public void A_merge_that_would_make_twins_is_refused() => Assert.Contains("TAX001", Assert.Throws<TaxonomyException>(() =>
        Taxonomy.FromText("id,path\n1,A\n2,B").Merge(Taxonomy.FromText("id,path\n1,B"), TaxonomyMergeMode.Update)).Message);
}
