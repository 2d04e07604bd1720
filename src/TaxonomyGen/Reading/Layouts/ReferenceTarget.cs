using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>Finds what the cells of a parent or children column point to: another column, or whole paths.</summary>
internal sealed class ReferenceTarget(ReadContext context, Sheet sheet, ReferenceSearch search)
{
    // Any more columns than this are not searched.
    private const int MaxColumns = 32;

    private readonly TextStore _text = context.Text;
    private readonly ColumnRoles _roles = sheet.Roles;
    private readonly List<Cell> _references = search.ReferencesIn(sheet.Roles.Parent ?? sheet.Roles.Children);

    /// <summary>The column that the source or a header such as <c>parent_code</c> says that the references point to.</summary>
    private int? Stated
    {
        get
        {
            var subject = _roles.ParentSubject(sheet.Headers);
            var named = subject is "ids" ? _roles.Id : HeaderText.Find(sheet.Headers, subject);
            return sheet.HandleColumn ?? (subject is "" or "path" || named == _roles.Parent ? null : named);
        }
    }

    /// <summary>
    /// Finds the column that the references point to: the first that holds half of them, or else the one that holds most.
    /// </summary>
    public int Find()
    {
        // A data frame's row numbers have no header, and come last.
        var others = sheet.NamedColumns.Append(0).Where(_roles.IsFree).Take(MaxColumns).Where(IsUnique);
        var columns = new[] { _roles.Id, _roles.Name }.OfType<int>().Concat(others);
        return Stated
            ?? columns.FirstOrNull(column => Fraction.IsHalfOrMore(search.CountHits(_references, column), _references.Count))
            ?? columns.OrderByDescending(column => search.CountHits(_references, column)).First();
    }

    public LayoutReading SetUpReader()
    {
        var column = Find();
        if (Stated is not null || sheet.References is not null || _references.Count == 0)
        {
            return PointingTo(column);
        }

        var isFound = search.CountHits(_references, column) > 0;
        if (_roles.Parent is { } parents && (column == _roles.Name || !isFound) && AsPaths(parents, column) is { } syntax)
        {
            return new LayoutReading(sheet, () => ParentPathReader.Read(context, sheet, syntax)) { Syntax = syntax };
        }

        // A "children" column that names no row probably holds a count, and the file is not a taxonomy.
        if (!isFound && _roles is { Parent: null, Children: { } children } && context.Options.ChildrenColumn is null)
        {
            var advice = $"If it is meant to, set {context.OptionText(nameof(TaxonomyOptions.ChildrenColumn))}.";
            var message = $"No cell in column {Quote.Of(sheet.Headers[children])} names another row. {advice}";
            throw new ReadFailedException(Fault.NotRecognised, sheet.HeaderCell(children), message);
        }

        // If the ids are codes and the parents are words that match no row, the parents are the names of roots without a row.
        var areNames = !isFound && !HasRootRow() && AreWords(_references) && !AreWords(sheet.FilledCells(column));
        return PointingTo(areNames ? _roles.Name ?? column : column);
    }

    private bool IsUnique(int column) => Fraction.IsNearlyAll(search.RowsByValue(column).Count, sheet.Rows.Length);

    private bool AreWords(IReadOnlyCollection<Cell> cells) =>
        Fraction.IsMost(cells.Count(cell => CellKinds.IsWords(_text.String(cell))), cells.Count);

    private LayoutReading PointingTo(int column)
    {
        var isRowNumber = column == 0 && sheet.Headers[0].Length == 0 && _roles.IsFree(0) && context.Options.IdColumn is null;
        var isKey = sheet.HandleColumn is null && (isRowNumber || (_roles.Id is null && column != _roles.Name));
        var keyed = isKey ? sheet with { Roles = _roles with { Id = column } } : sheet;
        if (isKey && isRowNumber)
        {
            keyed = keyed with { Guess = "rows that name their parents by the numbers in column 1" };
        }

        // In a table of parent and child names, a root has no row of its own.
        var reader = new AdjacencyReader(context, keyed, column)
        {
            ParentsMayLackRows = column == _roles.Name && !HasRootRow(),
            HasChains = column == keyed.Roles.Id && HasChains(column),
        };
        return new LayoutReading(keyed, reader.Read);
    }

    private bool HasRootRow()
    {
        if (sheet.References is not null)
        {
            return !sheet.ParentsMayLackRows;
        }

        return _roles.Parent is null || sheet.Rows.Any(row => Reference.MeansNone(_text[sheet.Table[row, _roles.Parent]]));
    }

    /// <summary>Whether parents are given as the keys of all ancestors, as in <c>1/4/9</c>. Such a cell is no key itself.</summary>
    private bool HasChains(int keys)
    {
        var chains = Array.FindAll(sheet.FilledCells(_roles.Parent), cell => !KeyVariants.LastOfChain(_text, cell).IsEmpty);
        return Fraction.IsMost(chains.Count(EndsWithKey), chains.Length);

        bool EndsWithKey(Cell chain)
        {
            var last = KeyVariants.LastOfChain(_text, chain);
            var isKeyOrList = ListText.Items(_text, chain).Append(chain).Any(item => search.RowOf(item, keys) is not null);
            return !isKeyOrList && search.RowOf(last, keys) is not null && search.RowOf(last, _roles.Name!.Value) is null;
        }
    }

    /// <summary>The syntax of the parents' cells, if they are paths rather than the names in a column.</summary>
    private PathSyntax? AsPaths(int parentColumn, int names)
    {
        var parents = Array.FindAll(sheet.FilledCells(parentColumn), cell => !Reference.MeansNone(_text[cell]));
        var vote = new SeparatorVote(context, parents);
        var syntax = vote.Detect() ?? PathSyntax.Default;
        var found = FoundAmongRows(syntax);

        // If every parent is a root, any slash is part of a name, so the parents may match better without being split.
        if (context.Checked.PathSeparator is null && FoundAmongRows(PathSyntax.Default) is var whole && whole.Length > found.Length)
        {
            (syntax, found) = (PathSyntax.Default, whole);
        }

        var isCalledPath = HeaderText.Words(sheet.Headers[parentColumn]).Contains("path");
        var beatsNames = found.Any(cell => syntax.IsIn(_text[cell])) && found.Length >= search.CountHits([.. parents], names);
        return isCalledPath || beatsNames ? syntax : null;

        Cell[] FoundAmongRows(PathSyntax tried)
        {
            var paths = sheet.Rows.Select(PathOf).ToHashSet();
            return Array.FindAll(parents, cell => paths.Contains(vote.Fingerprint(tried, cell)));

            StableHash PathOf(int row) =>
                vote.Fingerprint(tried, sheet.Table[row, parentColumn]).Step(_text[sheet.Table[row, _roles.Name]]);
        }
    }
}
