namespace TaxonomyGen.Layouts;

/// <summary>Finds the header among the first rows of a table.</summary>
internal sealed class HeaderFinder(ReadContext context, Table sample)
{
    private readonly TextStore _text = context.Text;
    private readonly TaxonomyOptions _options = context.Options;

    /// <summary>The row whose own words state a layout, below any titles; or null.</summary>
    public Heading? ByWords(bool mayHaveTitles)
    {
        Heading? lone = null;
        for (var row = 0; row < Math.Min(sample.Count, Limits.TitleRows) && _options.Header != false; row++)
        {
            var alone = sample.Filled(row) == 1;
            var heading = At(row);
            if (!heading.Roles.IsComplete || heading.Roles.Recognised == 0 || (IsComment(row) && alone))
            {
                continue;
            }

            if (!alone)
            {
                return lone is null || heading.Roles.Recognised > 1 ? heading : lone;
            }

            // One word can be a title above the real header, or a node in a list that has no header.
            var mayBeNode = !mayHaveTitles && _options.Header is null && LooksLikeData(row);
            if (!mayBeNode && Enumerable.Range(0, row).All(above => IsComment(above) || (mayHaveTitles && !LooksLikeData(above))))
            {
                lone ??= heading;
            }
        }

        return lone;
    }

    /// <summary>The first row that could be a header, with the parts cast by position and content. They may be incomplete.</summary>
    public Heading ByContent()
    {
        var start = Enumerable
            .Range(0, sample.Count)
            .SkipWhile(row => IsComment(row) && sample.Filled(row) == 1)
            .DefaultIfEmpty(sample.Count - 1)
            .First();
        var ragged = _options.Layout is TaxonomyLayout.Levels or TaxonomyLayout.Outline;
        var first = Enumerable
            .Range(start, Math.Min(sample.Count - start, Limits.TitleRows))
            .Where(row => ragged || sample.Filled(row) > 1)
            .DefaultIfEmpty(start)
            .First();
        var width = Enumerable.Range(start, sample.Count - start).Max(row => sample[row].Length);
        var named = At(first);
        var hasHeader =
            _options.Header ?? (named.Roles.Recognised > 0 || named.Roles.MissingColumn is not null || !LooksLikeData(first));
        string[] numbered = [.. Enumerable.Range(1, width).Select(number => $"Column {number}")];
        var heading = hasHeader ? named : new Heading(-1, start, numbered, new ColumnRoles(numbered, _options));
        CastByContent(heading);

        // Nothing tells the heading of a lone column from a root without children.
        var unsure =
            hasHeader
            && _options.Header is null
            && width == 1
            && heading.Roles.IsComplete
            && heading.Roles.Recognised == 0
            && !HeaderWords.PossiblePath.Contains(HeaderText.Key(heading.Headers[0]));
        return unsure
            ? heading with
            {
                Doubt =
                    $"{Quote.Of(heading.Headers[0])} in the first row could be a header or a node. "
                    + "Set Header=\"true\" or Header=\"false\".",
            }
            : heading;
    }

    private void CastByContent(Heading heading)
    {
        var roles = heading.Roles;
        var free = new Queue<int>(
            Enumerable
                .Range(0, heading.Headers.Length)
                .Where(column => roles.IsFree(column) && heading.Headers[column].Length > 0)
        );
        switch (roles.Layout)
        {
            case null or TaxonomyLayout.Path when roles.Path < 0:
                roles.Path = free.Where(column => HoldsPaths(heading, column))
                    .DefaultIfEmpty(roles.Layout is not null && free.Count == 1 ? free.Peek() : -1)
                    .First();
                roles.Layout = roles.Path < 0 ? roles.Layout : TaxonomyLayout.Path;
                roles.Id =
                    roles.Id >= 0 ? roles.Id
                    : heading.HeaderRow < 0 && roles.Path == 1 && _options.Layout is null or TaxonomyLayout.Path ? 0
                    : roles.FindId();
                break;
            case TaxonomyLayout.Levels or TaxonomyLayout.Outline when roles.Levels.Length == 0:
                roles.Levels = [.. free.Where(column => !ColumnMeanings.IsText(heading.Headers[column]))];
                break;
            case TaxonomyLayout.Codes:
                (roles.Id, roles.Name) = (OrNext(roles.Id), OrNext(roles.Name));
                break;
            case TaxonomyLayout.Adjacency when heading.HeaderRow < 0 && heading.Headers.Length > 2 && roles.Children < 0:
                (roles.Id, roles.Parent, roles.Name) = (OrNext(roles.Id), OrNext(roles.Parent), OrNext(roles.Name));
                break;
        }

        int OrNext(int column) => column >= 0 || free.Count == 0 ? column : free.Dequeue();
    }

    /// <summary>
    /// Whether a column's cells are mostly different paths, as those of a taxonomy are and those of a product list are not.
    /// </summary>
    private bool HoldsPaths(Heading heading, int column)
    {
        var cells = Enumerable
            .Range(heading.FirstRow, sample.Count - heading.FirstRow)
            .Select(row => sample[row, column])
            .Where(cell => !cell.IsEmpty)
            .ToArray();
        var expected =
            _options.Layout is not null
            || _options.PathSeparator is not null
            || heading.Headers.Length == 1
            || HeaderWords.PossiblePath.Contains(HeaderText.Key(heading.Headers[column]));
        var mentionsPath = HeaderText.Words(heading.Headers[column]) is [.., "path"];
        var detector = new SeparatorDetector(context, cells);
        return detector.Detect() is { } syntax
            && 4 * cells.Select(_text.String).Distinct().Count() >= 3 * cells.Length
            && (
                syntax.Spelling == " > "
                || ((expected || mentionsPath) && (syntax.Token is not ("." or ",") || _options.PathSeparator is not null))
            )
            && (
                detector.CountParents(syntax) > 0
                || (
                    expected
                    && heading.Roles.Find("name", "title") < 0
                    && 2 * cells.Count(cell => syntax.IndexIn(_text[cell], 0) >= 0) > cells.Length
                )
            );
    }

    private bool LooksLikeData(int row) =>
        Enumerable.Range(0, sample[row].Length).Any(column => IsValue(row, column))
        || (_options.Layout is TaxonomyLayout.Outline or TaxonomyLayout.Levels && StartsOutline(row));

    /// <summary>A header is no number or path, and does not come again below, alone or at the start of a path.</summary>
    private bool IsValue(int row, int column)
    {
        var cell = _text.String(sample[row, column]);
        var isNumber = cell.Any(char.IsDigit) && !cell.Any(char.IsLetter);
        return isNumber
            || cell.Contains(" > ")
            || cell is ['|' or '/', ..]
            || (
                cell.Length > 0
                && Enumerable.Range(row + 1, sample.Count - row - 1).Any(below => Extends(_text[sample[below, column]], cell))
            );

        static bool Extends(ReadOnlySpan<char> other, string cell) =>
            other.StartsWith(cell) && other[cell.Length..].TrimStart() is [] or ['>' or '|' or '/' or '\\' or ':' or '.', ..];
    }

    /// <summary>A header names every level, and the row after it has no ancestor to leave out.</summary>
    private bool StartsOutline(int row) =>
        sample.Filled(row) < sample[row].Length
        || (row + 1 < sample.Count && (sample[row + 1, 0].IsEmpty || sample[row + 1].Length > sample[row].Length));

    private bool IsComment(int row) => _text[sample[row, 0]] is ['#', ..];

    private Heading At(int row)
    {
        // pandas calls a column without a header "Unnamed: 3", and some exporters start the header with a '#'.
        var headers = Array.ConvertAll(
            sample[row].ToArray(),
            cell => _text[cell].StartsWith("Unnamed: ") ? "" : _text.String(cell)
        );
        headers[0] =
            headers[0] is ['#', _, ..]
            && headers.Length > 1
            && HeaderWords.Id.Concat(HeaderWords.Path).Contains(HeaderText.Key(headers[0][1..]))
                ? headers[0][1..].Trim()
                : headers[0];
        return new Heading(row, row + 1, headers, new ColumnRoles(headers, _options));
    }
}
