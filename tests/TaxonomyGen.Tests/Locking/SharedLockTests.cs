using static TaxonomyGen.Tests.MeaningTests;

namespace TaxonomyGen.Tests;

/// <summary>Projects that take different parts of one file.</summary>
public class SharedLockTests
{
    private const string Shop = "id,path / 1,Men / 2,Men > Hats / 3,Men > Hats > Caps / 4,Women / 5,Women > Hats / 6,Women > Hats > Caps";
    private static readonly string[] Men = ["project Men", "set Root=Men > Hats"];
    private static readonly string[] Women = ["project Women", "set Root=Women > Hats"];
    private static readonly string[] Menu = ["project Menu", "set Depth=1"];
    private static readonly string[] Whole = ["project Whole"];

    [Fact]
    public void No_project_rewrites_what_another_has_locked()
    {
        var text = LockAll(Shop, Locked.First(Rows(Shop), Whole).Text);
        Assert.All([Whole, Men, Women, Menu], project =>
        {
            var read = Locked.With(Rows(Shop), text, project);
            Assert.Equal(("", null, text), (read.Faults, read.Reminder, read.Text));
        });
        Assert.Equal(text, Locked.With(Rows(Shop), text).Text);
        Assert.Equal([3, 6], new[] { Men, Women }.Select(project => Locked.With(Rows(Shop), text, project).Classes["Hats.Caps"]));
    }

    [Fact]
    public void Projects_that_take_the_same_part_share_their_classes()
    {
        var text = Locked.First(Rows(Shop), Whole).Then(Rows(Shop), "project Tests").Text;
        Assert.Equal(First(Shop).Text + "project\t\"Tests\"\nproject\t\"Whole\"\n", text);
    }

    [Fact]
    public void A_new_project_is_told_to_lock_its_classes()
    {
        var read = Locked.First(Rows(Shop), Men).Then(Rows(Shop), Women);
        Assert.Equal("", read.Faults);
        Assert.Contains("the class T.Hats is new", read.Reminder?.Message);
    }

    [Fact]
    public void A_project_cannot_take_another_projects_root_in_silence() =>
        Assert.All([Locked.First(Rows(Shop), Men).Text, LockAll(Shop, Locked.First(Rows(Shop), Men).Text)], text =>
            Assert.Contains("TAX027", Locked.With(Rows(Shop), text, "project Men", "set Root=Women > Hats").Faults));

    [Fact]
    public void A_project_notices_what_another_has_recorded()
    {
        var edited = Shop.Replace("3,Men > Hats > Caps", "3,Men > Caps").Replace("6,Women > Hats > Caps", "6,Women > Hats > Kepis");
        var text = Locked.With(Rows(edited), LockAll(Shop, Locked.First(Rows(Shop), Whole).Text), Whole).Text;
        Assert.Equal("TAX027", Locked.With(Rows(edited), text, Men).Faults);

        var women = Locked.With(Rows(edited), text, Women);
        Assert.Contains("the class T.Hats.Kepis is new", women.Reminder?.Message);
        Assert.Contains("project\t\"Women\"\t6\twas\t\tWomen > Hats > Caps\tHats.Caps\n", women.Text);
    }

    [Fact]
    public void A_class_follows_its_node_when_another_project_has_given_the_key_away()
    {
        var edited = Rows(Shop.Replace("3,Men > Hats > Caps", "3,Men > Hats > Fezzes / 7,Men > Hats > Caps"));
        var text = Locked.With(edited, LockAll(Shop, Locked.First(Rows(Shop), Whole).Text), [.. Menu, "map 3,7"]).Text;
        var men = Locked.With(edited, text, Men);
        Assert.Equal(("", 7, 3), (men.Faults, men.Classes["Hats.Caps"], men.Classes["Hats.Fezzes"]));
    }

    [Fact]
    public void A_renamed_project_keeps_its_classes()
    {
        var text = LockAll(Shop, Locked.First(Rows(Shop), Whole).Text);
        var moved = Rows(Shop.Replace("3,Men > Hats > Caps", "3,Men > Caps"));
        Assert.Equal("TAX027", Locked.With(moved, text, "project Gents", "set Root=Men > Hats").Faults);
    }

    private static string LockAll(string rows, string text) =>
        new[] { Men, Women, Menu }.Aggregate(text, (before, project) => Locked.With(Rows(rows), before, project).Text);
}
