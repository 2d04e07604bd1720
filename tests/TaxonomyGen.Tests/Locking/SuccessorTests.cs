using static TaxonomyGen.Tests.MeaningTests;

namespace TaxonomyGen.Tests;

/// <summary>Successors in locks that git has merged without a conflict.</summary>
public class SuccessorTests
{
    private const string Start = "id,path / 1,Hats / 2,Hats > Caps / 10,Bags / 20,Belts / 30,Ties / 40,Socks / 50,Gloves";

    [SkippableTheory]
    [InlineData("retire 40=2", "40>3")]
    [InlineData("map 40,2\n40,10", "40>3 40>10")]
    public void A_successor_follows_its_node_to_a_new_key(string retirement, string idMap)
    {
        var shifted = Start.Replace("2,Hats > Caps", "2,Hats > Berets / 3,Hats > Caps");
        var merged = Merge((shifted, "map 2,3"), (Start.Replace(" / 40,Socks", ""), retirement));
        var csv = Rows(shifted.Replace(" / 40,Socks", ""));
        var read = Locked.With(csv, merged);
        Assert.Equal(("", "Hats > Caps"), (read.Faults, read.Taxonomy.SuccessorsOf(40)[0].Path));
        Assert.Equal(idMap, read.Then(csv).IdMap);
    }

    [SkippableFact]
    public void A_successor_that_was_only_renamed_leaves_the_lock_as_git_merged_it()
    {
        var renamed = Start.Replace("Caps", "Kepis");
        var merged = Merge((renamed, "update"), (Start.Replace(" / 40,Socks", ""), "retire 40=2"));
        var read = Locked.With(Rows(renamed.Replace(" / 40,Socks", "")), merged);
        Assert.Equal((merged, "Kepis"), (read.Text, read.Taxonomy[40].Name));
    }

    [Fact]
    public void A_successor_whose_id_went_to_a_stranger_is_an_error()
    {
        const string Lock = "taxonomy-lock 3\n1\tretired\t1\tHats\tHats\t9\t\t\tTies\n9\tnode\t9\tBelts\tBelts\n";
        var csv = Rows("id,path / 9,Belts / 10,Ties");
        var read = Locked.With(csv, Lock);
        Assert.Equal(("TAX039", "t.csv.lock", 2), (read.Faults, read.Diagnostics[0].File, read.Diagnostics[0].Line));
        Assert.All(["map " + read.Proposal, "retire Hats=Ties"], answer => Assert.Equal("Ties", Locked.With(csv, Lock, answer).Then(csv).Taxonomy[1].Name));
    }

    [SkippableTheory]
    [InlineData("retire 2=40")]
    [InlineData("map 2,40\n2,20")]
    public void A_ring_is_an_error_until_one_of_its_nodes_has_another_fate(string retirement)
    {
        var (noCaps, noSocks) = (Start.Replace(" / 2,Hats > Caps", ""), Start.Replace(" / 40,Socks", ""));
        var merged = Merge((noCaps, retirement), (noSocks, "retire 40=2"));
        var neither = Rows(noCaps.Replace(" / 40,Socks", ""));
        var read = Locked.With(neither, merged);
        Assert.Contains("leads back to it", Assert.Single(read.Diagnostics, found => found.Id == "TAX039").Message);
        Assert.Equal("", Locked.With(neither, merged, "map " + read.Proposal).Then(neither).Faults);
        Assert.Equal("Bags", Locked.With(neither, merged, "retire 2=Bags").Then(neither).Taxonomy[40].Name);
        Assert.Equal("Caps", Locked.With(Rows(noSocks), merged, "restore 2").Then(Rows(noSocks)).Taxonomy[40].Name);
    }

    [Theory]
    [InlineData("1\tretired\t1\tA\t\t1\n")]
    [InlineData("1\tretired\t1\tA\t\t2\n2\tretired\t2\tB\t\t3\n3\tretired\t3\tC\t\t1\n4\tretired\t4\tD\t\t1\n")]
    public void A_ring_in_a_lock_of_version_2_is_one_error(string lines) =>
        Assert.Equal("TAX039", Locked.With("id,path\n9,Z", $"taxonomy-lock 2\n{lines}9\tnode\t9\tZ\tZ\n").Faults);

    private static string Merge((string Rows, string Command) ours, (string Rows, string Command) theirs)
    {
        Git.SkipIfMissing();
        var start = First(Start);
        var merged = Git.Merge(start.Text, start.Then(Rows(ours.Rows), ours.Command).Text, start.Then(Rows(theirs.Rows), theirs.Command).Text);
        Assert.DoesNotContain("<<<<<<<", merged);
        return merged;
    }
}
