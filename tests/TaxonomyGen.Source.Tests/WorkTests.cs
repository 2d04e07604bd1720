namespace TaxonomyGen.Tests;

/// <summary>The work of reading grows in step with the file, whatever its shape.</summary>
public class WorkTests
{
    private const int Few = 2_000;
    private const int Many = 10 * Few;

    [Theory]
    [InlineData("one parent", "", Many)]
    [InlineData("duplicates", "TAX001", 1)]
    [InlineData("one name", "TAX001 TAX012", Many)]
    [InlineData("orphan paths", "TAX002", 2 * Many)]
    [InlineData("orphan keys", "TAX002", Many)]
    [InlineData("one id", "TAX003", 1)]
    [InlineData("self-parents", "TAX004", Many)]
    [InlineData("colliding names", "TAX012", Many)]
    [InlineData("many parents", "TAX024", Many)]
    [InlineData("unknown parents", "TAX024", Many)]
    [InlineData("unknown codes", "TAX024", Many)]
    public void Ten_times_the_rows_take_at_most_twelve_times_the_steps(string shape, string faults, int nodes)
    {
        var small = CountedReader.Read(FileOf(shape, Few), "Allow=TAX019");
        var large = CountedReader.Read(FileOf(shape, Many), "Allow=TAX019");
        Assert.Equal((faults, nodes), (large.Faults, large.Nodes));
        Assert.InRange(large.Steps, Many, 12 * small.Steps);
    }

    [Fact]
    public void Finding_the_reading_does_not_compare_every_column_with_every_other()
    {
        var narrow = CountedReader.Read(WideFile(1_600));
        var wide = CountedReader.Read(WideFile(16_000));
        Assert.Equal(("TAX024", 24), (wide.Faults, wide.Nodes));
        Assert.InRange(wide.Steps, 16_000, 12 * narrow.Steps);

        static string WideFile(int columns) => string.Join("\n", Enumerable.Range(-1, 21).Select(row =>
            string.Join(",", Enumerable.Range(0, columns).Select(column => (row, column) switch
            {
                (-1, _) => $"Feld {column}",
                (_, 0) => $"Group {row / 5}",
                (_, 1) => $"Item {row}",
                _ => $"{100 + ((row * column) % 7)}",
            }))));
    }

    [Fact]
    public void Merging_ten_times_the_columns_takes_at_most_twelve_times_the_steps()
    {
        var narrow = CountedReader.Merge(WideFile(20, "old"), WideFile(20, "new"));
        var wide = CountedReader.Merge(WideFile(200, "old"), WideFile(200, "new"));
        Assert.InRange(wide, 200_000, 12 * narrow);

        static string WideFile(int columns, string state)
        {
            var headers = string.Concat(Enumerable.Range(100, columns).Select(column => $",note {column}"));
            var cells = string.Concat(Enumerable.Repeat(",text", columns));
            return $"id,path,state{headers}\n" + string.Concat(Enumerable.Range(1, 1_000).Select(row => $"{row},Item {row},{state}{cells}\n"));
        }
    }

    [Theory]
    [InlineData(2, "{0}\tretired\t{0}\tOld {0}\tOld{0}\t{1}\n")]
    [InlineData(3, "{0}\tretired\t{0}\tTea\tTea\t{1}\t\t\tTea\n")]
    public void A_chain_of_successors_is_followed_once(int version, string line)
    {
        var (shortChain, longChain) = (Read(Few), Read(Many));
        Assert.Equal(("", 1), (longChain.Faults, longChain.Nodes));
        Assert.InRange(longChain.Steps, Many, 12 * shortChain.Steps);

        (long Steps, string Faults, int Nodes) Read(int length)
        {
            var retired = Enumerable.Range(Many + 1, length).Select(id => string.Format(CultureInfo.InvariantCulture, line, id, id - 1));
            return CountedReader.ReadLocked($"id,path\n{Many},Tea", $"taxonomy-lock {version}\n{Many}\tnode\t{Many}\tTea\tTea\n{string.Concat(retired)}");
        }
    }

    private static string FileOf(string shape, int count)
    {
        return shape switch
        {
            "one parent" => Rows("path", i => i == 0 ? "A" : $"A > N{i:D5}"),
            "duplicates" => Rows("path", _ => "A"),
            "one name" => Rows("id,path", i => $"{i + Many},A"),
            "orphan paths" => Rows("path", i => $"Parent {i:D5} > A"),
            "orphan keys" => Rows("id,parent_id,name", i => $"key{i:D5},kye{i:D5},N{i:D5}"),
            "one id" => Rows("id,path", i => $"1,N{i:D5}"),
            "self-parents" => Rows("id,parent_id,name", i => $"{i + Many},{i + Many},N{i:D5}"),
            "colliding names" => Rows("path", i => "A" + string.Concat($"{i:D5}".Select(digit => "!$()*=?^~@"[digit - '0']))),
            "unknown parents" => Rows("a,b,c", i => $"{i + Many},{(i == 0 ? "" : (i / 8) + Many)},Node {i:D5}"),
            "unknown codes" => Rows("a,b", i => $"{(i / 10) + Many}{(i % 10 == 0 ? "" : $".{i % 10}")},Node {i:D5}"),
            _ => Rows("id,name,children", i => $"{i + Many},N{i:D5},{(i == 0 ? "" : Many)}"),
        };

        string Rows(string header, Func<int, string> row) => string.Join("\n", Enumerable.Range(0, count).Select(row).Prepend(header));
    }
}
