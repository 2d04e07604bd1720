using TaxonomyGen.Core;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Dialect;

/// <summary>Finds the header row among the first rows of a table.</summary>
internal sealed class HeaderFinder(ReadContext context, Table sample)
{
    private readonly TextStore _text = context.Text;
    private readonly TaxonomyOptions _options = context.Options;

    private bool ExpectsLevels => _options.Layout is TaxonomyLayout.Levels or TaxonomyLayout.Outline;

    /// <summary>The header row of a table whose delimiter is settled. Its roles may be incomplete.</summary>
    public static TableHeader Find(ReadContext context, Table table)
    {
        var finder = new HeaderFinder(context, table.Take(TableSniffer.SampleRows));
        return finder.ByWords(mayHaveTitles: false) ?? finder.ByContent();
    }

    /// <summary>Finds the row whose well-known headers state a layout, skipping any titles. Returns null if there is none.</summary>
    public TableHeader? ByWords(bool mayHaveTitles)
    {
        if (_options.Header == false)
        {
            return null;
        }

        // A row of one word can be a title above the real header, or a node in a list that has no header.
        TableHeader? oneWord = null;
        foreach (var row in sample.Rows.Take(Limits.TitleRows).Where(row => !IsLoneComment(row)))
        {
            var header = At(row);
            if (!header.Stated.IsComplete || header.Stated.Recognised == 0 || IsAmongData(row, header))
            {
                continue;
            }

            if (sample.Filled(row) != 1)
            {
                return header.Stated.Recognised > 1 ? header : oneWord ?? header;
            }

            if (oneWord is null && CanBeOneWordHeader(row, mayHaveTitles))
            {
                oneWord = header;
            }
        }

        return oneWord;
    }

    /// <summary>Finds the header by what the rows look like, when no row has well-known headers. The roles may be incomplete.</summary>
    private TableHeader ByContent()
    {
        var start = sample.Rows.FirstOrNull(row => !IsLoneComment(row)) ?? (sample.Count - 1);
        var rows = sample.Rows.Skip(start);
        var first = rows.Take(Limits.TitleRows).FirstOrNull(row => ExpectsLevels || !IsTitle(row)) ?? start;
        var width = rows.Max(row => sample[row].Length);

        var named = At(first);
        var namesColumns = named.Stated.Recognised > 0 || named.Stated.MissingColumn is not null;
        var hasHeader = _options.Header ?? (namesColumns || !LooksLikeData(first));
        var header = hasHeader
            ? named with { Stated = new RoleFinder(context, named.Names).FindOrTakeInOrder(hasHeader: true) }
            : Numbered(start, width);
        if (!hasHeader || width > 1 || !CouldBeRoot(header))
        {
            return header;
        }

        // If the second row is indented, the first row is its parent and not a header.
        if (first + 1 < sample.Count && Indentation.OfCell(_text, sample[first + 1, 0]) > Indentation.OfCell(_text, sample[first, 0]))
        {
            return Numbered(start, width);
        }

        var choice = $"{context.OptionText("Header", "true")} or {context.OptionText("Header", "false")}";
        var message = $"{Quote.Of(header.Names[0])} in the first row could be a header or a node. Set {choice}.";
        throw new ReadFailedException(Fault.NotRecognised, sample[first, 0], message);
    }

    /// <summary>A title has one cell, or clearly fewer than a full row below it that could be the header.</summary>
    private bool IsTitle(int row)
    {
        var next = row + 1;
        var isAboveFullRow = next < sample.Count && sample.Filled(next) == sample[next].Length;
        var isShort = isAboveFullRow && sample.Filled(row) < sample.Filled(next) - 1 && _options.Header != false;
        return sample.Filled(row) == 1 || (isShort && !LooksLikeData(next) && !LooksLikeData(row));
    }

    /// <summary>
    /// Whether a row with header words is really data, such as a category called "Breadcrumbs". It is data if it follows several rows that
    /// are as full, or follows one similar row and holds a number or a repeated name.
    /// </summary>
    private bool IsAmongData(int row, TableHeader header)
    {
        const int Several = 3;
        var above = Enumerable.Range(0, row).Reverse().TakeWhile(IsLikeIt).ToList();
        if (above.Count == 0 || _options.Header is not null)
        {
            return false;
        }

        var followsTable = above.Count(other => sample.Filled(other) >= sample.Filled(row)) >= Several;
        var isWellKnown = header.Stated.Recognised >= sample.Filled(row);
        return isWellKnown ? followsTable && row == sample.Count - 1 : followsTable || LooksLikeData(row);

        bool IsLikeIt(int other) => sample.Filled(other) > 1 && sample[other].Length == sample[row].Length && !IsComment(other);
    }

    private bool CanBeOneWordHeader(int row, bool mayHaveTitles)
    {
        var rowsAbove = Enumerable.Range(0, row);
        if (mayHaveTitles)
        {
            return rowsAbove.All(above => IsComment(above) || !LooksLikeData(above));
        }

        return (_options.Header is not null || !LooksLikeData(row)) && rowsAbove.All(IsComment);
    }

    /// <summary>Whether the first cell of a one-column file could be either an unknown header or a root without children.</summary>
    private bool CouldBeRoot(TableHeader header) =>
        _options.Header is null
        && header.Stated is { MissingColumn: null, Recognised: 0 }
        && !HeaderWords.PossiblePath.Concat(HeaderWords.Name).Contains(HeaderText.Key(header.Names[0]));

    private bool LooksLikeData(int row) =>
        Enumerable.Range(0, sample[row].Length).Any(column => IsValue(row, column)) || (ExpectsLevels && StartsOutline(row));

    /// <summary>Whether a cell is data: a number, a path, a code, or a text that comes again further down.</summary>
    private bool IsValue(int row, int column)
    {
        var cell = _text.String(sample[row, column]);
        var isNumber = cell.Any(char.IsDigit) && !cell.Any(char.IsLetter);
        var isPath = cell.Contains(" > ") || cell is ['|' or '/', ..];
        if (isNumber || isPath || IsCodeLikeThoseBelow(cell, row, column))
        {
            return true;
        }

        // A file that was pasted twice has its whole header again.
        var others = sample.Rows.Skip(row + 1).Where(below => sample[row].Length == 1 || !sample.AreSame(_text, row, below));
        return cell.Length > 0 && others.Any(below => Extends(_text[sample[below, column]], cell));

        static bool Extends(ReadOnlySpan<char> other, string cell) =>
            other.StartsWith(cell) && other[cell.Length..].TrimStart() is [] or ['>' or '|' or '/' or '\\' or ':' or '.', ..];
    }

    /// <summary>
    /// Whether a cell is a code like those below it: <c>K10</c> above <c>K11</c> is, but <c>SKU</c> above <c>SKU1</c> is not.
    /// </summary>
    private bool IsCodeLikeThoseBelow(string cell, int row, int column)
    {
        var below = sample
            .Rows.Skip(row + 1)
            .Select(other => _text.String(sample[other, column]))
            .Where(other => other.Length > 0)
            .ToList();
        if (!CellKinds.MayBeCode(cell) || !Fraction.IsMost(below.Count(CellKinds.MayBeCode), below.Count))
        {
            return false;
        }

        var pattern = PatternOf(cell);
        var isExtended = below.Exists(other => other.StartsWith(cell, StringComparison.Ordinal));
        if (cell.Any(char.IsDigit))
        {
            return isExtended || below.Exists(other => PatternOf(other) == pattern && other[0] == cell[0]);
        }

        var hasFellowRoot = below.Exists(other => other.Length == cell.Length && other.All(char.IsLetter));
        return isExtended && (cell.Length == 1 || hasFellowRoot);

        static string PatternOf(string code) => string.Concat(code.Select(c => char.IsDigit(c) ? '0' : c));
    }

    /// <summary>Whether a row is the first node of an outline: it has empty cells, or the next row starts further right.</summary>
    private bool StartsOutline(int row)
    {
        if (sample.Filled(row) < sample[row].Length)
        {
            return true;
        }

        var next = row + 1;
        return next < sample.Count && (sample[next, 0].IsEmpty || sample[next].Length > sample[row].Length);
    }

    private bool IsComment(int row) => _text[sample[row, 0]] is ['#', ..];

    private bool IsLoneComment(int row) => IsComment(row) && sample.Filled(row) == 1;

    private TableHeader At(int row)
    {
        // pandas calls a column without a header "Unnamed: 3".
        var headers = Array.ConvertAll(sample[row].ToArray(), cell =>
            _text[cell].StartsWith("Unnamed: ") ? "" : _text.String(cell)
        );

        // Some exporters start the header row with a '#'.
        if (headers is [['#', .. var first], _, ..] && HeaderWords.Id.Concat(HeaderWords.Path).Contains(HeaderText.Key(first)))
        {
            headers[0] = first.Trim();
        }

        return new TableHeader(row, row + 1, headers, new RoleFinder(context, headers).Find());
    }

    private TableHeader Numbered(int firstRow, int width)
    {
        string[] headers = [.. Enumerable.Range(1, width).Select(number => $"Column {number}")];
        return new TableHeader(Row: null, firstRow, headers, new RoleFinder(context, headers).FindOrTakeInOrder(hasHeader: false));
    }
}
