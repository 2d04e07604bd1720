namespace TaxonomyGen.Tests;

/// <summary>Faults of the text are reported as what they are, and are no evidence for the reading.</summary>
public class TextFaultTests
{
    private const string Ours = "<<<<<<< HEAD\n";
    private const string Theirs = ">>>>>>> topic\n";

    [Theory]
    [InlineData("t.csv", $"path\nTea\n{Ours}Tea > Green\n=======\nMilk\n{Theirs}", "TAX010:3 TAX010:5 TAX010:7")]
    [InlineData("t.csv", $"{Ours}id,parent,name\n1,,Tea\n2,1,Green\n||||||| base\n=======\n3,,Milk\n{Theirs}", "TAX010:1 TAX010:5 TAX010:6 TAX010:8")]
    [InlineData("t.taxonomy.csv", $"zone;kind\r\nTea;\r\n;Green\r\n>>>>>>> topic\r\nMilk;\r\n", "TAX024:1 TAX010:4")]
    [InlineData("t.taxonomy.txt", $"Tea\n{Ours}  Green\n=======\n{Theirs}Milk\n", "TAX010:2 TAX010:4 TAX010:5")]
    [InlineData("t.taxonomy.txt", "1 - Tea\n2 - Tea > Green\n=======\n3 - Milk\n", "TAX010:3")]
    [InlineData("t.taxonomy.json", $"[{{\"name\":\"Tea\",\"children\":[{{\"name\":\"Green\"}}]}},\n{Ours}{{\"name\":\"Milk\"}}\n=======\n{Theirs}]", "TAX010:2 TAX010:4 TAX010:5")]
    public void A_merge_marker_is_an_error_at_its_line_and_no_node(string file, string text, string faults)
    {
        var read = Read.File(file, text);
        Assert.Equal((faults, "Tea(Green),Milk"), (read.Faults, read.Shape));
        Assert.Contains("marks a merge conflict", read.Diagnostics[^1].Message);
    }

    [Theory]
    [InlineData("nr,oben,text\n1,,\"Tea\n2,1,Green\n3,,Milk", "TAX024:1 TAX010:2")]
    [InlineData("who,under\nTea,\n\"Green,Tea\n\"Milk\",", "TAX024:1 TAX010:3")]
    public void An_open_quote_leaves_the_reading_as_it_was(string text, string faults)
    {
        var read = Read.Text(text);
        Assert.Equal((faults, "Tea(Green),Milk"), (read.Faults, read.Shape));
    }

    [Theory]
    [InlineData("id,parent_id,name\n1,,Tea\n2,1,Green\n3,,Milk\n", "TAX001:6")]
    [InlineData("wer,unter\nTea,\nGreen,Tea\nMilk,\n", "TAX024:1 TAX001:6")]
    [InlineData("1,Tea\n1.1,Green\n2,Milk\n", "TAX024:1 TAX001:4")]
    public void A_file_that_was_pasted_twice_is_one_error(string text, string faults)
    {
        var read = Read.Text(text + text);
        Assert.Equal((faults, "Tea(Green),Milk"), (read.Faults, read.Shape));
        Assert.Contains("pasted twice", read.Diagnostics[^1].Message);
    }

    [Fact]
    public void A_marker_is_the_cause_where_nothing_can_be_read() =>
        Assert.Contains("merge conflict", Read.Text($"{Ours}1,2\n=======\n3,4\n{Theirs}").Message);

    [Theory]
    [InlineData("path\n=======\nTea")]
    [InlineData("path,description\nTea,\"Leaves\n=======\nDried\"")]
    public void A_ruler_or_a_heading_in_a_cell_is_no_marker(string text) => Assert.Equal("Tea", Read.Text(text).CleanShape());
}
