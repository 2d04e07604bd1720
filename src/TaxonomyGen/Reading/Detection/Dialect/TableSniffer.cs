using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Dialect;

/// <summary>Finds a table's delimiter, by reading its first rows with each one that it might have.</summary>
internal sealed class TableSniffer
{
    public const int SampleRows = 300;

    private readonly ReadContext _context;

    // Where the rows start, which is after Excel's "sep=" line if there is one.
    private readonly int _start;
    private readonly List<DelimiterSample> _samples;

    public TableSniffer(ReadContext context)
    {
        _context = context;
        var declared = DeclaredDelimiter(context.Text.Source);
        if (declared is not null)
        {
            _start = context.Text.NextLine(0) ?? context.Text.Source.Length;
        }

        var usual = context.HasExtension(".tsv") ? "\t,;|" : ",;\t|";
        var delimiters = (context.Checked.Delimiter ?? declared)?.ToString() ?? usual;
        _samples = [.. delimiters.Select(delimiter => new DelimiterSample(context.Text, delimiter, Sample(delimiter).Table))];
    }

    public bool IsNamedAsTable => _context.HasExtension(".csv") || _context.HasExtension(".tsv");

    /// <summary>Whether nearly every row has several cells, or an option says that there are columns.</summary>
    public bool HasColumns =>
        IsDelimiterGiven || OptionsNameColumns || _samples.Exists(sample => sample.IsWide(IsNamedAsTable));

    private bool IsDelimiterGiven => _samples.Count == 1;

    private bool OptionsNameColumns =>
        _context.Options
            is { Header: true }
                or { LevelColumns.Count: > 0 }
                or { PathColumn: not null }
                or { IdColumn: not null }
                or { NameColumn: not null }
                or { DepthColumn: not null }
                or { ParentColumn: not null };

    /// <summary>Splits another kind of table, such as a map for <c>--map</c>, without applying the taxonomy's options.</summary>
    public static SplitText Split(TextStore text, CancellationToken cancellation)
    {
        var sniffer = new TableSniffer(ReadContext.Start(file: "", text, new TaxonomyOptions(), OptionFormatter.Flags, cancellation));

        // A pipe may also separate the names of a path, so it is the last choice. A row of a map may have only one cell.
        var delimiter = sniffer.BestDelimiter(sample => sample.Delimiter != '|' && SplitsPlainly(sample)) ?? sniffer.BestDelimiter(_ => true);
        return sniffer.ReadAll(delimiter!.Value);

        static bool SplitsPlainly(DelimiterSample sample) =>
            sample.SplitRows > 0 && (sample.IsWide(isNamedAsTable: false) || sample.SplitsWithoutSpace(row: 0));
    }

    /// <summary>Reads the table with the delimiter that reveals the most well-known headers. Returns null if none reveals any.</summary>
    public Sheet? ByHeaderWords()
    {
        var (delimiter, header) = _samples
            .Where(sample => sample == _samples[0] || sample.SplitRows > 0)
            .Select(sample => (sample.Delimiter, Header: new HeaderFinder(_context, sample.Table).ByWords(IsNamedAsTable)))
            .Where(found => found.Header is not null)
            .OrderByDescending(found => (found.Header!.Stated.Recognised, found.Header.Names.Count))
            .FirstOrDefault();
        if (header?.Names.Count == 1)
        {
            delimiter = SingleColumnDelimiter();
            header = new HeaderFinder(_context, Sample(delimiter).Table).ByWords(IsNamedAsTable);
        }

        return header is null ? null : Read(delimiter, header);
    }

    /// <summary>Reads the table with the delimiter that splits the most rows, and splits them most evenly.</summary>
    public Sheet ByContent()
    {
        var options = _context.Options;
        var mayBeRagged = options.Layout is TaxonomyLayout.Levels or TaxonomyLayout.Outline || options.LevelColumns.Count > 0;
        var delimiter = BestDelimiter(sample => mayBeRagged ? sample.SplitRows > 0 : sample.IsWide(IsNamedAsTable))
            ?? SingleColumnDelimiter();
        var (rows, problems) = Sample(delimiter);
        if (rows.Count == 0)
        {
            const string Message = "The file has no rows. Give it a header, such as 'id,path', and a row for each node.";
            throw new ReadFailedException(problems.FirstOrDefault() ?? new PendingDiagnostic(Fault.NotRecognised, default, Message));
        }

        return Read(delimiter, HeaderFinder.Find(_context, rows));
    }

    private static char? DeclaredDelimiter(string source)
    {
        const string Key = "sep=";
        var line = source.AsSpan().TrimStart('"');
        if (!line.StartsWith(Key, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        return line[Key.Length..] is [not ('\r' or '\n' or '"') and var delimiter, ..] ? delimiter : null;
    }

    /// <summary>Of the delimiters whose samples qualify, the one that splits the most rows, and splits them most evenly.</summary>
    private char? BestDelimiter(Func<DelimiterSample, bool> qualifies) =>
        _samples.Where(qualifies).OrderByDescending(sample => (sample.SplitRows, sample.RowsOfUsualWidth)).FirstOrDefault()?.Delimiter;

    private Sheet Read(char delimiter, TableHeader header) => SheetReader.Read(_context, ReadAll(delimiter), header, delimiter);

    private SplitText ReadAll(char delimiter) => new CsvReader(_context.Text, delimiter, _start).ReadAll(_context.Cancellation);

    private SplitText Sample(char delimiter) =>
        new CsvReader(_context.Text, delimiter, _start).ReadFirst(SampleRows, _context.Cancellation);

    /// <summary>
    /// Chooses the delimiter for a file with one column. <c>Oats, Rye</c> is one name that was saved without quotes, so no delimiter is
    /// used. A comma with no space after it is more likely an extra cell, which should be reported.
    /// </summary>
    private char SingleColumnDelimiter()
    {
        var usual = _samples[0].Delimiter;
        if (IsDelimiterGiven)
        {
            return usual;
        }

        if (_context.Checked.PathSeparator?.Trim() == "," || !_context.Text.Source.AsSpan(_start).Contains(usual))
        {
            return CsvReader.NoDelimiter;
        }

        var table = ReadAll(usual).Table;
        var whole = new DelimiterSample(_context.Text, usual, table);
        var hasExtraCell = table.Rows.Any(row => whole.SplitsWithoutSpace(row) && _context.Text[table[row, 0]] is not ['#', ..]);
        return hasExtraCell ? usual : CsvReader.NoDelimiter;
    }
}
