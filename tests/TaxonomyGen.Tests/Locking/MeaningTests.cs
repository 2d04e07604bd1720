namespace TaxonomyGen.Tests;

/// <summary>Edits that must not pass in silence, and some that must pass. In the files, a slash ends a row.</summary>
public class MeaningTests
{
    private const string Shop = "id,path / 1,Hats / 2,Hats > Caps / 3,Hats > Berets / 4,Bags / 5,Bags > Totes";

    [Theory]
    [InlineData("id,path / 1,Headwear / 2,Headwear > Fezzes / 3,Headwear > Caps / 6,Headwear > Berets / 4,Bags / 5,Bags > Totes", "TAX026 TAX026", "'Headwear > Caps' has taken its place")]
    [InlineData("id,path / 1,HATS / 3,HATS > caps / 2,HATS > berets / 4,Bags / 5,Bags > Totes", "TAX026 TAX026", "has taken its place")]
    [InlineData("id,path / 1,Hats / 3,Hats > Caps / 2,Hats > Berets / 4,Bags / 5,Bags > Totes", "TAX021 TAX021", "swapped or shifted: restore them")]
    [InlineData("id,path / 1,Hats / 2,Hats > Caps / 4,Bags / 5,Bags > Totes / 3,Bags > Sacks", "TAX026", "its name and its parent have both changed")]
    [InlineData("id,path / 1,Hats / 2,Hats > Totes / 3,Hats > Berets / 4,Bags / 5,Bags > Caps", "TAX026 TAX026", "its name has gone to")]
    [InlineData("id,parent_id,name / 0,,Rest / 1,0,Hats / 2,1,Caps / 3,1,Berets / 4,0,Bags / 5,4,Totes", "TAX026 TAX026", "the mark '0' for a root")]
    public void A_key_that_may_mean_something_else_is_an_error(string edited, string faults, string says)
    {
        var read = First(Shop).Then(Rows(edited));
        Assert.Equal(faults, read.Faults);
        Assert.Contains(read.Diagnostics, found => found.Message.Contains(says, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("id,path / 1,Headwear / 2,Headwear > Kepis / 3,Headwear > Berets / 4,Bags / 5,Bags > Totes")]
    [InlineData("id,path / 1,Hats / 2,Bags > CAPS / 3,Berets / 4,Bags / 5,Hats > Totes")]
    [InlineData("id,path / 9,All / 1,All > Hats / 2,All > Hats > Caps / 3,All > Hats > Berets / 4,Bags / 5,Bags > Totes")]
    [InlineData("id,path / 1,Hats / 2,Hats > Peaked / 7,Hats > Peaked > Caps / 3,Hats > Berets / 4,Bags / 5,Bags > Totes")]
    public void Plain_renames_and_moves_pass(string edited) => Assert.Equal("", First(Shop).Then(Rows(edited)).Faults);

    [Theory]
    [InlineData("moved Hats > Berets=Bags > Sacks")]
    [InlineData("map 3,3")]
    public void A_key_in_doubt_can_be_confirmed(string command)
    {
        var edited = Rows("id,path / 1,Hats / 2,Hats > Caps / 4,Bags / 5,Bags > Totes / 3,Bags > Sacks");
        Assert.Equal(3, First(Shop).Then(edited, command).Then(edited).Taxonomy.Parse("Hats > Berets").Id);
    }

    [Theory]
    [InlineData("4,1|3,Belts / 5,2,Belts", "4,1,Belts / 5,2|3,Belts", "TAX021")]
    [InlineData("4,1|3,Belts / 5,2,Belts!", "4,1,Belts / 5,2|3,Belts!", "TAX040 TAX012")]
    [InlineData("4,1|3,Belts / 5,4,Wide / 6,2,Wide", "4,1|3,Belts / 5,2,Wide / 6,4,Wide", "TAX021 TAX021")]
    public void A_class_under_a_second_parent_keeps_its_node(string before, string after, string faults)
    {
        const string Roots = "id,parent_id,name / 1,,Men / 2,,Women / 3,,Sale / ";
        var locked = First(Roots + before);
        Assert.Equal(faults, locked.Then(Rows(Roots + after)).Faults);
        Assert.Contains("4\talso\t\tSale > Belts\tSale.Belts\n", locked.Text);
    }

    [Fact]
    public void A_path_that_goes_back_to_its_first_node_changes_its_meaning_again()
    {
        var reused = First("id,path / 1,Hats").Then(Rows("id,path / 1,Caps / 2,Hats"), "reuse Hats");
        Assert.Equal("TAX021", reused.Then(Rows("id,path / 1,Hats / 2,Fezzes")).Faults);
    }

    [Fact]
    public void A_member_of_the_enum_keeps_its_node() =>
        Assert.Contains("TId.Hats_Caps would mean 'Other'", Assert.Single(First("id,path,identifier / 1,Hats, / 2,Hats > Caps,")
            .Then(Rows("id,path,identifier / 1,Hats, / 2,Hats > Kepis, / 3,Other,Hats_Caps")).Diagnostics).Message);

    [Theory]
    [InlineData("Root=Men > Hats", "Root=Women > Hats", "T.Hats would mean 'Women > Hats'")]
    [InlineData("Root=Men", "Root=Women", "'Men' and 1 more have classes in the lock but are outside")]
    [InlineData("Depth=2", "Depth=1", "'Men > Hats' and 1 more")]
    public void Another_root_or_depth_is_an_error_until_the_proposal_is_taken(string before, string after, string says)
    {
        var csv = Rows("id,path / 1,Men / 2,Men > Hats / 3,Women / 4,Women > Hats");
        var locked = Locked.First(csv, "set " + before);
        var changed = locked.Then(csv, "set " + after);
        Assert.Equal("TAX027", changed.Faults);
        Assert.Contains(says, changed.Diagnostics[0].Message);
        Assert.Equal("", locked.Then(csv, "set " + after, "map " + changed.Proposal).Then(csv, "set " + after).Faults);
    }

    [Fact]
    public void A_row_cannot_leave_the_generated_branch_in_silence() =>
        Assert.Equal("TAX027", Locked.First(Rows(Shop), "set Root=Hats").Then(Rows(Shop.Replace("Hats > Caps", "Bags > Caps")), "set Root=Hats").Faults);

    [Fact]
    public void New_nodes_get_one_warning()
    {
        var reminder = First(Shop).Then(Rows(Shop + " / 6,Belts / 7,Ties")).Reminder!;
        Assert.Equal((TaxonomySeverity.Warning, 7), (reminder.Severity, reminder.Line));
        Assert.Equal(
            "The lock is out of date: 'Belts' is new, and 1 more changed. Until it is updated, a later edit can go unnoticed. "
            + "If the tool is not installed, write 'dnx TaxonomyGen.Tool --' in place of 'taxonomy'. Run: taxonomy lock t.csv",
            reminder.Message);
        Assert.Null(First(Shop).Then(Rows(Shop)).Reminder);
    }

    [Theory]
    [InlineData("2,1,Caps", "2,1,Kepis", "'Hats > Caps' was renamed to 'Hats > Kepis'.", "renamed  Hats > Caps  ->  Hats > Kepis")]
    [InlineData("1,,Hats", "1,,Headwear", "'Hats' was renamed to 'Headwear', and 1 more", "renamed  Hats  ->  Headwear")]
    [InlineData("2,1,Caps", "2,3,Caps", "'Hats > Caps' was moved to 'Bags > Caps'.", "moved    Hats > Caps  ->  Bags > Caps")]
    [InlineData("2,1,Caps", "2,1|3,Caps", "'Hats > Caps' has a new parent.", "")]
    [InlineData("Caps,,,", "Caps,peaked,,", "'Hats > Caps' has a new address.", "address  hats/caps  ->  hats/peaked")]
    [InlineData("Caps,,,", "Caps,,Peaked,", "the class T.Hats.Peaked is new.", "class    Hats.Caps  ->  Hats.Peaked")]
    [InlineData("x, / 4,,Belts,,,", "x,Belts", "'Belts' has a new successor.", "retired  Belts  ->  Bags")]
    public void Each_change_that_the_lock_would_record_gets_the_warning(string from, string to, string says, string printed)
    {
        const string Before = "id,parent_id,name,slug,identifier,formerly / 1,,Hats,,,old / 2,1,Caps,,, / 3,,Bags,bags,Bagsx, / 4,,Belts,,,";
        var after = Before.Replace(from, to);
        var edited = First(Before).Then(Rows(after));
        Assert.StartsWith("The lock is out of date: " + says, edited.Reminder?.Message);
        Assert.Equal(printed, edited.Changes);
        Assert.Null(edited.Then(Rows(after)).Reminder);
    }

    [Fact]
    public void A_new_column_gets_the_warning_because_its_type_is_not_locked() =>
        Assert.Contains("the column 'size' is new", First("id,path / 1,Hats").Then(Rows("id,path,size / 1,Hats,5")).Reminder?.Message);

    [Fact]
    public void Advice_has_the_options_and_no_text_that_a_shell_would_run()
    {
        string[] options = ["set IdColumn=nr", "set Allow=TAX011"];
        var gone = Locked.First(Rows("nr,path / 1,Hats / 2,$(rm x)"), options).Then(Rows("nr,path / 1,Hats"), options);
        Assert.EndsWith("run: taxonomy lock t.csv --id-column nr --allow TAX011 --retire 2", gone.Diagnostics[0].Message);
    }

    [Fact]
    public void Many_errors_lead_to_a_proposal_and_not_to_Allow()
    {
        var gone = First("path / " + string.Join(" / ", Enumerable.Range(0, 120).Select(i => $"Hat {i}"))).Then(Rows("path / Hat 0"));
        Assert.All(gone.Diagnostics, found => Assert.Contains("--propose", found.Message));
        Assert.All(gone.Diagnostics, found => Assert.DoesNotContain("Allow", found.Message));
    }

    internal static string Rows(string text) => text.Replace(" / ", "\n");

    internal static Locked First(string text) => Locked.First(Rows(text));
}
