namespace TaxonomyGen.Tests;

public class PickerTests
{
    private static readonly Taxonomy Places = Taxonomy.FromText("id,path\n1,Spain\n2,Spain > Vigo\n3,Spain > Ávila\n4,France\n5,France > Lyon\n9,Nowhere");

    [Theory]
    [InlineData("2", "2")]
    [InlineData("1 2 2", "2")]
    [InlineData("5 2", "5 2")]
    [InlineData("9", "9")]
    [InlineData("", "TooFew")]
    [InlineData("2 3 5", "TooMany")]
    [InlineData("1", "NotALeaf")]
    [InlineData("9 2", "Exclusive")]
    [InlineData("77", "UnknownId")]
    [InlineData("9 4 2", "TooMany NotALeaf Exclusive")]
    public void A_selection_is_accepted_or_says_why_not(string ids, string outcome)
    {
        var picker = new TaxonomyPicker<long>(Places) { MinChoices = 1, MaxChoices = 2, LeavesOnly = true, Exclusive = { 9 } };
        var selection = picker.Select(ids.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(long.Parse));
        Assert.Equal(outcome, string.Join(" ", selection.Nodes.Select(node => node.Key).Concat(selection.Refusals.Select(refusal => refusal.Reason.ToString()))));
        Assert.Equal(char.IsDigit(outcome[0]), selection.IsAccepted);
    }

    [Fact]
    public void A_refusal_names_the_nodes() => Assert.Equal(
        "'Nowhere' cannot be combined with 'Lyon'.",
        new TaxonomyPicker<long>(Places) { MaxChoices = null, Exclusive = { 9 } }.Select([5, 9]).Refusals.Single().Message);

    [Fact]
    public void The_lineage_can_be_kept() =>
        Assert.Equal([1, 2, 3], new TaxonomyPicker<long>(Places) { MaxChoices = null, KeepLineage = true }.Select([2, 3]).Nodes.Select(node => node.Id));

    [Fact]
    public void Cascading_lists_lead_to_a_node()
    {
        var picker = new TaxonomyPicker<long>(Places) { LevelLabels = { "Country", "City" } };
        Assert.Equal(["Country: [Spain] France Nowhere", "City: Vigo Ávila"], picker.GetLevels(1).Select(Show));
        picker.NameOrder = StringComparer.InvariantCulture;
        Assert.Equal(["Country: France Nowhere [Spain]", "City: Ávila [Vigo]"], picker.GetLevels(2).Select(Show));
    }

    [Fact]
    public void Empty_branches_are_hidden()
    {
        var picker = new TaxonomyPicker<long>(Places) { ItemCounts = Places.RollUp(new Dictionary<long, int> { [2] = 4 }) };
        Assert.Equal([": Spain", ": Vigo"], new[] { picker.GetLevel(), picker.GetLevel(1) }.Select(Show));
    }

    [Theory]
    [InlineData("Toledo", 1L, null)]
    [InlineData(" VIGO", 1L, TaxonomyRefusalReason.NameTaken)]
    [InlineData(" ", 1L, TaxonomyRefusalReason.EmptyName)]
    [InlineData("Italy", null, TaxonomyRefusalReason.CannotAddHere)]
    [InlineData("Port", 2L, TaxonomyRefusalReason.CannotAddHere)]
    [InlineData("Port", 77L, TaxonomyRefusalReason.UnknownId)]
    public void New_nodes_go_only_where_they_may(string name, long? parent, TaxonomyRefusalReason? reason) =>
        Assert.Equal(reason, new TaxonomyPicker<long>(Places) { CanAddUnder = node => node?.Depth == 1 }.CheckNewNode(name, parent)?.Reason);

    private static string Show(TaxonomyLevel<long> level) => $"{level.Label}: {string.Join(" ", level.Options.Select(node => node == level.Selected ? $"[{node.Name}]" : node.Name))}";
}
