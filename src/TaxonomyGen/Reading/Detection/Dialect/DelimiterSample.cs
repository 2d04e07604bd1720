using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Dialect;

/// <summary>The rows of a text as one delimiter splits them.</summary>
internal sealed class DelimiterSample(TextStore text, char delimiter, Table table)
{
    public char Delimiter => delimiter;

    public Table Table => table;

    /// <summary>The number of rows with several cells.</summary>
    public int SplitRows => table.Rows.Count(IsSplit);

    public int RowsOfUsualWidth => CountOfUsualWidth(table.Rows);

    /// <summary>Whether this delimiter splits the rows into columns. Leading rows with one cell are allowed as titles.</summary>
    /// <param name="isNamedAsTable">Whether the file's extension is <c>.csv</c> or <c>.tsv</c>.</param>
    public bool IsWide(bool isNamedAsTable)
    {
        // If every row splits into the same number of cells, it is a table, even if most cells are empty.
        if (
            delimiter is not ('|' or '\t')
            && table.Count > 1
            && RowsOfUsualWidth == table.Count
            && table.Rows.All(SplitsWithoutSpace)
        )
        {
            return true;
        }

        var maxTitles = Math.Min(Limits.TitleRows, table.Count / 2);
        var body = table.Rows.SkipWhile(row => row < maxTitles && table.Filled(row) < 2).ToList();
        if (
            !Fraction.IsNearlyAll(body.Count(IsSplit), body.Count)
            || !Fraction.IsMost(body.Count(row => table.Filled(row) > 1), body.Count)
        )
        {
            return false;
        }

        // Pipes that split the rows unevenly, or that start a row, are path separators.
        var even = CountOfUsualWidth(body);
        if (delimiter == '|')
        {
            return even == body.Count && table.Filled(0) > 1;
        }

        // A comma followed by a space is usually part of a name, unless every row has the same number of them.
        var isInProse = delimiter is ',' or ';' && !body.Exists(SplitsWithoutSpace);
        return !isInProse || (isNamedAsTable && even == table.Count);
    }

    /// <summary>Whether a row's second cell comes directly after the delimiter.</summary>
    public bool SplitsWithoutSpace(int row) => IsSplit(row) && text.Source[text.OriginOf(table[row, 1]).Start - 1] != ' ';

    private bool IsSplit(int row) => table[row].Length > 1;

    private int CountOfUsualWidth(IEnumerable<int> rows) =>
        rows.GroupBy(row => table[row].Length).Select(same => same.Count()).DefaultIfEmpty().Max();
}
