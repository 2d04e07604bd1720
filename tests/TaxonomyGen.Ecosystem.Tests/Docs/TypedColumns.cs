namespace TaxonomyGen.Tests;

/// <summary>The examples of docs/columns.md, docs/languages.md and docs/switches.md, and what they promise.</summary>
public class TypedColumns
{
    [Fact]
    public void Values()
    {
        const GoodsVat vat = Goods.Pantry.Bread.Vat;          // Reduced, inherited from Pantry
        const GoogleId google = Goods.Workshop.Google;        // Google.Hardware.Id
        IReadOnlyList<string> tags = Goods.Pantry.Id.Tags();  // fresh, local
        DateOnly? since = Goods.Pantry.Id.Since();            // 4 May 2026

        Assert.Equal((GoodsVat.Reduced, Google.Hardware.Id, new DateOnly(2026, 5, 4)), (vat, google, since));
        Assert.Equal(["fresh", "local"], tags);
    }

    [Fact]
    public void Load()
    {
        var file = Repository.PathOf("tests/TaxonomyGen.Ecosystem.Tests/Docs/goods.csv");

        var options = new TaxonomyOptions { Inherit = { "vat" }, ColumnTypes = { ["since"] = typeof(DateOnly) } };
        options.SetColumnType("vat", "enum(standard|reduced|zero)");
        var bread = Taxonomy.Load(file, options).Find("Bread");
        GoodsVat vat = bread.GetValue<GoodsVat>("vat");  // bread["vat"] is the text "reduced"

        Assert.Equal((GoodsVat.Reduced, "reduced"), (vat, bread["vat"]));
    }

    [Fact]
    public void Languages()
    {
        var german = new CultureInfo("de-AT");
        var food = Google.Food.Id.Node();
        string label = food.GetLabel(german);       // Lebensmittel
        string address = food.GetSlugPath(german);  // lebensmittel
        bool found = Google.Taxonomy.TryGetBySlugPath(address, german, out var node);
        var hits = Google.Taxonomy.Search("leben", german);

        Assert.Equal(("Lebensmittel", "lebensmittel", true, food, food), (label, address, found, node, hits.Single()));
    }

    [Fact]
    public void Switches()
    {
        static string Team(GoodsId id) => id.Root() switch
        {
            Goods.Pantry.Id => "grocery",
            Goods.Workshop.Id => "hardware",
        };

        static int MinimumAge(GoodsId id) => id.BranchUnder(Goods.Pantry.Id) switch
        {
            Goods.Pantry.Beer.Id => 18,
            Goods.Pantry.Bread.Id or null => 0,
        };

        Assert.Equal(("grocery", 18, 0), (Team(Goods.Pantry.Beer.Id), MinimumAge(Goods.Pantry.Beer.Id), MinimumAge(Goods.Workshop.Id)));
    }
}
