using CsCheck;
using Xunit.Abstractions;

namespace TaxonomyGen.Tests;

public class ContentPropertyTests(ITestOutputHelper output)
{
    private static readonly string[] OddCells = ["", "NA", "x", "0", "1", "99999", "1.1", "#DIV/0!", "Path", "Name", "a/b", "Gift card", "  Deep", "-"];

    [Fact]
    public void A_table_is_read_rightly_or_refused_and_its_printed_reading_gives_the_same_tree()
    {
        List<string> refused = [];
        var all = 0;
        UnknownTable.Any.Check(500, table =>
        {
            all++;
            var read = Read.Text(table.Csv());
            if (!read.HasTree)
            {
                Assert.Equal("TAX008", read.Diagnostics.Single().Id);
                refused.Add(table.Layout);
                return;
            }

            Assert.Equal(table.Paths.Order(), PathsOf(read));
            var pinned = Read.Text(table.Csv(), Read.OptionsIn(read.Message));
            Assert.Equal(read.Taxonomy.Select(Describe), pinned.Clean().Select(Describe));
        });
        output.WriteLine($"{all - refused.Count} of {all} need no option. Refused: {string.Join(", ", refused.CountBy(layout => layout))}");
        Assert.InRange(refused.Count, 0, all / 10);
    }

    [Fact]
    public void Neither_the_order_of_the_rows_nor_the_way_of_saving_changes_the_reading() =>
        Gen.Select(UnknownTable.Any, Seeded.Pick(';', '\t'), Seeded.Pick("\r\n", "\r"), Seeded.Pick(Encoding.UTF8, Encoding.Unicode)).Check(200, drawn =>
        {
            var (table, delimiter, lineEnd, encoding) = drawn;
            var saved = table.FollowsRowOrder ? table : table with { Rows = [table.Rows[0], .. table.Rows.Skip(1).Reverse()] };
            var first = Read.Text(table.Csv());
            var second = Read.Bytes([.. encoding.Preamble, .. encoding.GetBytes(saved.Csv(delimiter, lineEnd))]);
            Assert.Equal(first.Faults, second.Faults);
            if (first.HasTree)
            {
                Assert.Equal(first.Taxonomy.Select(Describe).Order(), second.Taxonomy.Select(Describe).Order());
            }
        });

    /// <summary>The reading is pinned, so that the warning about the guess cannot stand in for one about the row.</summary>
    [Fact]
    public void One_more_row_is_a_node_or_a_diagnostic_and_changes_no_other_in_silence() =>
        Gen.Select(UnknownTable.Any, Seeded.Pick(OddCells).Array[8]).Check(1000, drawn =>
        {
            var (table, cells) = drawn;
            var before = Read.Text(table.Csv());
            var row = cells[..table.Rows[0].Length];
            if (!before.HasTree || row.All(cell => cell.Length == 0))
            {
                return;
            }

            var after = Read.Text((table with { Rows = [.. table.Rows, row] }).Csv(), Read.OptionsIn(before.Message));
            if (after.Diagnostics.Count == 0)
            {
                Assert.Equal(table.Rows.Length, after.Taxonomy.Rows.Count);
                Assert.Subset(after.Taxonomy.Select(Describe).ToHashSet(), before.Taxonomy.Select(Describe).ToHashSet());
            }
        });

    [Fact]
    public void One_more_row_hardly_ever_changes_the_guess()
    {
        var changed = 0;
        var all = 0;
        Gen.Select(UnknownTable.Any, Seeded.Pick(OddCells).Array[8]).Check(300, drawn =>
        {
            var (table, cells) = drawn;
            var after = Read.Text((table with { Rows = [.. table.Rows, cells[..table.Rows[0].Length]] }).Csv());
            all++;
            if (!after.HasTree || table.Paths.Except(PathsOf(after)).Any())
            {
                changed++;
                return;
            }

            // The guess stands, so any error is about the new row.
            var errors = after.Diagnostics.Where(found => found.Severity == TaxonomySeverity.Error);
            Assert.All(errors, error => Assert.Equal(table.Rows.Length + 1, error.Line));
        });
        output.WriteLine($"{changed} of {all} changed.");
        Assert.InRange(changed, 0, all / 20);
    }

    private static IEnumerable<string> PathsOf(Read read) => read.Taxonomy.Select(node => string.Join("/", node.ToPath().Steps)).Order();

    private static string Describe(TaxonomyNode<long> node) =>
        $"{node.Id} {node.ParentId} {node.Name} {string.Join(" ", node.Tree.Columns.Select(column => $"{node[column.Name]}"))}";
}
