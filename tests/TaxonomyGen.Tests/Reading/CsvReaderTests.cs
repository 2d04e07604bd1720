using CsCheck;
using nietras.SeparatedValues;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Tests;

public class CsvReaderTests
{
    [Fact]
    public void It_agrees_with_Sep_on_well_formed_text()
    {
        var cell = Seeded.Pick("a", "é", " ", ",", ";", "\"", "\n", "\t", "1").Array[0, 5].Select(parts => string.Concat(parts));
        Gen.Select(cell.Array[3].Array[1, 8], Seeded.Pick(',', ';', '\t'), Seeded.Pick("\n", "\r\n")).Check(500, drawn =>
        {
            var (rows, delimiter, lineEnd) = drawn;
            var csv = RandomTree.Csv(rows, delimiter, lineEnd);
            List<string[]> expected = [];
            using var sep = Sep.New(delimiter).Reader(options => options with { HasHeader = false, Unescape = true }).FromText(csv);
            foreach (var row in sep)
            {
                expected.Add([row[0].ToString().Trim(), row[1].ToString().Trim(), row[2].ToString().Trim()]);
            }

            var text = new TextStore(csv);
            var (table, problems) = new CsvReader(text, delimiter, 0).ReadAll(CancellationToken.None);
            Assert.Empty(problems);
            Assert.Equal(expected.Where(row => row.Any(value => value.Length > 0)), Enumerable.Range(0, table.Count).Select(row => Array.ConvertAll(table[row].ToArray(), text.String)));
        });
    }

    [Fact]
    public void Every_cell_knows_its_line_and_column()
    {
        var text = new TextStore(string.Concat(Enumerable.Repeat("a,b\r\n", 200)) + "x, \"y\"\"\nz\",w");
        var table = new CsvReader(text, ',', 0).ReadAll(CancellationToken.None).Table;
        Assert.Equal([(201, 1), (201, 5), (202, 4)], table[200].ToArray().Select(cell => text.Locate(text.OriginOf(cell).Start)));
    }
}
