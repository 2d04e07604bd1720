using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>One column's values are found in another, unique one: they are parents and keys, whatever the headers' language.</summary>
internal sealed class AdjacencyCandidates() : LayoutCandidates(TaxonomyLayout.Adjacency)
{
    private const int MaxKeyColumns = 8;

    public override IEnumerable<Candidate> Propose(TableSample table)
    {
        var given = table.Given.Parent ?? table.Given.Children;
        var keyColumns = table.Columns.Where(column => column.IsUnique).Take(MaxKeyColumns).ToList();
        return table
            .Columns.Where(links => given is null || links.Index == given)
            .SelectMany(links => keyColumns.Where(keys => MayPointTo(links, keys)).Select(keys => Propose(table, links, keys)))
            .OfType<Candidate>();
    }

    public override int[] TrialRows(TableSample table, Sheet sheet)
    {
        // Going down from the first rows would leave every list of children short, so such a table is tried whole.
        if (sheet.Roles.Parent is null)
        {
            return table.Sheet.Rows;
        }

        var rows = table.Rows.ToHashSet();
        var keys = new ReferenceTarget(table.Context, sheet, table.Search).Find();
        var pending = new Queue<int>(rows);
        while (pending.Count > 0)
        {
            var parents = table.Search.RowsNamedBy(sheet.Table[pending.Dequeue(), sheet.Roles.Parent], keys);
            parents.Take(1).Where(rows.Add).ToList().ForEach(pending.Enqueue);
        }

        return [.. rows.OrderBy(row => row)];
    }

    /// <summary>Spares the index of a column that is of another kind.</summary>
    private static bool MayPointTo(ColumnProfile links, ColumnProfile keys) =>
        links != keys
        && ((keys.HoldsCodes && links.HoldsCodes) || links.Values.Any(value => !Reference.MeansNone(value) && CellKinds.IsWords(value) == keys.HoldsWords));

    private static Candidate? Propose(TableSample table, ColumnProfile links, ColumnProfile keys)
    {
        var references = table.Search.ReferencesIn(links.Index);
        var named = references.ConvertAll(reference => table.Search.RowsNamedBy(reference, keys.Index));
        var hits = named.Count(rows => rows.Count > 0);
        var name = table.FindName(links) ?? keys;
        var isAnnounced = links.Mentions(HeaderWords.LinkWords) || table.Given.HasLinks;

        // In pairs of names no row is a root, and the parents that have no row are no faults.
        var hasRoot = links.Values.Any(value => Reference.MeansNone(value));
        var arePairs = name == keys && !hasRoot;
        var isFound = (arePairs, hasRoot) switch
        {
            (true, _) => HaveRows(table, links, references, named, isAnnounced),
            (_, true) => hits > 0 && Share.IsHalfOrMore(hits, references.Count),
            _ => hits > 0 && Share.IsFew(references.Count - hits, references.Count),
        };
        if (!isFound || !table.IsUniqueInWholeTable(keys))
        {
            return null;
        }

        // Flags, depths and amounts are found among serial ids as surely as parents are.
        var mayBeNumbers = !isAnnounced && (table.IsSerial(keys) || links.Values.All(value => value.Length <= 2 && value.All(char.IsDigit)));
        if (!isAnnounced && (OutlineCandidates.LikenessToDepths(table, links) > Candidate.Unlikely || (mayBeNumbers && links.HoldsFlags && links.Values.Contains("0"))))
        {
            return null;
        }

        var listsChildren = table.Given.Parent is null && (table.Given.Children is not null || ListsChildren(named));
        var roles = table.Given with
        {
            Id = table.Given.Id ?? (name == keys ? table.FindId(name, links) : keys.Index),
            Name = name.Index,
            Parent = listsChildren ? null : links.Index,
            Children = listsChildren ? links.Index : null,
        };
        return new Candidate(TaxonomyLayout.Adjacency, roles)
        {
            ReferencedKeys = roles.Id == keys.Index ? keys.Index : null,
            Plausibility = hasRoot || isAnnounced || arePairs ? 1 : Candidate.Doubtful,
            MayFitByChance = arePairs || (mayBeNumbers && !LooksLikeParents(links, keys)),
        };
    }

    /// <summary>What tells pairs of names from two levels is that many parents have a row.</summary>
    private static bool HaveRows(TableSample table, ColumnProfile links, List<Cell> parents, List<List<int>> named, bool isAnnounced)
    {
        // A province's chief town may have its name, and is no row for it.
        var text = table.Context.Text;
        var withRows = parents.Where((parent, i) => named[i] is [var row] && !text.Same(table.Sheet.Table[row, links.Index], parent)).Count();
        return isAnnounced ? withRows > 0 : withRows > 1 && !Share.IsFew(withRows, parents.Count);
    }

    /// <summary>
    /// Unlike amounts, parents are blank for roots, or most rows follow a sibling or their parent. The ids of another table's rows
    /// stand together too, but then no row is a root and some row has its own id.
    /// </summary>
    private static bool LooksLikeParents(ColumnProfile links, ColumnProfile keys)
    {
        var parents = links.Values;
        var following = parents.Skip(1).Where((parent, above) => parent == parents[above] || parent == keys.Values[above]).Count();
        var mayBeOtherIds = !parents.Contains("0") && parents.Where((parent, row) => parent == keys.Values[row]).Any();
        return links.Filled < parents.Length || (Share.IsMost(following, parents.Length - 1) && !mayBeOtherIds);
    }

    /// <summary>Most cells are lists, and no row is in two of them.</summary>
    private static bool ListsChildren(List<List<int>> lists)
    {
        var items = lists.SelectMany(list => list).ToList();
        return Share.IsHalfOrMore(lists.Count(list => list.Count > 1), lists.Count) && items.Distinct().Count() == items.Count;
    }
}
