using System.Runtime.CompilerServices;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Reading.Sources;

/// <param name="Table">The rows of a text.</param>
/// <param name="Problems">Any quotes that are never closed, and any limit that stopped the reading.</param>
internal sealed record SplitText(Table Table, List<PendingDiagnostic> Problems);

/// <summary>Reads RFC 4180 text, and what spreadsheets and people make of it: any line end, padding and stray quotes.</summary>
internal sealed class CsvReader(TextStore text, char delimiter, int start)
{
    /// <summary>The delimiter of a file with one column.</summary>
    public const char NoDelimiter = '\0';

    private const int MaxRows = Limits.Nodes + Limits.TitleRows + 1;
    private const string QuoteAdvice = "Close it, and write a quote inside a quoted cell as two quotes.";

    private readonly string _source = text.Source;
    private readonly List<PendingDiagnostic> _problems = [];
    private int _at = start;

    public SplitText ReadAll(CancellationToken cancellation)
    {
        // Sized in advance: doubling an array of 64 million cells would not fit a small heap.
        var rest = _source.AsSpan(_at);
        var lineEnds = rest.Contains('\n') ? rest.Count('\n') : rest.Count('\r');
        var rows = Math.Min(lineEnds, MaxRows) + 1;
        var split = Read(new Table(rows, rows + rest.Count(delimiter)), MaxRows + 1, cancellation);
        if (split.Table.Count > MaxRows)
        {
            _problems.Add(PendingDiagnostic.TooMany("rows", Limits.Nodes, split.Table[MaxRows, 0]));
        }

        return split;
    }

    public SplitText ReadFirst(int rows, CancellationToken cancellation) => Read(new Table(), rows, cancellation);

    private SplitText Read(Table table, int maxRows, CancellationToken cancellation)
    {
        while (_at < _source.Length && table.Count < maxRows)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!TryReadRow(table))
            {
                table.DiscardRow();
                _problems.Add(PendingDiagnostic.TooMany("columns", Limits.Columns, new Cell(_at, 0)));
                break;
            }

            table.EndRowUnlessBlank();
        }

        return new SplitText(table, _problems);
    }

    private bool TryReadRow(Table table)
    {
        for (var count = 0; count < Limits.Columns; count++)
        {
            var cell = ReadRaw();
            var isClean = cell.IsEmpty || (IsPlain(_source[cell.Start]) && IsPlain(_source[cell.End - 1]));
            table.Add(isClean ? cell : Clean(cell));
            var endsRow = _at >= _source.Length || _source[_at] != delimiter;
            if (endsRow)
            {
                _at += _source.AsSpan(_at) is ['\r', '\n', ..] ? 2 : 1;
                return true;
            }

            _at++;
        }

        return false;
    }

    /// <summary>Whether a character at the edge of a cell is certainly no padding, quote or formula guard.</summary>
    private static bool IsPlain(char c) => c is > '\'' and < '\u007F' and not '=';

    private Cell Clean(Cell cell)
    {
        cell = text.Trim(cell);
        if (!cell.IsEmpty && _source[cell.Start] == '"' && !TryReadQuoted(ref cell))
        {
            // The cell ends where it would without the quote, so that the other rows are read as before the fault.
            var message = $"The quote that opens {Quote.Of(text[cell])} is never closed. {QuoteAdvice}";
            _problems.Add(new PendingDiagnostic(Fault.Unreadable, cell.Slice(0, 1), message));
            cell = text.Trim(cell.Slice(1));
        }

        return FormulaGuard.Remove(text, cell);
    }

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
            close = _source.IndexOf('"', close + 2);
            escaped = true;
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

        // Text follows the closing quote. If that is on a later line, the quote most likely opens another cell, and this one is unclosed.
        if (text[content].IndexOfAny('\r', '\n') >= 0)
        {
            return false;
        }

        // On the same line the quotes are part of the text: "Big" tools, or "12" pipe".
        _at = end;
        cell = text.Trim(new Cell(cell.Start, ReadRaw().End - cell.Start));
        var hasInnerQuote = text[cell].Count('"') % 2 == 1 || text[cell][^2] == '"' || char.IsWhiteSpace(_source[close - 1]);
        if (text[cell][^1] == '"' && hasInnerQuote)
        {
            cell = text.Trim(cell.Slice(1, cell.Length - 2));
        }

        return true;
    }

    private bool EndsCell(char c) => c == delimiter || c is '\r' or '\n';

    private Cell Unescape(Cell content) => text.Add(CellText.Normalise(text.String(content).Replace("\"\"", "\"")), content);
}
