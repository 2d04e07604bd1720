using TaxonomyGen.Core.Packing;
using TaxonomyGen.Tool.Locking;

namespace TaxonomyGen.Tests;

/// <summary>The fixtures are what users have stored. They must never be edited to make these pass.</summary>
public class StoredLockTests
{
    private static readonly string Version1 = Repository.PathOf("tests/TaxonomyGen.Tests/Locking/Version1/shop.csv");
    private static readonly string Version2 = Repository.PathOf("tests/TaxonomyGen.Tests/Locking/Version2/shop.csv");
    private static readonly string Version3 = Repository.PathOf("tests/TaxonomyGen.Tests/Locking/Version3/shop.csv");
    private static readonly string Version4 = Repository.PathOf("tests/TaxonomyGen.Tests/Locking/Version4/shop.csv");

    [Fact]
    public void A_version_1_lock_opens_whole()
    {
        var shop = Taxonomy.Load(Version1);
        Assert.Empty(shop.Warnings);
        AssertIsVersion1Shop(shop);
        Assert.Equal(File.ReadAllText(Version1 + ".lock"), LockWriter.TextOf(LockUpdates.AsVersion(Open(Version1).Content(dropAliases: false), 1)));
    }

    [Fact]
    public void A_version_1_lock_is_migrated_with_every_line()
    {
        var migrated = Open(Version1).Text;
        Assert.StartsWith("taxonomy-lock 3\n", migrated);
        Assert.All(File.ReadLines(Version1 + ".lock").Skip(1), line => Assert.Contains($"\n{line}", migrated));
        AssertIsVersion1Shop(Locked.With(File.ReadAllText(Version1), migrated).Taxonomy);
    }

    [Fact]
    public void A_version_1_lock_has_no_word_for_another_root_but_warns_of_new_nodes()
    {
        const string Lock = "taxonomy-lock 1\n1\tnode\t1\tMen\n2\tnode\t2\tMen > Hats\tHats\n3\tnode\t3\tWomen\n4\tnode\t4\tWomen > Hats\n";
        const string Csv = "id,path\n1,Men\n2,Men > Hats\n3,Women\n4,Women > Hats";
        var read = Locked.With(Csv, Lock, "set Root=Women > Hats");
        Assert.Equal(("", null), (read.Faults, read.Reminder));
        Assert.Contains("'Kids' is new", Locked.With(Csv + "\n5,Kids", Lock).Reminder?.Message);
    }

    [Fact]
    public void Under_version_1_a_new_name_and_parent_build_until_the_lock_is_updated()
    {
        const string Lock = "taxonomy-lock 1\n1\tnode\t1\tHats\tHats\n2\tnode\t2\tCaps\tCaps\n";
        const string Edited = "id,path\n1,Hats\n2,Hats > Kepis";
        Assert.Equal(("", "TAX026"), (Locked.With(Edited, Lock).Faults, Locked.With(Edited, Lock, "update").Faults));
    }

    [Fact]
    public void A_version_2_lock_opens_whole()
    {
        var shop = Taxonomy.Load(Version2);
        Assert.Empty(shop.Warnings);
        AssertIsVersion2Shop(shop);
        Assert.Equal(File.ReadAllText(Version2 + ".lock"), LockWriter.TextOf(LockUpdates.AsVersion(Open(Version2).Content(dropAliases: false), 2)));
    }

    [Fact]
    public void A_version_2_lock_is_migrated_with_every_line()
    {
        var migrated = Open(Version2).Text;
        Assert.All(File.ReadLines(Version2 + ".lock").Skip(1), line => Assert.Contains($"\n{line}", migrated));
        Assert.Contains("\n10\tretired\t10\tShops\tShops\t11,12\t\t\tBakers\tButchers\n", migrated);
        AssertIsVersion2Shop(Locked.With(File.ReadAllText(Version2), migrated).Taxonomy);
    }

    [Fact]
    public void A_packed_table_of_version_1_opens_with_its_history()
    {
        const string Packed = "1,4,1,9,3: > :4:size3,2,41,1:A1:1:41,1:D1:4:73,3:Bee1:2:105,1:C1:31:72,5,5:D > E1,6,1:F6,4,5:A > B2,9:A > B > C3,5:D > E5,1:F6,";
        var shop = new Taxonomy<long>(PackedTable.Unpack(Packed));
        Assert.True(shop.TryGetBySlugPath("a/b/c", out var moved) && moved.Path == "D > Bee > C");
        Assert.Equal(["E 1", "F "], shop.Records.Where(row => row.IsRetired).Select(row => $"{row.Name} {row.SuccessorId}"));
    }

    [Fact]
    public void A_packed_table_of_version_2_opens_whole()
    {
        var shop = new Taxonomy<long>(PackedTable.Unpack(File.ReadAllText(Path.ChangeExtension(Version2, "packed"))));
        Assert.Equal(["Bakers", "Butchers"], shop.SuccessorsOf(10).Select(node => node.Name));
        Assert.Equal(2, shop.Parse("Sale > Cups").Id);
    }

    [Fact]
    public void A_version_3_lock_and_its_packed_table_open_whole()
    {
        var (csv, text) = (File.ReadAllText(Version3), File.ReadAllText(Version3 + ".lock"));
        var packed = new Taxonomy<long>(PackedTable.Unpack(File.ReadAllText(Path.ChangeExtension(Version3, "packed"))));
        Assert.All([Taxonomy.Load(Version3), packed], shop =>
        {
            Assert.Equal(["cellar", "cellar/rose", "cellar/rose-9", "bakers", "butchers"], shop.Select(node => node.SlugPath));
            Assert.True(shop.TryGetBySlugPath("drinks/rose", out var found) && found.Id == 2);
            Assert.Equal(["3 1 2", "4 1 ", "10  "], shop.Records.Where(row => row.IsRetired).Select(row => $"{row.Key} {row.ParentId} {row.SuccessorId}"));
            Assert.Equal([11, 12], shop.SuccessorsOf(10).Select(node => node.Id));
        });
        Assert.All<string[]>([["project Shop"], ["project Cellar", "set Root=1"]], project =>
        {
            var read = Locked.With(csv, text, project);
            Assert.Equal(("", null, text), (read.Faults, read.Reminder, read.Text));
        });
    }

    [Fact]
    public void A_version_4_lock_opens_whole()
    {
        var cellar = Taxonomy.Load(Version4)[1];
        Assert.Equal(("full", "4", new DateOnly(2026, 5, 4)), (cellar["vat"], cellar["see"], cellar["since"]));
        Assert.Equal(["cool", "dark"], cellar.GetValue<IReadOnlyList<string>>("tags"));
        Assert.Equal(File.ReadAllText(Version4 + ".lock"), Open(Version4).Text);
    }

    /// <summary>The table is of the branch Wine, with vat, see and tags inherited, and with gone as the DeprecatedColumn.</summary>
    [Fact]
    public void A_packed_table_of_version_4_opens_whole()
    {
        var wine = new Taxonomy<long>(PackedTable.Unpack(File.ReadAllText(Path.ChangeExtension(Version4, "packed"))));
        Assert.Equal(
            ["Wine 1 4 cool|dark True", "Red 3 2 cool|dark True", "Port 1 4 cool|dark True"],
            wine.Select(node => $"{node.Name} {GeneratedTaxonomy.Value(node, 0)} {node["see"]} {node["tags"]} {node.IsDeprecated}"));
        Assert.Equal("Port", wine[5].Name);
    }

    private static Locked Open(string file) => Locked.With(File.ReadAllText(file), File.ReadAllText(file + ".lock"));

    private static void AssertIsVersion2Shop(Taxonomy<long> shop)
    {
        Assert.Equal("Home(Mugs,Lamps),Sale(Lamps),Bakers,Butchers,Rakes", Read.ShapeOf(shop.Roots));
        Assert.Equal(1.2m, shop[2]["preis"]);
        Assert.Equal([2, 2, 3], [shop.Parse("Home > Cups").Id, shop.Parse("Sale > Cups").Id, shop.Parse("Sale > Lamps").Id]);
        Assert.Equal(["Bakers", "Butchers"], shop.SuccessorsOf(10).Select(node => node.Name));
        Assert.Equal("'Toys' was retired without a replacement.", Assert.Throws<FormatException>(() => shop.Parse("Toys")).Message);
    }

    private static void AssertIsVersion1Shop(Taxonomy<long> shop)
    {
        Assert.Equal(
            ["1 Home", "2 Home > Cups & Mugs", "3 Home > In\\Out \\> Tab\there", "500 Garden", "600 Garden > Pots"],
            shop.Select(node => $"{node.Id} {node.Path}"));
        Assert.Equal([2, 2, 500, 500], new[] { shop.Parse("Kitchen > Cups"), shop[7], shop[8], shop.Parse("Yard") }.Select(node => node.Id));
        Assert.True(shop.IsRetired(9) && !shop.TryGetById(9, out _));
    }
}
