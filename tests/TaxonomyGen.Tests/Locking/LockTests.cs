namespace TaxonomyGen.Tests;

public class LockTests
{
    private const string Keyed = "id,path\n1,A\n2,A > B\n3,A > B > C\n4,D";
    private const string Keyless = "path\nA\nA > B\nA > B > C\nD";

    [Fact]
    public void The_lock_is_sorted_text_that_row_order_does_not_change()
    {
        const string Nodes = "\n1\tnode\t1\tA\tA\n2\tnode\t2\tA > B\tA.B\n3\tnode\t3\tA > B > C\tA.B.C\n4\tnode\t4\tD\tD\n";
        Assert.EndsWith(Nodes, Locked.First(Keyed).Text);
        Assert.EndsWith(Nodes, Locked.First(Keyed).Then("id,parent_id,name\n4,,D\n3,2,C\n2,1,B\n1,,A").Text);
    }

    [Fact]
    public void A_node_that_keeps_its_key_can_move_and_its_old_paths_still_parse()
    {
        var moved = Locked.First(Keyed).Then("id,path\n1,A\n4,D\n2,D > B\n3,D > B > C").Then("id,path\n1,A\n4,D\n2,D > Bee\n3,D > Bee > C");
        Assert.Equal("", moved.Faults);
        var later = moved.Then("id,path\n1,A\n4,D\n2,Bees\n3,Bees > C", "moved 2=Bees").Taxonomy;
        Assert.All(["A > B > C", "D/Bee/C", "Bees > C"], path => Assert.Equal(3, later.Parse(path).Id));
        Assert.True(later.TryGetBySlugPath("a/b", out var node) && node.Id == 2);
    }

    [Theory]
    [InlineData("path,formerly\nA,\nA > Bee,B\nA > Bee > C,\nD,")]
    [InlineData("path,formerly\nA,\nD,\nD > Bee,A > B\nD > Bee > C,")]
    [InlineData("path,formerly\nZ,A\nZ > Bee,B\nZ > Bee > C,\nD,")]
    [InlineData("path\nA\nD\nD > Bee\nD > Bee > C", "moved A > B=D > Bee")]
    public void Without_keys_a_hint_keeps_the_ids_of_a_branch(string csv, params string[] commands)
    {
        var first = Locked.First(Keyless);
        var moved = first.Then(csv, commands);
        Assert.Equal(first.Taxonomy.Select(node => node.Id).Order(), moved.Taxonomy.Select(node => node.Id).Order());
        Assert.Equal(first.Taxonomy.Find("C").Id, moved.Taxonomy.Find("Bee/C").Id);
        Assert.Equal(moved.Text, moved.Then(csv).Text);
    }

    [Theory]
    [InlineData("path\nA\nA > Bee\nA > Bee > C\nD", "nor is the node under it. Restore its row, or use --retire \"A > B\" if it is gone for good. If it is now 'A > Bee', run: taxonomy lock t.csv --moved \"A > B=A > Bee\"")]
    [InlineData("path\nA\nD\nD > B\nD > B > C", "If it is now 'D > B'")]
    [InlineData("path\nA\nD", "If it is gone for good, run: taxonomy lock t.csv --retire \"A > B\"")]
    public void A_gone_branch_is_one_error_that_suggests_and_never_assumes(string csv, string says)
    {
        var first = Locked.First(Keyless);
        var gone = first.Then(csv);
        Assert.Equal(("TAX020", "t.csv.lock"), (gone.Faults, gone.Diagnostics[0].File));
        Assert.Contains(says, gone.Diagnostics[0].Message);
        Assert.False(gone.Taxonomy.TryGetById(first.Taxonomy.Find("B").Id, out _));
    }

    [Fact]
    public void A_retired_id_resolves_through_releases_or_says_that_it_was_retired()
    {
        var second = Locked.First(Keyed).Then("id,path\n1,A\n4,D", "retire A > B=D");
        var third = second.Then("id,path\n1,A\n5,E", "retire 4=E");
        Assert.Equal([5, 5, 5], [third.Taxonomy[3].Id, third.Taxonomy.Parse("A > B").Id, third.Taxonomy.TryGetByKey("2", out var node) ? node.Id : 0]);
        Assert.Equal([5, 2, 3, 4], third.Taxonomy[5].SubtreeIds());
        Assert.Equal((true, false), (third.Taxonomy.IsRetired(3), third.Taxonomy.IsRetired(5)));

        var last = third.Then("id,path\n1,A", "retire E").Taxonomy;
        Assert.Equal("The id 3, of 'A > B > C', was retired without a replacement.", Assert.Throws<KeyNotFoundException>(() => last[3]).Message);
        Assert.Equal("'D' was retired without a replacement.", Assert.Throws<FormatException>(() => last.Parse("D")).Message);
    }

    [Fact]
    public void A_retired_id_cannot_be_used_again() =>
        Assert.Equal("TAX022", Locked.First(Keyed).Then("id,path\n1,A\n4,D", "retire 2").Then("id,path\n1,A\n4,D\n3,New").Faults);

    [Fact]
    public void A_renumbered_path_is_an_error_until_the_old_id_is_retired_into_it()
    {
        const string Renumbered = "id,path\n1,A\n2,A > B\n3,A > B > C\n9,D";
        var found = Assert.Single(Locked.First(Keyed).Then(Renumbered).Diagnostics);
        Assert.Equal(("TAX021", 5), (found.Id, found.Line));
        Assert.Contains("--retire \"D=D\"", found.Message);
        Assert.Equal(9, Locked.First(Keyed).Then(Renumbered, "retire D=D").Then(Renumbered).Taxonomy[4].Id);
    }

    [Fact]
    public void A_former_path_takes_a_new_node_only_when_asked_and_that_node_gets_a_new_id()
    {
        const string Both = "path,formerly\nB,A\nA,";
        var first = Locked.First("path\nA");
        var renamed = first.Then("path,formerly\nB,A");
        Assert.Equal("TAX021", renamed.Then(Both).Faults);

        var reused = renamed.Then(Both, "reuse A");
        var after = reused.Then(Both);
        Assert.Equal(("", reused.Text), (after.Faults, after.Text));
        Assert.Equal("B", after.Taxonomy[first.Taxonomy.Single().Id].Name);
        Assert.NotEqual(first.Taxonomy.Single().Id, after.Taxonomy.Parse("A").Id);
    }

    [Fact]
    public void Formerly_on_a_node_that_was_there_already_is_a_merge()
    {
        var first = Locked.First("path\nA\nA > x\nA > y\nB\nB > x");
        var merged = first.Then("path,formerly\nB,A\nB > x,\nB > y,").Then("path\nB\nB > x\nB > y").Taxonomy;
        Assert.Equal(["B", "B > x", "B > y", "B", "B > x"], first.Taxonomy.Select(node => merged[node.Id].Path));
        Assert.Equal([true, true, false, false, false], first.Taxonomy.Select(node => merged.IsRetired(node.Id)));
    }

    [Fact]
    public void A_new_colliding_sibling_does_not_take_a_locked_name()
    {
        var both = Locked.First("id,path\n1,Sun Hats").Then("id,path\n2,Sun-Hats\n1,Sun Hats");
        Assert.Equal(("TAX040 TAX012", "SunHats_2", "SunHats"), (both.Faults, both.Names.ClassPathOf(0), both.Names.ClassPathOf(1)));
        Assert.Equal("SunHats_2", both.Then("id,path\n2,Sun-Hats", "retire 1").Names.ClassPathOf(0));
        Assert.Equal("SunHats_2", Locked.First("id,path\n1,Sun Hats").Then("id,path\n2,Sun-Hats\n1,Caps").Names.ClassPathOf(0));
    }

    [Theory]
    [InlineData("retire A")]
    [InlineData("retire Nothing")]
    [InlineData("moved A")]
    [InlineData("moved A=D")]
    [InlineData("restore A")]
    [InlineData("map old,new\n1,4")]
    [InlineData("map old,new\n1,77")]
    [InlineData("map a,b\nx,y")]
    [InlineData("map old,new\nx,y")]
    [InlineData("reuse Nothing")]
    public void A_command_that_cannot_be_done_is_refused(string command) => Assert.Contains("TAX015", Locked.First(Keyed).Then(Keyed, command).Faults);

    [Theory]
    [InlineData("", 1, "empty")]
    [InlineData("hello", 1, "does not start with")]
    [InlineData("taxonomy-lock 5\nanything", 1, "format version 5")]
    [InlineData("taxonomy-lock 1\n<<<<<<< HEAD\n1\tnode\t1\tA\tA\n=======", 2, "merge marker")]
    [InlineData("taxonomy-lock 1\n1 node 1 A A", 2, "separated by tabs")]
    [InlineData("taxonomy-lock 1\n1\tnode\t1\tA\tA{}", 2, "separated by tabs")]
    [InlineData("taxonomy-lock 1\n1\tnode\t1\tA\tA\n1\tnode\t1\tB\tB", 3, "second 'node'")]
    [InlineData("taxonomy-lock 1\n1\tnode\t1\tA\tA\n2\tretired\t2\tB\tB\t7", 3, "the id 7")]
    public void A_damaged_lock_is_reported_at_its_line(string text, int line, string says)
    {
        var found = Assert.Single(Locked.With("id,path\n1,A", text).Diagnostics);
        Assert.Equal(("TAX023", "t.csv.lock", line), (found.Id, found.File, found.Line));
        Assert.Contains(says, found.Message);
    }

    [Fact]
    public void A_lock_survives_an_editor() =>
        Assert.Equal(Locked.First(Keyed).Text, Locked.With(Keyed, "\uFEFF" + Locked.First(Keyed).Text.Replace("\n", "\r\n\r\n")).Text);
}
