using TaxonomyGen.CodeModel;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Tests;

/// <summary>What a build makes of a file and its metadata.</summary>
public class ItemTests
{
    private const string Figures = "year,month,sales\n2024,11,310\n2024,12,450\n";

    [Theory]
    [InlineData("Headers=true")]
    [InlineData("Allow=TAX009")]
    [InlineData("Allow=TAX001,tax009")]
    public void A_table_without_a_tree_is_only_skipped(string metadata) =>
        Assert.Equal(("TAX009", TaxonomySeverity.Warning), Only(Read.File("people.csv", Figures, metadata).Diagnostics));

    [Fact]
    public void A_skipped_file_is_told_about_a_misspelled_option() =>
        Assert.Contains("Did you mean 'PathColumn'?", Read.File("people.csv", Figures, "PathColum=age").Message);

    [Theory]
    [InlineData("Visibility", "TAX009")]
    [InlineData("Other", "TAX008")]
    public void An_option_that_another_generator_reads_does_not_mark_the_file(string foreignName, string id)
    {
        var item = new TaxonomyItem("people.csv", new ItemMetadata([("Visibility", "friend")], [foreignName]), null);
        var found = item.Compile(TextDecoder.Accept(Figures), null, CancellationToken.None).Diagnostics;
        Assert.Equal([id], found.Select(one => one.Id).Except(id == "TAX008" ? ["TAX015"] : []));
    }

    [Theory]
    [InlineData(Figures, "TAX008", "TAX008")]
    [InlineData("PK\u0003\u0004", "TAX010", "TAX010")]
    [InlineData("l1,l2,l3\nTea,,Sencha\n", "TAX007", "TAX008")]
    public void A_file_that_yields_nothing_says_why_under_Allow(string text, string allowed, string id) =>
        Assert.Equal((id, TaxonomySeverity.Warning), Only(Read.Text(text, $"Allow={allowed}").Diagnostics));

    [Theory]
    [InlineData("All", "250,001 classes")]
    [InlineData("UsedClasses", "250,001 members of the enum")]
    public void Code_that_is_past_the_limit_says_so_under_Allow(string emit, string says)
    {
        var read = Read.Text("path\n" + string.Join('\n', Enumerable.Range(0, 250_001).Select(i => $"N{i}")), $"Emit={emit}", "Allow=TAX016");
        Assert.Equal(("TAX016", TaxonomySeverity.Warning), Only(read.Diagnostics));
        Assert.Contains($"{says}, and the limit is 250,000. Set Emit=\"Used\"", read.Message);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    public void Values_on_lines_of_their_own_take_effect(string end)
    {
        var read = Read.Text("path,sku,price\nTea,,1\nTea#Green,T2,\n", $"Required={end}  sku{end}  price{end}", $"PathSeparator={end}  #{end}  ", $"Root={end}  ");
        Assert.Equal(("TAX017:2 TAX017:3", "Tea(Green)"), (read.Faults, read.Shape));
    }

    [Theory]
    [InlineData("goods.txt.lock")]
    [InlineData("goods.taxonomy.csv.lock")]
    public void A_lock_is_never_a_taxonomy(string file) => Assert.False(new TaxonomyItem(file, Read.Metadata("Taxonomy=true"), null).IsClaimed);

    private static (string Id, TaxonomySeverity Severity) Only(IEnumerable<TaxonomyDiagnostic> diagnostics) =>
        Assert.Single(diagnostics.Select(found => (found.Id, found.Severity)));
}
