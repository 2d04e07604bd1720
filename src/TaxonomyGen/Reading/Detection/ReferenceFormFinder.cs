using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection;

/// <summary>Finds what the cells of a parent or children column point to: another column, or whole paths.</summary>
internal sealed class ReferenceFormFinder(ReadContext context, Sheet sheet)
{
    // Any more columns than this are not searched for the one that references point to.
    private const int MaxCandidates = 32;

    private readonly TextStore _text = context.Text;
    private readonly ColumnRoles _roles = sheet.Roles;

    public (Sheet Sheet, TreeForm Form) Find()
    {
        ShortenChains();
        if ((sheet.HandleColumn ?? NamedByHeader() ?? sheet.Guess?.ReferencedKeys) is { } settled)
        {
            return PointingTo(settled);
        }

        var all = sheet.References?.Select(reference => reference.Target) ?? sheet.FilledCells(_roles.Parent ?? _roles.Children);
        Cell[] references = [.. all.Where(cell => !Reference.MeansNone(_text[cell]))];
        var (column, hits) = BestTarget(references);
        if (sheet.References is not null || references.Length == 0)
        {
            return PointingTo(column);
        }

        if (
            _roles.Parent is { } parent
            && (column == _roles.Name || hits == 0)
            && AsPaths(parent, references, hits) is { } syntax
        )
        {
            return (sheet, new ParentPathForm(syntax));
        }

        // A children column that names no row is a count of children in somebody else's file.
        if (hits == 0 && _roles is { Parent: null, Children: { } children } && context.Options.ChildrenColumn is null)
        {
            throw new RefusedException(
                Fault.NotRecognised,
                sheet.HeaderCell(children),
                $"No cell in column {Quote.Of(sheet.Headers[children])} names another row. If it is meant to, set ChildrenColumn."
            );
        }

        // Words that are found nowhere, beside ids that are not words, are the names of parents without a row.
        var areNames = hits == 0 && !HasRootRow() && AreWords(references) && !AreWords(sheet.FilledCells(column));
        return PointingTo(areNames ? _roles.Name ?? column : column);
    }

    private bool AreWords(Cell[] cells) => Share.IsMost(cells.Count(cell => CellKinds.IsWords(_text.String(cell))), cells.Length);

    /// <summary>Where parents are given as the ids of all ancestors, as in <c>1/4/9</c>, only the last one counts.</summary>
    private void ShortenChains()
    {
        if (_roles is not { Id: { } ids, Parent: { } parents } || sheet.References is not null)
        {
            return;
        }

        var chains = Array.FindAll(sheet.Rows, row => !KeySpellings.LastOfChain(_text, sheet.Table[row, parents]).IsEmpty);
        if (chains.Length == 0)
        {
            return;
        }

        var keys = CellIndex.Of(_text, sheet.FilledCells(ids));
        var names = CellIndex.Of(_text, sheet.FilledCells(_roles.Name));
        if (Share.IsMost(chains.Count(row => EndsWithKey(sheet.Table[row, parents])), chains.Length))
        {
            Array.ForEach(chains, row => sheet.Table[row][parents] = KeySpellings.LastOfChain(_text, sheet.Table[row, parents]));
        }

        bool EndsWithKey(Cell chain)
        {
            var last = _text[KeySpellings.LastOfChain(_text, chain)];
            return keys.Contains(last) && !names.Contains(last) && !PointsInto(keys, chain);
        }
    }

    private bool IsIn(CellIndex values, Cell reference) =>
        values.Contains(_text[reference]) || KeySpellings.OthersOf(_text[reference]).Any(other => values.Contains(other));

    /// <summary>The column that a header such as <c>parent_code</c> refers to.</summary>
    private int? NamedByHeader()
    {
        var named = new HeaderIndex(sheet.Headers).ParentSubject(_roles) switch
        {
            "" or "path" => null,
            "ids" => _roles.Id,
            var subject => HeaderText.Find(sheet.Headers, subject),
        };
        return named == _roles.Parent ? null : named;
    }

    private (Sheet Sheet, TreeForm Form) PointingTo(int handle)
    {
        var isKey = _roles.Id is null && handle != _roles.Name && sheet.HandleColumn is null;
        var keyed = isKey ? sheet with { Roles = _roles with { Id = handle } } : sheet;

        // Pairs of parent and child names have no way to give a root a row.
        return (keyed, new ReferenceForm(handle, ParentsMayLackRows: handle == _roles.Name && !HasRootRow()));
    }

    private bool HasRootRow()
    {
        if (sheet.References is not null)
        {
            return !sheet.ParentsMayLackRows;
        }

        return _roles.Parent is null || sheet.Rows.Any(row => Reference.MeansNone(_text[sheet.Table[row, _roles.Parent]]));
    }

    /// <summary>The first column in which half of the references are found, or else the one in which most are.</summary>
    private (int Column, int Hits) BestTarget(Cell[] references)
    {
        int[] withRoles = [.. new[] { _roles.Id, _roles.Name }.OfType<int>()];
        (int Column, int Hits) best = (withRoles[0], 0);
        foreach (var column in withRoles.Concat(sheet.NamedColumns.Where(_roles.IsFree).Take(MaxCandidates)))
        {
            if (Share.IsHalfOrMore(best.Hits, references.Length))
            {
                break;
            }

            var hits = CountHits(references, column);
            if (hits > best.Hits)
            {
                best = (column, hits);
            }
        }

        return best;
    }

    private int CountHits(Cell[] references, int column)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var values = new CellIndex(_text, sheet.Rows.Length);
        var distinct = sheet.Rows.Count(row => values.Add(sheet.Table[row, column]));
        var couldBeKeys = !_roles.IsFree(column) || Share.IsNearlyAll(distinct, sheet.Rows.Length);
        return couldBeKeys ? references.Count(reference => PointsInto(values, reference)) : 0;
    }

    private bool PointsInto(CellIndex values, Cell reference)
    {
        if (IsIn(values, reference))
        {
            return true;
        }

        return ListText.Items(_text, reference).Exists(IsValue)
            || (ListText.Words(_text, reference) is { Count: > 1 } words && words.TrueForAll(IsValue));

        bool IsValue(Cell cell) => values.Contains(_text[cell]);
    }

    /// <summary>The syntax of the parents' cells, if they are paths rather than names.</summary>
    private PathSyntax? AsPaths(int parentColumn, Cell[] parents, int hitsByName)
    {
        var detector = new SeparatorVote(context, parents);
        var syntax = detector.Detect() ?? PathSyntax.Default;
        var found = FoundAmongRows(syntax);

        // Where every parent is a root, the only slashes are those inside names.
        if (
            context.Checked.PathSeparator is null
            && FoundAmongRows(PathSyntax.Default) is var whole
            && whole.Length > found.Length
        )
        {
            syntax = PathSyntax.Default;
            found = whole;
        }

        var isCalledPath = HeaderText.Words(sheet.Headers[parentColumn]).Contains("path");
        var beatsNames = found.Length >= hitsByName && found.Any(cell => syntax.IsIn(_text[cell]));
        return isCalledPath || beatsNames ? syntax : null;

        Cell[] FoundAmongRows(PathSyntax tried)
        {
            var rows = sheet
                .Rows.Select(row =>
                    detector.Fingerprint(tried, sheet.Table[row, parentColumn]).Step(_text[sheet.Table[row, _roles.Name]])
                )
                .ToHashSet();
            return Array.FindAll(parents, cell => rows.Contains(detector.Fingerprint(tried, cell)));
        }
    }
}
