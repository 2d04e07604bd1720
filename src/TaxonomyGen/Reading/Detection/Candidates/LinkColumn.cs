using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Detection.Scoring;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>Tests whether one column lists each row's parents or children, using the keys of another column.</summary>
internal sealed class LinkColumn
{
    // Longer numbers are hardly ever amounts or positions.
    private const int SmallNumberDigits = 2;

    private readonly TableSample _table;
    private readonly ColumnProfile _links;
    private readonly ColumnProfile _keys;

    // Each different cell, with the rows that it names.
    private readonly List<(Cell Cell, List<int> Rows)> _references;

    public LinkColumn(TableSample table, ColumnProfile links, ColumnProfile keys)
    {
        _table = table;
        _links = links;
        _keys = keys;
        _references = table.Search.ReferencesIn(links.Index).ConvertAll(cell => (cell, table.Search.RowsNamedBy(cell, keys.Index)));
    }

    private bool IsAnnounced => _links.Mentions(HeaderWords.LinkWords) || _table.Given.HasLinks;

    private bool HasRoot => _links.Values.Any(value => Reference.MeansNone(value));

    /// <summary>Whether the matches could be chance. If the keys are 1, 2, 3, any flag, depth or amount matches one of them.</summary>
    private bool MayBeOtherNumbers => !IsAnnounced && (_table.IsSerial(_keys) || _links.Values.All(IsSmallNumber));

    public Candidate? Propose()
    {
        // In a table of parent and child names, roots have no row of their own, so a parent without a row is not a fault.
        var name = _table.FindName(_links) ?? _keys;
        var arePairs = name == _keys && !HasRoot;
        var isFound = arePairs ? ManyParentsHaveRows() : MostAreFound();
        if (!isFound || !_table.IsUniqueInWholeTable(_keys) || AreFlagsOrDepths())
        {
            return null;
        }

        var given = _table.Given;
        var listsChildren = given.Parent is null && (given.Children is not null || ListsChildren());
        var roles = given with
        {
            Id = given.Id ?? (name == _keys ? _table.FindId(name, _links) : _keys.Index),
            Name = name.Index,
            Parent = listsChildren ? null : _links.Index,
            Children = listsChildren ? _links.Index : null,
        };
        return new Candidate(TaxonomyLayout.Adjacency, roles)
        {
            ReferencedKeys = roles.Id == _keys.Index ? _keys.Index : null,
            Plausibility = HasRoot || IsAnnounced || arePairs ? 1 : Scorer.Doubtful,
            MayFitByChance = arePairs || (MayBeOtherNumbers && !LooksLikeParents()),
        };
    }

    private static bool IsSmallNumber(string cell) => cell.Length <= SmallNumberDigits && cell.All(char.IsDigit);

    /// <summary>Whether enough links match a key. A column that marks no root is less likely to hold parents, so it needs more.</summary>
    private bool MostAreFound()
    {
        var hits = _references.Count(reference => reference.Rows.Count > 0);
        var areEnough = HasRoot
            ? Fraction.IsHalfOrMore(hits, _references.Count)
            : Fraction.IsFew(_references.Count - hits, _references.Count);
        return hits > 0 && areEnough;
    }

    /// <summary>
    /// Distinguishes parent and child names from two level columns. A row whose two names are equal, such as a province and its capital, is
    /// not counted as the parent's own row.
    /// </summary>
    private bool ManyParentsHaveRows()
    {
        var withRows = _references.Count(parent =>
            parent.Rows is [var row] && !_table.Context.Text.Same(_table.Sheet.Table[row, _links.Index], parent.Cell)
        );
        return IsAnnounced ? withRows > 0 : withRows > 1 && !Fraction.IsFew(withRows, _references.Count);
    }

    private bool AreFlagsOrDepths()
    {
        var areFlags = MayBeOtherNumbers && _links.HoldsFlags && _links.Values.Contains("0");
        return areFlags || (!IsAnnounced && OutlineCandidates.LikenessToDepths(_table, _links) >= Scorer.Unusual);
    }

    /// <summary>
    /// Whether the numbers behave as parents do: some are blank, or most rows follow a sibling or their parent. Foreign keys into another
    /// table are grouped too, but they mark no root and sometimes equal the row's own id.
    /// </summary>
    private bool LooksLikeParents()
    {
        var (parents, keys) = (_links.Values, _keys.Values);
        var laterRows = Enumerable.Range(1, parents.Length - 1);
        var following = laterRows.Count(row => parents[row] == parents[row - 1] || parents[row] == keys[row - 1]);
        var mayBeOtherIds = !HasRoot && Enumerable.Range(0, parents.Length).Any(row => parents[row] == keys[row]);
        return _links.Filled < parents.Length || (Fraction.IsMost(following, parents.Length - 1) && !mayBeOtherIds);
    }

    /// <summary>Whether the column lists children: most cells name several rows, and no row is named twice.</summary>
    private bool ListsChildren()
    {
        var items = _references.SelectMany(list => list.Rows).ToList();
        var lists = _references.Count(list => list.Rows.Count > 1);
        return Fraction.IsHalfOrMore(lists, _references.Count) && items.Distinct().Count() == items.Count;
    }
}
