using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Detection.Dialect;

/// <summary>Tells the rows that hold data from comments, rulers, row counts and repeated headers.</summary>
internal sealed class DataRows(TextStore text, Table table, TableHeader heading)
{
    private readonly Cell[] _header = heading.HeaderRow is { } row ? table[row].ToArray() : [];

    /// <param name="fewestCells">The number of cells that a row of data has at least.</param>
    public int[] Find(int fewestCells)
    {
        var hasRuler = _header.Length > 0 && heading.FirstRow < table.Count && IsRuler(heading.FirstRow);
        var first = hasRuler ? heading.FirstRow + 1 : heading.FirstRow;
        var rows = new Buffer<int>(Math.Max(1, table.Count - first));
        var startsWithId = heading.Roles.Id == 0;
        for (var row = first; row < table.Count; row++)
        {
            var cells = table[row];
            var isLone = cells.Length == 1 && fewestCells > 1;
            var isComment = text[cells[0]] is ['#', .. var rest] && (isLone || (startsWithId && rest is [' ', ..]));
            var isRowCount = row == table.Count - 1 && (isLone || hasRuler) && IsRowCount(row);
            if (!isComment && !isRowCount && !RepeatsHeader(cells))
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

    /// <summary>Joined files, and exports made for printing, have the header again further down.</summary>
    private bool RepeatsHeader(Span<Cell> cells)
    {
        var same = cells.Length == _header.Length && _header.Length > 1;
        for (var i = 0; same && i < _header.Length; i++)
        {
            same = text.Same(cells[i], _header[i]);
        }

        return same;
    }
}
