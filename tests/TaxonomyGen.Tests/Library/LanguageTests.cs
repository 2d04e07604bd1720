namespace TaxonomyGen.Tests;

public class LanguageTests
{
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
