using static TaxonomyGen.Tests.MeaningTests;

namespace TaxonomyGen.Tests;

/// <summary>Two branches that have each locked their own edit.</summary>
public class ConflictTests
{
    private const string Start = "id,path / 1,Hats / 2,Hats > Caps / 3,Bags";

    [Theory]
    [InlineData(Start + " / 4,Ties", Start + " / 5,Belts", Start + " / 4,Ties / 5,Belts", "Ties")]
    [InlineData("id,path / 1,Hats / 2,Hats > Kepis / 3,Bags", "id,path / 1,Hats / 2,Bags > Caps / 3,Bags", "id,path / 1,Hats / 2,Bags > Kepis / 3,Bags", "Hats > Kepis", "Bags > Caps", "Hats > Caps")]
    [InlineData("id,path / 1,Headwear / 2,Headwear > Caps / 3,Bags", "id,path / 1,Hats / 3,Bags", "id,path / 1,Headwear / 3,Bags", "Hats > Caps", "Headwear > Caps")]
    public void Sides_that_do_not_contradict_are_settled_with_every_path(string ours, string theirs, string merged, params string[] paths)
    {
        string[] retire = theirs.Contains("2,", StringComparison.Ordinal) ? [] : ["retire 2=3"];
        var conflict = Conflict(First(Start).Then(Rows(ours)).Text, First(Start).Then(Rows(theirs), retire).Text);
        Assert.Contains("run 'taxonomy lock'", Assert.Single(Locked.With(Rows(merged), conflict).Diagnostics).Message);

        var settled = Locked.With(Rows(merged), conflict, "update").Then(Rows(merged));
        Assert.Equal(("", null), (settled.Faults, settled.Reminder));
        Assert.Single(paths.Select(path => settled.Taxonomy.Parse(path).Id).Distinct());
    }

    [Fact]
    public void Without_keys_a_renamed_parent_keeps_the_children_that_the_other_side_changed()
    {
        var start = First("path / Hats / Hats > Caps / Hats > Totes / Bags");
        var ours = start.Then(Rows("path / Headwear / Headwear > Caps / Headwear > Totes / Bags"), "moved Hats=Headwear");
        var theirs = start.Then(Rows("path / Hats / Hats > Kepis / Hats > Fezzes / Bags / Bags > Totes"), "moved Hats > Caps=Hats > Kepis", "moved Hats > Totes=Bags > Totes");
        var merged = Rows("path / Headwear / Headwear > Kepis / Headwear > Fezzes / Bags / Bags > Totes");
        Assert.All([Conflict(ours.Text, theirs.Text), Conflict(theirs.Text, ours.Text)], conflict =>
            Assert.Equal(theirs.Taxonomy.Select(node => node.Id), Locked.With(merged, conflict, "update").Then(merged).Taxonomy.Select(node => node.Id)));
    }

    [Fact]
    public void One_id_for_two_new_nodes_is_disputed()
    {
        var conflict = Conflict(First(Start).Then(Rows(Start + " / 4,Ties")).Text, First(Start).Then(Rows(Start + " / 4,Belts")).Text);
        var found = Assert.Single(Locked.With(Rows(Start + " / 4,Ties / 5,Belts"), conflict, "update").Diagnostics);
        Assert.StartsWith("The id 4 is disputed: one branch gave it to 'Ties' and the other to 'Belts'.", found.Message);
    }

    [Fact]
    public void Two_replacements_for_one_node_are_disputed()
    {
        var without = Rows("id,path / 1,Hats / 3,Bags");
        var conflict = Conflict(First(Start).Then(without, "retire 2=1").Text, First(Start).Then(without, "retire 2=3").Text);
        Assert.StartsWith("The id 2 is disputed", Assert.Single(Locked.With(without, conflict, "update").Diagnostics).Message);
    }

    /// <summary>One conflict over all but the first line, with the common ancestor between the sides.</summary>
    private static string Conflict(string ours, string theirs)
    {
        return $"taxonomy-lock 3\n<<<<<<< HEAD\n{Body(ours)}||||||| base\n{Body(First(Start).Text)}=======\n{Body(theirs)}>>>>>>> other\n";

        static string Body(string text) => text[(text.IndexOf('\n') + 1)..];
    }
}
