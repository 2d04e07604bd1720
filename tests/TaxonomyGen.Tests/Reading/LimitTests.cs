using TaxonomyGen.Core;

namespace TaxonomyGen.Tests;

public class LimitTests
{
    private const int Many = 100_000;

    [Theory]
    [InlineData(100, "")]
    [InlineData(101, "TAX016:102")]
    [InlineData(Many, "TAX016:102")]
    public void A_chain_may_have_a_hundred_levels(int levels, string faults) =>
        Assert.Equal(faults, Read.Text(Rows("id,parent_id,name", levels, i => $"{i + 1},{i},N")).Faults);

    [Fact]
    public void A_path_and_json_have_the_same_limit()
    {
        Assert.Equal("TAX016:2", Read.Text("path\n" + string.Join(" > ", Enumerable.Repeat("A", Many))).Faults);
        Assert.Equal("TAX016:1", Read.Text(string.Concat(Enumerable.Repeat("[{\"name\":\"A\",\"children\":", Many))).Faults);
    }

    [Fact]
    public void Paths_are_counted_before_any_is_built() =>
        Assert.Contains("1,000,000 paths", Read.Text(Rows("id,parents,name", 120, i => $"n{i},{(i < 2 ? "" : $"n{(i / 2 * 2) - 2}|n{(i / 2 * 2) - 1}")},N{i}")).Message);

    [Fact]
    public void A_million_nodes_are_the_most() => Assert.Contains("1,000,000", Read.Text(Rows("path", 1_000_001, i => $"N{i}")).Message);

    [Fact]
    public void Too_many_classes_point_to_the_remedy()
    {
        var text = Rows("path", 250_001, i => $"N{i}");
        Assert.Contains("Emit=\"Used\"", Read.Text(text).Message);
        Assert.Equal(250_001, Read.Text(text, "Emit=Used").Clean().Count);
    }

    [Theory]
    [InlineData("big.taxonomy.csv", "city,size\n", "TAX016:1")]
    [InlineData("big.csv", "path,size\n", "TAX016:1")]
    [InlineData("big.csv", "city,size\n", "TAX009:1")]
    public void An_oversized_file_is_refused_unless_it_is_somebody_elses(string file, string header, string faults)
    {
        var bytes = new byte[Limits.Bytes + 1];
        bytes.AsSpan().Fill((byte)'\n');
        Encoding.UTF8.GetBytes(header + "A,1\n").CopyTo(bytes, 0);
        Assert.Equal(faults, Read.Bytes(bytes, file).Faults);
    }

    [Fact]
    public void One_long_cycle_is_spelled_out_in_part() =>
        Assert.Contains("by way of 99988 more", Read.Text(Rows("id,parent_id,name", Many, i => $"{i},{(i + 1) % Many},N{i}")).Diagnostics.Single(found => found.Id == "TAX004").Message);

    [Theory]
    [InlineData("path\nA")]
    [InlineData("[{\"name\":\"A\"}]")]
    [InlineData("1 - A")]
    public void Reading_can_be_cancelled(string text) =>
        Assert.Throws<OperationCanceledException>(() => Taxonomy.FromText(text, null, new CancellationToken(canceled: true)));

    private static string Rows(string header, int count, Func<int, string> row) => string.Join("\n", Enumerable.Range(0, count).Select(row).Prepend(header));
}
