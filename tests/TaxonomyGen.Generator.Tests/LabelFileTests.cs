using Microsoft.CodeAnalysis;

namespace TaxonomyGen.Tests;

public class LabelFileTests
{
    private const string Goods = "id,path,vat\n1,Drinks,7\n2,Drinks > Tea,\n3,Drinks > Chai,\n4,Tools,19";

    private const string Source = """
        static class Probe
        {
            static readonly System.Globalization.CultureInfo German = new System.Globalization.CultureInfo("de-CH");
            public static string Value => string.Join(", ", System.Linq.Enumerable.Select(App.Goods.Taxonomy, node => node.GetLabel(German) + node["vat"]));
        }
        """;

    [Theory]
    [InlineData("de.txt", "1 - Getränke\n2 - Getränke > Tee\n3 - Getraenke > Tee", "All")]
    [InlineData("de.csv", "id,parent_id,name\n3,1,Tee\n2,1,Tee\n1,,Getränke", "UsedClasses")]
    [InlineData("de.csv", "id;name\n1;Getränke\n2;Tee\n3;Tee", "Used")]
    public void The_names_of_a_second_file_are_labels_whatever_its_layout_and_its_own_tree(string name, string text, string emit)
    {
        var built = new Built([new InMemoryFile($"/app/{name}", text, "LabelsFor=Goods", "Language=de"), new InMemoryFile("/app/goods.csv", Goods, "Inherit=vat", $"Emit={emit}")], Source);
        Assert.Equal(("", "Getränke7, Tee7, Tee7, Tools19"), (built.Faults, built.Probe()));
        Assert.DoesNotContain(built.Sources, code => code.Contains("class De", StringComparison.Ordinal) || code.Contains("NameDe", StringComparison.Ordinal));
    }

    [Fact]
    public void A_plain_list_keeps_its_slashes_and_the_keys_outside_a_cut_are_known()
    {
        var labels = new InMemoryFile("/app/de.csv", "id,name\n1,Heiß/Kalt\n2,Heiß/Tee\n3,Heiß/Chai\n4,Werkzeug", "LabelsFor=App.Goods", "Language=de");
        var built = new Built([new InMemoryFile("/app/goods.csv", Goods, "Root=2", "Inherit=vat"), labels], Source);
        Assert.Equal(("", "Heiß/Tee7"), (built.Faults, built.Probe()));
    }

    [Theory]
    [InlineData("id,path\n1,A\n8,B\n9,C", "Goods", "de", "de.csv(3,1): warning TAX043: Goods has no node for 2 of this file's keys, so their labels are not used: '8', '9'.")]
    [InlineData("id,path\n1,A", "Gods", "de", "error TAX015: LabelsFor names the class 'Gods', which no taxonomy of this project generates. Did you mean 'Goods'?")]
    [InlineData("id,path\n1,A", "Goods", "German", "error TAX015: 'German' is not a value for Language.")]
    [InlineData("id,path\n1,A", "Goods", "", "A file of labels needs a language tag")]
    [InlineData("path\nA", "Goods", "de", "error TAX015: Labels are matched by key, and this file has no keys.")]
    [InlineData("id,path\n1,A\n1,B", "Goods", "de", "de.csv(3,1): error TAX003")]
    public void What_is_wrong_with_it_is_said_once(string text, string target, string language, string says)
    {
        var built = new Built([new InMemoryFile("/app/goods.csv", Goods), new InMemoryFile("/app/de.csv", text, $"LabelsFor={target}", $"Language={language}")]);
        Assert.Contains(says, Assert.Single(built.Driver.GetRunResult().Diagnostics).ToString());
    }

    [Fact]
    public void Language_alone_may_be_meant_for_another_generator() => Assert.Equal("TAX009", Built.Of("word,count\nab,1", "Language=C#").Faults);

    [Fact]
    public void An_edit_to_the_labels_emits_only_their_taxonomy_again()
    {
        InMemoryFile[] files = [new("/app/goods.csv", Goods), new("/app/other.csv", "path,g\nA,1", "ColumnTypes=g:GoodsId"), new("/app/de.csv", "id,path\n1,A", "LabelsFor=Goods", "Language=de")];
        var compilation = InMemoryProject.Compilation();
        var result = InMemoryProject.Driver(files).RunGenerators(compilation)
            .ReplaceAdditionalText(files[2], new InMemoryFile(files[2].Path, "id,path\n1,B", files[2].Options)).RunGenerators(compilation).GetRunResult().Results[0];
        Assert.Equal([IncrementalStepRunReason.Modified, IncrementalStepRunReason.Cached], result.TrackedSteps["Emit"].SelectMany(run => run.Outputs).Select(output => output.Reason));
    }
}
