using System.Runtime.CompilerServices;

namespace TaxonomyGen.Rows;

/// <summary>Reads RFC 4180 text, and what spreadsheets and people make of it: any line end, padding and stray quotes.</summary>
internal sealed class CsvReader(TextStore text, char delimiter, int start)
{
    /// <summary>The delimiter of a file with one column.</summary>
    public const char NoDelimiter = '\0';

    private const int MaxRows = Limits.Nodes + Limits.TitleRows + 1;

    private readonly string _source = text.Source;
    private int _at = start;

    public Table ReadAll(CancellationToken cancellation)
    {
        // Sized in advance: doubling an array of 64 million cells would not fit a small heap.
        var rest = _source.AsSpan(_at);
        var lines = (rest.Count('\n') is > 0 and var feeds ? feeds : rest.Count('\r')) + 1;
        var rows = Math.Min(lines, MaxRows + 1);
        var table = Read(new Table(rows, rows + rest.Count(delimiter)), MaxRows + 1, cancellation);
        if (table.Count > MaxRows)
        {
            table.Problem = Limits.TooMany("rows", Limits.Nodes, table[table.Count - 1, 0]);
        }

        return table;
    }

    public Table ReadFirst(int rows, CancellationToken cancellation) => Read(new Table(), rows, cancellation);

    private Table Read(Table table, int maxRows, CancellationToken cancellation)
    {
        while (_at < _source.Length && table.Count < maxRows && table.Problem is null)
        {
            cancellation.ThrowIfCancellationRequested();
            table.Problem = ReadRow(table);
            if (table.Problem is null)
            {
                table.EndRowUnlessBlank();
            }
        }

        table.DiscardRow();
        return table;
    }

    private Refusal? ReadRow(Table table)
    {
        for (var count = 0; count < Limits.Columns; count++)
        {
            var from = _at;
            var cell = ReadRaw();
            if (!cell.IsEmpty && !(IsPlain(_source[from]) && IsPlain(_source[_at - 1])) && !TryClean(ref cell))
            {
                return Unclosed(cell);
            }

            table.Add(cell);
            if (_at++ >= _source.Length || _source[_at - 1] != delimiter)
            {
                _at += _at < _source.Length && _source[_at - 1] == '\r' && _source[_at] == '\n' ? 1 : 0;
                return null;
            }
        }

        return Limits.TooMany("columns", Limits.Columns, new Cell(_at, 0));
    }

    /// <summary>Whether a character at the edge of a cell is certainly no padding, quote or formula guard.</summary>
    private static bool IsPlain(char c) => c is > '\'' and < '\u007F' and not '=';

    private bool TryClean(ref Cell cell)
    {
        cell = text.Trim(cell);
        if (!cell.IsEmpty && _source[cell.Start] == '"' && !TryReadQuoted(ref cell))
        {
            return false;
        }

        cell = FormulaGuard.Remove(text, cell);
        return true;
    }

    private Refusal Unclosed(Cell cell) =>
        new(
            Fault.Unreadable,
            cell.Slice(0, 1),
            $"The quote that opens {Quote.Of(text[cell])} is never closed, so the rows after it cannot be read. "
                + "Close it, and write a quote inside a quoted cell as two quotes."
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Cell ReadRaw()
    {
        var length = _source.AsSpan(_at).IndexOfAny(delimiter, '\r', '\n');
        var cell = new Cell(_at, length < 0 ? _source.Length - _at : length);
        _at = cell.End;
        return cell;
    }

    /// <param name="cell">On entry, the cell as read without regard to quotes.</param>
    private bool TryReadQuoted(ref Cell cell)
    {
        var from = cell.Start + 1;
        var close = _source.IndexOf('"', from);
        var escaped = false;
        while (close >= 0 && close + 1 < _source.Length && _source[close + 1] == '"')
        {
            (close, escaped) = (_source.IndexOf('"', close + 2), true);
        }

        if (close < 0)
        {
            return false;
        }

        var content = new Cell(from, close - from);
        var end = close + 1;
        while (end < _source.Length && !EndsCell(_source[end]) && TextStore.IsPadding(_source[end]))
        {
            end++;
        }

        if (end == _source.Length || EndsCell(_source[end]))
        {
            _at = end;
            cell = text.Trim(escaped || text[content].Contains('\r') ? Unescape(content) : content);
            return true;
        }

        // Text follows the quote. On a later line it is most likely the opening of another cell, and this one was left open.
        if (text[content].IndexOfAny('\r', '\n') >= 0)
        {
            return false;
        }

        // On the same line the quotes are part of the text: "Big" tools, or "12" pipe".
        _at = end;
        cell = text.Trim(new Cell(cell.Start, ReadRaw().End - cell.Start));
        if (
            text[cell][^1] == '"'
            && (text[cell].Count('"') % 2 == 1 || text[cell][^2] == '"' || char.IsWhiteSpace(_source[close - 1]))
        )
        {
            cell = text.Trim(cell.Slice(1, cell.Length - 2));
        }

        return true;
    }

    private bool EndsCell(char c) => c == delimiter || c is '\r' or '\n';

    // A line break inside a cell is always LF, so that a checkout's line ends cannot change a constant or an id.
    private Cell Unescape(Cell content) =>
        text.Add(text.String(content).Replace("\"\"", "\"").Replace("\r\n", "\n").Replace('\r', '\n'), content);
}
