using System.Text.Json;

namespace TaxonomyGen.Tests;

/// <summary>The examples of docs/library.md, and what they promise.</summary>
public class LibraryTour
{
    private readonly string _file = Repository.PathOf("sample/Catalog/products.csv");

    [Fact]
    public void Load()
    {
        var file = _file;
        var taxonomy = Taxonomy.Load(file, new TaxonomyOptions { Required = { "description" } });
        Assert.Equal(Products.Taxonomy.Count, taxonomy.Count);
    }

    [Fact]
    public void LookUp()
    {
        var woks = Products.Taxonomy.Parse("Kitchen > Pans > Woks");
        var mirrors = Products.Taxonomy.Find("Bathroom/Mirrors");
        var hits = Products.Taxonomy.Search("crepe");
        bool found = Products.Taxonomy.TryGetBySlugPath("kitchen/cups-mugs", out var cups);

        Assert.Equal(
            [Products.Kitchen.Pans.Woks.Id, Products.Bathroom.Mirrors.Id, Products.Kitchen.Pans.CrêpePans.Id, Products.Kitchen.CupsAndMugs.Id],
            [woks.Id, mirrors.Id, hits[0].Id, found ? cups.Id : default]);
    }

    [Fact]
    public void Edit()
    {
        var taxonomy = Taxonomy.Load(_file);
        var builder = taxonomy.ToBuilder();
        long pans = taxonomy.Parse("Kitchen > Pans").Id;
        builder.Rename(pans, "Cookware");
        builder.SetValue(builder.Add("Griddles", pans, key: "190"), "description", "Ridged and flat");
        Taxonomy edited = builder.Build();

        Assert.Equal(("Kitchen > Cookware > Griddles", "Ridged and flat"), (edited[190].Path, edited[190].Description));
    }

    [Fact]
    public void Paths()
    {
        var path = TaxonomyPath.Parse("shelves[0].\"dry goods\".count", TaxonomyPathStyle.ObjectPath);
        string unix = path.Slice(0, 3).Append("weight").ToString(TaxonomyPathStyle.Unix);  // shelves/0/dry goods/weight
        var mugs = Products.Kitchen.Pans.Id.Node().Resolve(TaxonomyPath.Parse("../Cups & Mugs/Mugs", TaxonomyPathStyle.Unix));

        Assert.Equal(("shelves/0/dry goods/weight", Products.Kitchen.CupsAndMugs.Mugs.Id), (unix, mugs?.Id));
    }

    [Fact]
    public void Pick()
    {
        var picker = new TaxonomyPicker<ProductsId>(Products.Taxonomy) { MaxChoices = 3, LeavesOnly = true };
        var options = picker.GetLevel(Products.Kitchen.Id).Options;
        var selection = picker.Select([Products.Kitchen.Pans.Id]);
        string why = selection.Refusals[0].Message;  // 'Pans' is too general. Choose one of the categories under it.

        Assert.Equal((6, "'Pans' is too general. Choose one of the categories under it."), (options.Count, why));
    }

    [Fact]
    public void Json()
    {
#pragma warning disable CA1869
        var options = new JsonSerializerOptions { Converters = { new TaxonomyIdConverter<ProductsId>(Products.Taxonomy, TaxonomyIdFormat.Path) } };
        string json = JsonSerializer.Serialize(Products.Garden.Id, options);  // "Garden"
#pragma warning restore CA1869

        Assert.Equal("\"Garden\"", json);
    }

    [Fact]
    public void MarkedPaths() => Assert.Equal(Products.Garden.Id, Promote(Products.Garden.Path));

    private static ProductsId Promote([TaxonomyPath(typeof(Products))] string category) => Products.Taxonomy.Parse(category).Id;
}
