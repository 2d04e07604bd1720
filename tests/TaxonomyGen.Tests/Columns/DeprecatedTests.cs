using static TaxonomyGen.Tests.InheritTests;

namespace TaxonomyGen.Tests;

public class DeprecatedTests
{
    private const string Csv = "id,path,gone,n\n1,Food,false,1\n2,Food > Wine,Use Drinks,1\n3,Food > Wine > Red,false,1\n4,Tools,,1\n5,Tools > Saws,TRUE,1\n6,Tools > Axes,no,1";
    private const string Option = "DeprecatedColumn=gone";

    [Theory]
    [InlineData("Wine Red Saws")]
    [InlineData("Wine Red Saws", "Columns=n")]
    [InlineData("Red", "Root=3")]
    public void A_marked_node_and_its_branch_are_deprecated(string names, params string[] options)
    {
        var goods = Read.Text(Csv, [Option, .. options]).Clean();
        List<string> notes = [];
        var exported = goods.Export(TaxonomyFormat.Adjacency, null, notes.Add);
        Assert.All(
            [goods, Packed(goods), goods.ToBuilder().Build(), Read.Text(exported, Read.OptionsIn(Assert.Single(notes))).Clean()],
            tree => Assert.Equal(names, string.Join(" ", tree.Where(node => node.IsDeprecated).Select(node => node.Name))));
    }

    [Fact]
    public void Without_the_option_nothing_is_deprecated() =>
        Assert.DoesNotContain(Read.Text("path,deprecated\nA,true").Clean(), node => node.IsDeprecated);

    [Fact]
    public void A_locked_column_of_Booleans_can_gain_a_message()
    {
        var read = Locked.First(Csv.Replace("Use Drinks", "true"), "set " + Option).Then(Csv, "set " + Option);
        Assert.Equal(("", true), (read.Faults, read.Taxonomy[2].IsDeprecated));
    }

    [Fact]
    public void The_picker_hides_and_refuses_them()
    {
        var picker = new TaxonomyPicker<long>(Read.Text(Csv, Option).Clean()) { LeavesOnly = true, CanAddUnder = _ => true };
        Assert.Equal(["Axes"], picker.GetLevel(4).Options.Select(node => node.Name));
        Assert.Equal(TaxonomyRefusalReason.Deprecated, Assert.Single(picker.Select([3]).Refusals).Reason);
        Assert.Equal(TaxonomyRefusalReason.CannotAddHere, picker.CheckNewNode("White", 2)?.Reason);

        // A stored choice is still shown, and a node whose children are all deprecated is as far as one can go.
        Assert.Equal(["Saws", "Axes"], picker.GetLevels(5)[1].Options.Select(node => node.Name));
        Assert.True(picker.Select([1]).IsAccepted);
    }
}
