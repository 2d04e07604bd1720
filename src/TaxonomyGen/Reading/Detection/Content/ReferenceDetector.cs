using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Content;

/// <summary>One column's values are found in another, unique one: they are parents and ids, whatever the headers' language.</summary>
internal sealed class ReferenceDetector(TableSample table, ColumnProfile keys, ColumnProfile references)
{
    private const int MaxKeyColumns = 8;

    private readonly TextStore _text = table.Context.Text;
    private readonly Dictionary<int, int?> _targets = [];
    private readonly bool _isAnnounced = references.Mentions("parent", "child") || table.Given.HasLinks;

    public static IEnumerable<Proposal> Propose(TableSample table)
    {
        var given = table.ColumnAt(table.Given.Parent ?? table.Given.Children);
        var proposals =
            from keys in table.Columns.Where(column => column.IsUnique).Take(MaxKeyColumns)
            from references in given is null ? table.Columns : [given]
            where references != keys && MayPointTo(references, keys) && keys.IsUniqueInWholeTable
            select new ReferenceDetector(table, keys, references).Try();
        return proposals.OfType<Proposal>();
    }

    /// <summary>Spares the index of a column that is of another kind.</summary>
    private static bool MayPointTo(ColumnProfile references, ColumnProfile keys)
    {
        if (keys.HoldsWords)
        {
            return references.HoldsWords;
        }

        return references.Values.Any(value => !Reference.MeansNone(value) && !CellKinds.IsWords(value));
    }

    private Proposal? Try()
    {
        table.Context.Cancellation.ThrowIfCancellationRequested();
        var name = table.FindName(references) ?? keys;
        var referring = Array.FindAll(table.Rows, row => !IsRoot(row));
        var own = referring.Count(row => TargetOf(row) == row);
        var found = Array.FindAll(referring, row => TargetOf(row) is { } target && target != row);
        var missing = referring.Length - own - found.Length;
        if (name == keys && referring.Length == table.Rows.Length && ArePairsOfNames(found))
        {
            missing = 0;
        }
        else if (!Share.IsFew(missing, referring.Length))
        {
            return null;
        }

        var inCycles = found.Count(IsInCycle);
        if (found.Length == 0 || (keys.IsSerial && !_isAnnounced && (inCycles + own > 0 || CouldBeAmounts())))
        {
            return null;
        }

        var listsChildren = table.Given.Parent is null && (table.Given.Children is not null || ListsChildren(referring));
        var roles = table.Given with
        {
            Id = table.Given.Id ?? (name == keys ? table.FindId(name, references) : keys.Index),
            Name = name.Index,
            Parent = listsChildren ? null : references.Index,
            Children = listsChildren ? references.Index : null,
        };
        return new Proposal(
            $"rows that name their {(listsChildren ? "children" : "parents")} in {references.Quoted}",
            table.PinsFor(roles)
        )
        {
            Links = referring.Length - missing - inCycles,
            Faults = missing + inCycles,
            ReferencedKeys = roles.Id == keys.Index ? keys.Index : null,
            Hints = _isAnnounced ? 1 : 0,
            Shape = table.Rows.Aggregate(0, (hash, row) => unchecked((31 * hash) + (TargetOf(row) ?? -1))),
        };
    }

    /// <summary>Parents without a row are roots here. What tells such pairs from two levels is that many parents do have one.</summary>
    private bool ArePairsOfNames(int[] found)
    {
        // A province's chief town may have its name, and is no row for it.
        var withRows = found.Select(TargetOf).Distinct().Count(parent => TargetOf(parent!.Value) != parent);
        return _isAnnounced ? withRows > 0 : withRows > 1 && !Share.IsFew(withRows, references.Distinct);
    }

    /// <summary>Flags and depths are found among serial ids as surely as parents are.</summary>
    private bool CouldBeAmounts() =>
        (references.HoldsFlags && references.Values.Contains("0")) || DepthDetector.HoldsDepths(table, references);

    /// <summary>Most cells are lists, and no row is in two of them.</summary>
    private bool ListsChildren(int[] rows)
    {
        var lists = Array.ConvertAll(rows, row => TargetOf(row) is null ? [] : ItemsOf(row));
        var items = lists.SelectMany(list => list).Select(_text.String).ToList();
        return Share.IsHalfOrMore(lists.Count(list => list.Count > 1), lists.Length) && items.Distinct().Count() == items.Count;
    }

    private List<Cell> ItemsOf(int row) => Find(CellOf(row)) is null ? ListText.Items(_text, CellOf(row)) : [CellOf(row)];

    private Cell CellOf(int row) => table.Table[row, references.Index];

    private bool IsRoot(int row) => Reference.MeansNone(_text[CellOf(row)]) && TargetOf(row) is null;

    private bool IsInCycle(int row)
    {
        for (var level = 0; level < Limits.Levels; level++)
        {
            if (TargetOf(row) is not { } next || next == row)
            {
                return false;
            }

            row = next;
        }

        return true;
    }

    private int? TargetOf(int row)
    {
        if (!_targets.TryGetValue(row, out var target))
        {
            var cell = CellOf(row);
            target = Find(cell) ?? FindAncestor(row) ?? (ListText.Items(_text, cell) is [var first, ..] ? Find(first) : null);
            _targets.Add(row, target);
        }

        return target;
    }

    /// <summary>A decimal such as 4.5 is no chain of ancestors, unless 4 is the parent of 5.</summary>
    private int? FindAncestor(int row)
    {
        var chain = CellOf(row);
        if (keys.HoldsWords || Find(KeySpellings.LastOfChain(_text, chain)) is not { } parent || parent == row)
        {
            return null;
        }

        return _text[chain].StartsWith(_text[CellOf(parent)]) ? parent : null;
    }

    private int? Find(Cell reference) =>
        keys.RowOf(_text[reference])
        ?? KeySpellings.OthersOf(_text[reference]).Select(key => keys.RowOf(key)).FirstOrDefault(row => row is not null);
}
