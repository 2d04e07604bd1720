namespace TaxonomyGen.Tests;

public class LanguageTests
{
    private static readonly CultureInfo Austrian = new("de-AT");

    private static readonly Taxonomy Goods = Taxonomy.FromText("""
        id,path,slug,name_de,name_de-AT,slug_de
        1,Drinks,,Getränke,,
        2,Drinks > Cream,,Sahne,Obers,
        3,Drinks > Tea,teas,,,
        4,Drinks > Juice,,Saft,,saefte
        5,Drinks > Squash,,Saefte,,
        6,Gift,,Geschenk,,
        7,Poisons,,Rattengift,,
        """);

    [Theory]
    [InlineData(2, "Getränke > Obers", "getranke/obers")]
    [InlineData(3, "Getränke > Tea", "getranke/teas")]
    [InlineData(4, "Getränke > Saft", "getranke/saefte")]
    [InlineData(5, "Getränke > Saefte", "getranke/saefte-5")]
    public void Paths_and_slugs_fall_back_as_labels_do(long id, string path, string address)
    {
        Assert.Equal((path, address), (Goods[id].GetPath(Austrian), Goods[id].GetSlugPath(Austrian)));
        Assert.Equal((Goods[id].Path, Goods[id].SlugPath), (Goods[id].GetPath(new("fr")), Goods[id].GetSlugPath(new("fr"))));
        Assert.All([address, $"/{address.ToUpperInvariant()}/", Goods[id].SlugPath], one => Assert.True(Goods.TryGetBySlugPath(one, Austrian, out var found) && found.Id == id));
        Assert.False(Goods.TryGetBySlugPath(address, new CultureInfo("fr"), out _));
    }

    [Fact]
    public void Search_ranks_the_labels_of_the_culture_first()
    {
        Assert.Equal([6, 7], Goods.Search("gift").Select(node => node.Id));
        Assert.Equal([7, 6], Goods.Search("gift", Austrian).Select(node => node.Id));
        Assert.Equal([2], Goods.Search("getranke obers", Austrian).Select(node => node.Id));
    }

    [Fact]
    public void A_translation_fills_in_the_missing_labels_and_leaves_the_original_alone()
    {
        var german = new CultureInfo("de");
        var labelled = Goods.WithLabels(Taxonomy.FromText("id,path\n2,Rahm\n3,Tee\n99,Anderes"), "DE").WithLabels(Taxonomy.FromText("id,path\n3,Teh"), "id");
        Assert.Equal(["Sahne", "Tee", "Teh", "Tea"], [labelled[2].GetLabel(german), labelled[3].GetLabel(german), labelled[3].GetLabel(new("id")), Goods[3].GetLabel(german)]);
        Assert.Equal("teas", labelled[3].Slug);
        Assert.Throws<ArgumentException>(() => Goods.WithLabels(Taxonomy.FromPaths(["Tee"]), "de"));
        Assert.Throws<ArgumentException>(() => Goods.WithLabels(Goods, "German"));
    }

    [Fact]
    public void The_picker_sorts_and_speaks_by_label()
    {
        var picker = new TaxonomyPicker<long>(Goods) { NameOrder = StringComparer.Ordinal, LeavesOnly = true, Culture = Austrian };
        Assert.Equal([2, 5, 4, 3], picker.GetLevel(1).Options.Select(node => node.Id));
        Assert.StartsWith("'Getränke' is too general.", picker.Select([1]).Refusals[0].Message);
    }

    [Theory]
    [InlineData("name_es-419", "es-419")]
    [InlineData("name_fil", "fil-PH")]
    [InlineData("Label (gsw_CH)", "gsw-CH")]
    [InlineData("title-ca-ES-valencia", "ca-ES")]
    [InlineData("name_zh-Hant-HK", "zh-Hant-HK")]
    [InlineData("name_quz", "quz")]
    public void A_label_column_takes_any_well_formed_tag(string header, string culture) =>
        Assert.Equal("Té", Read.Text($"path,{header}\nTea,Té").Clean().Single().GetLabel(new CultureInfo(culture)));

    [Theory]
    [InlineData("name_de_short", "de")]
    [InlineData("name_id", "id")]
    [InlineData("name_old", "en")]
    public void Other_words_are_no_labels_and_are_not_searched(string header, string culture)
    {
        var goods = Read.Text($"path,{header}\nTea,Chai").Clean();
        Assert.Equal(("Tea", 0), (goods.Single().GetLabel(new CultureInfo(culture)), goods.Search("chai").Count));
    }

    [Fact]
    public void Such_a_column_keeps_the_type_that_its_cells_give_it() =>
        Assert.Equal([3, 4], Read.Text("path,name_len,name_fil\nTea,3,4").Clean().SelectMany(node => new[] { node["name_len"], node["name_fil"] }));
}
