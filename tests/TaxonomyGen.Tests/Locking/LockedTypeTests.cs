namespace TaxonomyGen.Tests;

public class LockedTypeTests
{
    private const string Csv = "id,path,vat,since\n1,Food,a,2026-03-01";

    private static readonly Locked First = Locked.First(Csv, Enum("a|b\\c|d"));

    [Fact]
    public void The_lock_keeps_the_types_and_only_then_has_version_4()
    {
        Assert.StartsWith("taxonomy-lock 4\n", First.Text);
        Assert.StartsWith("taxonomy-lock 3\n", Locked.First(Csv).Text);
        var again = First.Then(Csv);
        Assert.Equal((First.Text, null, new DateOnly(2026, 3, 1)), (again.Text, again.Reminder, again.Taxonomy[1]["since"]));
        Assert.Equal("TAX017", First.Then(Csv + "\n2,Tools,x,").Faults);
    }

    [Theory]
    [InlineData("b\\c|a|d", "the number 1 was 'a' and is now 'b\\c'", "a|b\\c|d")]
    [InlineData("a|d", "the number 2 was 'b\\c' and is now 'd'", "a||d")]
    [InlineData("a|new|b\\c|d", "the number 2 was 'b\\c' and is now 'new'", "a|b\\c|d|new")]
    [InlineData("a|b\\c", "the number 3 was 'd' and is now unused", "a|b\\c|")]
    [InlineData("a|b\\c||d", "the number 3 was 'd' and is now unused", "a|b\\c|d")]
    public void A_renumbered_enum_fails_until_it_is_mended_or_confirmed(string members, string says, string mended)
    {
        var found = Assert.Single(First.Then(Csv, Enum(members)).Diagnostics);
        Assert.Equal("TAX041", found.Id);
        Assert.Contains(says, found.Message);
        Assert.Contains($"ColumnTypes=\"vat:enum({mended})\"", found.Message);
        Assert.Equal("", First.Then(Csv, Enum(mended)).Faults);
        Assert.Equal("", First.Then(Csv, Enum(members), "renumber vat").Then(Csv, Enum(members)).Faults);
    }

    [Fact]
    public void The_number_of_a_member_that_has_gone_is_not_given_out_again() =>
        Assert.Contains("belonged to a member that has gone", Assert.Single(First.Then(Csv, Enum("a||d")).Then(Csv, Enum("a|x|d")).Diagnostics).Message);

    [Fact]
    public void A_new_member_only_asks_for_the_lock_to_be_updated()
    {
        var read = First.Then(Csv, Enum("a|b\\c|d|e"));
        Assert.Equal("", read.Faults);
        Assert.Contains("the column 'vat' has a new type", read.Reminder?.Message);
    }

    private static string Enum(string members) => $"set ColumnTypes=since:date,vat:enum({members})";
}
