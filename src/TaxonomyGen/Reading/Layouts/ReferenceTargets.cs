namespace TaxonomyGen.Layouts;

/// <summary>Finds what the cells of a parent or children column point to: another column, or whole paths.</summary>
internal sealed class ReferenceTargets
{
    // Any more columns than this are not searched for the one that references point to.
    private const int MaxCandidates = 32;

    private readonly ReadContext _context;
    private readonly Sheet _sheet;

    public ReferenceTargets(ReadContext context, Sheet sheet)
    {
        (_context, _sheet) = (context, sheet);
        var roles = sheet.Roles;
        var named =
            roles.ParentSubject is "" or "path" ? -1
            : roles.ParentSubject == "ids" ? roles.Id
            : HeaderText.Find(sheet.Headers, roles.ParentSubject);
        Column =
            sheet.HandleColumn >= 0 ? sheet.HandleColumn
            : named >= 0 && named != roles.Parent ? named
            : Search();
    }

    public int Column { get; }

    /// <summary>The syntax of the parents' paths, if that is how they are given.</summary>
    public PathSyntax? PathSyntax { get; private set; }

    private int Search()
    {
        var roles = _sheet.Roles;
        var cells =
            _sheet.References?.ConvertAll(reference => reference.Target).ToArray()
            ?? _sheet.FilledCells(roles.Parent >= 0 ? roles.Parent : roles.Children);
        cells = Array.FindAll(cells, cell => !ReferenceText.MeansNone(_context.Text[cell]));
        (int Column, int Hits) best = (roles.Id >= 0 ? roles.Id : roles.Name, 0);
        var others = Enumerable
            .Range(0, _sheet.Headers.Length)
            .Where(column => roles.IsFree(column) && _sheet.Headers[column].Length > 0)
            .Take(MaxCandidates);
        foreach (var column in new[] { roles.Id, roles.Name }.Concat(others).Where(column => column >= 0))
        {
            if (2 * best.Hits >= cells.Length)
            {
                break;
            }

            var hits = Hits(cells, column, mustBeUnique: roles.IsFree(column));
            best = hits > best.Hits ? (column, hits) : best;
        }

        if (roles.Parent >= 0 && _sheet.References is null && cells.Length > 0 && (best.Column == roles.Name || best.Hits == 0))
        {
            PathSyntax = AsPaths(cells, best.Hits);
        }

        // Rows that all point to nothing, from a children column, are a count of children in somebody else's file.
        return
            PathSyntax is null
            && best.Hits == 0
            && roles.Parent < 0
            && cells.Length > 0
            && _sheet.References is null
            && _context.Options.ChildrenColumn is null
            ? throw new RefusedException(
                Fault.NotRecognised,
                _sheet.HeaderCell(roles.Children),
                $"No cell in column {Quote.Of(_sheet.Headers[roles.Children])} names another row. If it is meant to, set ChildrenColumn."
            )
            : best.Column;
    }

    private int Hits(Cell[] references, int column, bool mustBeUnique)
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        var text = _context.Text;
        var values = new CellIndex(text, _sheet.Rows.Length);
        var distinct = _sheet.Rows.Count(row => values.GetOrAdd(_sheet.Table[row, column], row) == row);
        return mustBeUnique && 10 * distinct < 9 * _sheet.Rows.Length
            ? 0
            : references.Count(cell =>
                values.Find(text[cell]) >= 0
                || (Spellings.Whole(text[cell]) is { } whole && values.Find(whole) >= 0)
                || ReferenceText.Items(text, cell).Exists(item => values.Find(text[item]) >= 0)
                || (
                    ReferenceText.Items(text, cell, atSpaces: true) is { Count: > 1 } words
                    && words.TrueForAll(word => values.Find(text[word]) >= 0)
                )
            );
    }

    private PathSyntax? AsPaths(Cell[] parents, int hitsByName)
    {
        var (table, roles) = (_sheet.Table, _sheet.Roles);
        var detector = new SeparatorDetector(_context, parents);
        var detected = detector.Detect() ?? PathSyntax.Default;
        var fallback = _context.Checked.PathSeparator is null ? PathSyntax.Default : detected;

        // Where every parent is a root, the only slashes are those inside names.
        var (syntax, found) = new[] { detected, fallback }
            .Select(syntax => (syntax, Found: Resolved(syntax)))
            .OrderByDescending(tried => tried.Found.Length)
            .First();
        return
            HeaderText.Words(_sheet.Headers[roles.Parent]).Contains("path")
            || (found.Length >= hitsByName && found.Any(cell => syntax.IndexIn(_context.Text[cell], 0) >= 0))
            ? syntax
            : null;

        Cell[] Resolved(PathSyntax syntax)
        {
            var rows = _sheet
                .Rows.Select(row =>
                    detector.Fingerprint(syntax, table[row, roles.Parent], out _).Step(_context.Text[table[row, roles.Name]])
                )
                .ToHashSet();
            return Array.FindAll(parents, cell => rows.Contains(detector.Fingerprint(syntax, cell, out _)));
        }
    }
}
