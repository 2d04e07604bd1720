using TaxonomyGen.Tool.Locking;
using static TaxonomyGen.Tests.MeaningTests;

namespace TaxonomyGen.Tests;

/// <summary>An address that was issued keeps its meaning.</summary>
public class AddressTests
{
    private const string Wines = "id,path / 1,Wines / 5,Wines > Rosé";
    private const string WithSlugs = "id,path,slug / 1,Hats,headwear / 2,Bags,luggage / 3,Hats > Caps,peaked / 4,Hats > Caps > Wool,";

    [Theory]
    [InlineData("3,Hats > Caps,peaked / 4,Hats > Caps > Wool", "3,Bags > Caps,peaked / 4,Bags > Caps > Wool", "luggage/peaked/wool")]
    [InlineData("peaked", "visors", "headwear/visors/wool")]
    [InlineData("headwear", "", "hats/peaked/wool")]
    public void A_former_address_resolves_before_and_after_the_lock_is_updated(string from, string to, string address)
    {
        var csv = Rows(WithSlugs.Replace(from, to));
        var edited = First(WithSlugs).Then(csv);
        Assert.All([edited, edited.Then(csv), edited.Then(csv).Then(csv)], read =>
            Assert.Equal((address, 4, 4), (read.Taxonomy[4].SlugPath, At(read, "headwear/peaked/wool"), At(read, address))));
        Assert.Equal(edited.Text, edited.Then(csv).Text);
    }

    [Fact]
    public void A_retired_node_leaves_its_address_to_its_successor() =>
        Assert.Equal(2, At(First(WithSlugs).Then(Rows("id,path,slug / 1,Hats,headwear / 2,Bags,luggage"), "retire 3=2"), "headwear/peaked/wool"));

    [Theory]
    [InlineData(Wines + " / 9,Wines > Rose!", "wines/rose")]
    [InlineData("id,path / 1,Wines / 5,Wines > Pink / 9,Wines > Rose!", "wines/pink")]
    [InlineData("id,path / 1,Drinks / 5,Drinks > Rosé / 9,Drinks > Rose!", "drinks/rose")]
    [InlineData("id,path,slug / 1,Wines, / 5,Wines > Rosé, / 9,Wines > Blush,ROSE", "wines/rose")]
    public void A_newcomer_gets_the_suffix_and_one_warning(string rows, string address)
    {
        var added = First(Wines).Then(Rows(rows));
        Assert.Equal(4, Assert.Single(added.Diagnostics, found => found.Id == "TAX040").Line);
        var locked = added.Then(Rows(rows));
        Assert.DoesNotContain("TAX040", locked.Faults);
        Assert.All([added, locked], read =>
            Assert.Equal((address, "rose-9", 5), (read.Taxonomy[5].SlugPath, read.Taxonomy[9].Slug.ToLowerInvariant(), At(read, "wines/rose"))));
    }

    [Fact]
    public void A_suffix_outlasts_its_cause()
    {
        var alone = First(Wines + " / 9,Wines > Rose!").Then(Rows(Wines), "retire 9");
        Assert.Equal(("rose-5", 0), (alone.Then(Rows(Wines)).Taxonomy[5].Slug, At(alone, "wines/rose")));
    }

    [Fact]
    public void The_user_can_give_an_address_to_another_node()
    {
        var both = Rows(Wines + " / 9,Wines > Rose!");
        var given = First(Wines).Then(both).Then(both, "reuse 9").Then(both);
        Assert.Equal((9, 9, 5), (At(given, "wines/rose"), At(given, "wines/rose-9"), At(given, "wines/rose-5")));
        Assert.Equal(9, At(given.Then(both.Replace("Rose!", "Blush")), "wines/rose"));
    }

    [Fact]
    public void An_address_through_a_second_parent_is_kept_too()
    {
        const string Roots = "id,parent_id,name,slug / 1,,Hats, / 2,,Sale,offers / ";
        var edited = Rows(Roots + "3,1,Caps,peaked / 4,2,Visors,peaked");
        var read = First(Roots + "3,1|2,Caps,peaked").Then(edited).Then(edited);
        Assert.Equal((3, "offers/peaked-4"), (At(read, "offers/peaked"), read.Taxonomy[4].SlugPath));
    }

    [Fact]
    public void A_cut_tree_has_its_former_addresses_from_its_own_root()
    {
        var edited = Rows(WithSlugs.Replace("Wool", "Tweed").Replace("peaked", "visors"));
        var read = Locked.First(Rows(WithSlugs), "set Root=3").Then(edited, "set Root=3").Then(edited, "set Root=3");
        Assert.Equal(("visors/tweed", 4), (read.Taxonomy[4].SlugPath, At(read, "peaked/wool")));
    }

    [Fact]
    public void A_lock_of_version_2_has_issued_the_addresses_that_it_gave()
    {
        const string Lock = "taxonomy-lock 2\n1\tnode\t1\tHats\n2\tnode\t2\tBags\n3\tnode\t3\tHats > Caps\n5\tnode\t5\tRosé\n6\tnode\t6\tRose!\n7\tnode\t7\tPâté\n";
        var csv = Rows("id,path,slug / 1,Hats,headwear / 2,Bags, / 3,Bags > Caps,peaked / 5,Rosé, / 7,Pâté, / 8,Pate!,");
        var migrated = Locked.With(csv, Lock, "retire 6=5").Then(csv);
        Assert.Equal(["headwear", "bags", "bags/peaked", "rose-5", "pate", "pate-8"], migrated.Taxonomy.Select(node => node.SlugPath));
        Assert.Equal((3, 3, 5), (At(migrated, "headwear/peaked"), At(migrated, "hats/caps"), At(migrated, "rose-6")));
    }

    [Theory]
    [InlineData("set Depth=3")]
    [InlineData("set Depth=1")]
    public void Namesakes_keep_their_addresses_when_a_lock_of_version_2_is_migrated(string cut)
    {
        var csv = Rows("id,parent_id,name / 1,,Other / 2,,Other / 3,1,Spare / 4,2,Spare / 5,2,Rest / 6,2,Rest");
        string[] options = ["set Allow=TAX001", cut];
        var version2 = LockWriter.TextOf(LockUpdates.AsVersion(Locked.First(csv, options).Content(dropAliases: false), 2))!;
        var read = Locked.With(csv, version2, options);
        Assert.Equal(["other-1", "other-1/spare", "other-2", "other-2/spare", "other-2/rest-5", "other-2/rest-6"], read.Whole.Select(node => node.SlugPath));
        Assert.Equal(Locked.First(csv, options).Text, read.Text);
    }

    [Theory]
    [InlineData("%d1%87%d0%b0%d0%b9", "чай")]
    [InlineData("%d1%87%d0%b0%d0%b9", "%D0%A7%D0%B0%D0%B9")]
    [InlineData("café", "cafe%CC%81")]
    [InlineData("100%", "100%25")]
    public void A_slug_is_found_encoded_or_decoded(string slug, string asked)
    {
        var first = First($"id,path,slug / 1,Tea,{slug}");
        Assert.Equal((slug, 1, 1), (first.Taxonomy[1].Slug, At(first, asked), At(first.Then(Rows("id,path,slug / 1,Tea,tea")), asked)));
    }

    private static long At(Locked read, string address) => read.Taxonomy.TryGetBySlugPath(address, out var node) ? node.Id : 0;
}
