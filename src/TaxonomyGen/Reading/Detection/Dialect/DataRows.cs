using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Detection.Dialect;

/// <summary>Finds the data rows, skipping comments, rulers, row counts and repeated headers.</summary>
internal sealed class DataRows(TextStore text, Table table, TableHeader header)
{
    /// <param name="fewestCells">The number of cells that a row of data has at least.</param>
    public int[] Find(int fewestCells)
    {
        var hasRuler = header.Row is not null && header.FirstDataRow < table.Count && IsRuler(header.FirstDataRow);
        var first = hasRuler ? header.FirstDataRow + 1 : header.FirstDataRow;
        var rows = new Buffer<int>(Math.Max(1, table.Count - first));
        var startsWithId = header.Stated.Roles.Id == 0;
        for (var row = first; row < table.Count; row++)
        {
            var cells = table[row];
            var isLone = cells.Length == 1 && fewestCells > 1;
            var isComment = text[cells[0]] is ['#', .. var rest] && (isLone || (startsWithId && rest is [' ', ..]));
            var isRowCount = row == table.Count - 1 && (isLone || hasRuler) && IsRowCount(row);

            // Joined files, and exports made for printing, have the header again further down.
            var repeatsHeader = cells.Length > 1 && header.Row is { } headerRow && table.AreSame(text, row, headerRow);
            if (!isComment && !isRowCount && !repeatsHeader)
            {
                rows.Add(row);
            }
        }

        return rows.Finish();
    }

    /// <summary>The dashes that a query tool or Markdown puts under the header.</summary>
    private bool IsRuler(int row)
    {
        var cells = Array.ConvertAll(table[row].ToArray(), text.String);
        return cells.All(cell => cell.AsSpan().Trim("-=+:").IsEmpty) && cells.Any(cell => cell.Length > 2);
    }

    /// <summary>As in <c>(2 rows affected)</c>.</summary>
    private bool IsRowCount(int row) => table.Filled(row) == 1 && text[table[row, 0]] is ['(', >= '0' and <= '9', .., ')'];
}
