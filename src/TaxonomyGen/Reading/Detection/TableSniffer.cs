namespace TaxonomyGen.Layouts;

/// <summary>Finds a table's delimiter, by reading its first rows with each one that it might have.</summary>
internal sealed class TableSniffer
{
    public const int SampleRows = 300;

    private readonly ReadContext _context;
    private readonly int _start;
    private readonly List<(char Delimiter, Table Rows)> _samples;

    public TableSniffer(ReadContext context)
    {
        _context = context;
        var source = context.Text.Source.AsSpan();
        var declaration = source.TrimStart('"');
        char? declared =
            declaration.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && declaration[4..] is [not ('\r' or '\n' or '"'), ..]
                ? declaration[4]
                : null;
        _start =
            declared is null ? 0
            : context.Text.NextLine(0) is >= 0 and var next ? next
            : source.Length;
        var delimiters =
            (context.Checked.Delimiter ?? declared)?.ToString() ?? (context.HasExtension(".tsv") ? "\t,;|" : ",;\t|");
        _samples = [.. delimiters.Select(delimiter => (delimiter, Sample(delimiter)))];
    }

    public bool IsNamedAsTable => _context.HasExtension(".csv") || _context.HasExtension(".tsv");

    /// <summary>Whether nearly every row has several cells, or an option says that there are columns.</summary>
    public bool HasColumns =>
        _samples.Count == 1
        || _context.Options.Header == true
        || _context.Options.LevelColumns.Count > 0
        || (
            _context.Options.PathColumn
            ?? _context.Options.IdColumn
            ?? _context.Options.NameColumn
            ?? _context.Options.ParentColumn
        )
            is not null
        || _samples.Exists(sample => IsWide(sample.Delimiter, sample.Rows));

    public Sheet? ByHeaderWords()
    {
        var best = _samples
            .Where((sample, i) => i == 0 || SplitRows(sample.Rows) > 0)
            .Select(sample => (sample.Delimiter, Heading: new HeaderFinder(_context, sample.Rows).ByWords(IsNamedAsTable)))
            .Where(found => found.Heading is not null)
            .OrderByDescending(found => (found.Heading!.Roles.Recognised, found.Heading.Headers.Length))
            .FirstOrDefault();
        if (best.Heading?.Headers.Length == 1 && LoneColumnDelimiter() is var lone)
        {
            best = (lone, new HeaderFinder(_context, Sample(lone)).ByWords(IsNamedAsTable));
        }

        return best.Heading is null ? null : Read(best.Delimiter, best.Heading);
    }

    public Sheet ByContent()
    {
        var ragged =
            _context.Options.Layout is TaxonomyLayout.Levels or TaxonomyLayout.Outline || _context.Options.LevelColumns.Count > 0;
        var delimiter =
            _samples
                .Where(sample => ragged ? SplitRows(sample.Rows) > 0 : IsWide(sample.Delimiter, sample.Rows))
                .OrderByDescending(sample =>
                    (
                        SplitRows(sample.Rows),
                        Enumerable.Range(0, sample.Rows.Count).GroupBy(row => sample.Rows[row].Length).Max(same => same.Count())
                    )
                )
                .Select(sample => (char?)sample.Delimiter)
                .FirstOrDefault()
            ?? LoneColumnDelimiter();
        var rows = Sample(delimiter);
        return rows.Count == 0
            ? throw new RefusedException(
                rows.Problem
                    ?? new(
                        Fault.NotRecognised,
                        default,
                        "The file has no rows. Give it a header, such as 'id,path', and a row for each node."
                    )
            )
            : Read(delimiter, SheetReader.FindHeading(_context, rows));
    }

    private Sheet Read(char delimiter, Heading heading) =>
        SheetReader.Read(
            _context,
            new CsvReader(_context.Text, delimiter, _start).ReadAll(_context.Cancellation),
            heading,
            delimiter
        );

    private Table Sample(char delimiter) =>
        new CsvReader(_context.Text, delimiter, _start).ReadFirst(SampleRows, _context.Cancellation);

    /// <summary>
    /// A file with one column shows no delimiter, and a spreadsheet that saves with semicolons leaves <c>Oats, Rye</c>
    /// without quotes. A comma without a space after it is more likely a cell too many.
    /// </summary>
    private char LoneColumnDelimiter()
    {
        if (_samples.Count == 1)
        {
            return _samples[0].Delimiter;
        }

        var rows = new CsvReader(_context.Text, _samples[0].Delimiter, _start);
        var source = _context.Text.Source;
        if (_context.Checked.PathSeparator?.Trim() == "," || source.IndexOf(_samples[0].Delimiter, _start) < 0)
        {
            return CsvReader.NoDelimiter;
        }

        var table = rows.ReadAll(_context.Cancellation);
        return Enumerable
            .Range(0, table.Count)
            .Any(row =>
                table[row].Length > 1
                && _context.Text[table[row, 0]] is not ['#', ..]
                && _context.Text.OriginOf(table[row, 1]).Start is var start
                && source[start - 1] != ' '
            )
            ? _samples[0].Delimiter
            : CsvReader.NoDelimiter;
    }

    /// <summary>
    /// Rows with one cell may lead as titles. Pipes that split rows unevenly are those of paths, and commas before spaces those
    /// of names.
    /// </summary>
    private bool IsWide(char delimiter, Table rows)
    {
        var body = Enumerable
            .Range(0, rows.Count)
            .SkipWhile(row => row < Math.Min(Limits.TitleRows, rows.Count / 2) && rows.Filled(row) < 2)
            .ToList();
        var usual = body.GroupBy(row => rows[row].Length).Select(same => same.Count()).DefaultIfEmpty().Max();
        var inProse =
            delimiter is ',' or ';'
            && body.TrueForAll(row =>
                rows[row].Length < 2 || _context.Text.Source[_context.Text.OriginOf(rows[row, 1]).Start - 1] == ' '
            );
        return body.Count > 0
            && 10 * body.Count(row => rows[row].Length > 1) >= 9 * body.Count
            && 2 * body.Count(row => rows.Filled(row) > 1) > body.Count
            && (delimiter != '|' || (usual == body.Count && rows.Filled(0) > 1))
            && (!inProse || (IsNamedAsTable && usual == rows.Count));
    }

    private static int SplitRows(Table rows) => Enumerable.Range(0, rows.Count).Count(row => rows[row].Length > 1);
}
