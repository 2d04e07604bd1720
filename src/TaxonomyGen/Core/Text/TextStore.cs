using System.Runtime.CompilerServices;
using TaxonomyGen.Core.Collections;

namespace TaxonomyGen.Core.Text;

/// <summary>
/// The text of a file, followed by the values that had to be rewritten, such as a cell with an escaped quote. The stages pass around
/// <see cref="Cell"/> ranges of this text instead of strings.
/// </summary>
internal sealed class TextStore(string source)
{
    private readonly Buffer<char> _rewritten = new();
    private readonly List<int> _rewrittenStarts = [];
    private readonly List<Cell> _rewrittenOrigins = [];

    // The start of every 64th line. A full index would be larger than a file of empty lines.
    private const int LinesPerMark = 64;
    private List<int>? _lineMarks;

    public string Source => source;

    /// <summary>Where the source has come from, if it was made from a file in another format.</summary>
    public SourceMap? Map { get; init; }

    public ReadOnlySpan<char> this[Cell cell]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            cell.Start <= source.Length
                ? source.AsSpan(cell.Start, cell.Length)
                : _rewritten.Span.Slice(cell.Start - source.Length - 1, cell.Length);
    }

    public string String(Cell cell) => this[cell].ToString();

    public bool Same(Cell a, Cell b) => a.Length == b.Length && (a.Start == b.Start || this[a].SequenceEqual(this[b]));

    /// <summary>Returns a copy in which existing cells stay valid. Text added to the copy does not affect this store.</summary>
    public TextStore Copy()
    {
        var copy = new TextStore(source) { Map = Map };
        copy._rewritten.AddRange(_rewritten.Span);
        copy._rewrittenStarts.AddRange(_rewrittenStarts);
        copy._rewrittenOrigins.AddRange(_rewrittenOrigins);
        return copy;
    }

    /// <summary>Stores rewritten text. Diagnostics about it point to <paramref name="origin"/>.</summary>
    public Cell Add(ReadOnlySpan<char> text, Cell origin)
    {
        var cell = new Cell(source.Length + 1 + _rewritten.Count, text.Length);
        origin = OriginOf(origin);
        if (text.IsEmpty)
        {
            return new Cell(origin.Start, 0);
        }

        _rewrittenStarts.Add(cell.Start);
        _rewrittenOrigins.Add(origin);
        _rewritten.AddRange(text);
        return cell;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cell Trim(Cell cell)
    {
        var text = this[cell];
        var start = 0;
        var end = text.Length;
        while (start < end && IsPadding(text[start]))
        {
            start++;
        }

        while (end > start && IsPadding(text[end - 1]))
        {
            end--;
        }

        return cell.Slice(start, end - start);
    }

    /// <summary>White space, or the byte-order mark that joining two files leaves in the middle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPadding(char c) => c is <= ' ' or >= '\u0085' && (char.IsWhiteSpace(c) || c == '\uFEFF');

    public Cell OriginOf(Cell cell) =>
        cell.Start <= source.Length ? cell : _rewrittenOrigins[_rewrittenStarts.LastAtOrBefore(cell.Start)];

    /// <summary>What a message calls a cell's place, such as "line 3".</summary>
    public string PlaceOf(Cell cell)
    {
        var offset = OriginOf(cell).Start;
        return Map?.NameOf(offset) ?? $"line {Locate(offset).Line}";
    }

    /// <summary>The line and column of an offset in the source, both counted from 1.</summary>
    public (int Line, int Column) Locate(int offset)
    {
        if (Map is not null)
        {
            return Map.Locate(offset);
        }

        _lineMarks ??= [.. Lines().Where((_, number) => number % LinesPerMark == 0).Select(line => line.Start)];
        var mark = _lineMarks.LastAtOrBefore(offset);
        var line = mark * LinesPerMark;
        var start = _lineMarks[mark];
        while (NextLine(start) is { } next && next <= offset)
        {
            line++;
            start = next;
        }

        return (line + 1, offset - start + 1);
    }

    /// <summary>Each line with its line end. After a final line end comes an empty line.</summary>
    public IEnumerable<Cell> Lines()
    {
        var start = 0;
        while (NextLine(start) is { } next)
        {
            yield return new Cell(start, next - start);
            start = next;
        }

        yield return new Cell(start, source.Length - start);
    }

    /// <summary>Where the line after the one at <paramref name="offset"/> starts, or null in the last line.</summary>
    public int? NextLine(int offset)
    {
        var length = source.AsSpan(offset).IndexOfAny('\r', '\n');
        if (length < 0)
        {
            return null;
        }

        var end = offset + length;
        return source.AsSpan(end).StartsWith("\r\n") ? end + 2 : end + 1;
    }
}
