using TaxonomyGen.Comparison;

namespace TaxonomyGen;

/// <summary>What a merge does with a node that both taxonomies have.</summary>
public enum TaxonomyMergeMode
{
    /// <summary>It stays as it is.</summary>
    Keep,

    /// <summary>It takes the other's name and parents, and the values that the other has.</summary>
    Update,

    /// <summary>It takes the other's name, parents and values, and loses the values that the other lacks.</summary>
    Replace,
}

/// <summary>
/// Compares and merges taxonomies, whatever their layouts. Nodes are matched by id, and otherwise by their names from the root
/// down.
/// </summary>
public static class TaxonomyComparison
{
    /// <summary>
    /// The differences from this taxonomy to a newer one; none if they are equivalent. Values are compared as values, and the order of rows
    /// is ignored. Without keys, a node counts as moved if no other unmatched node has its name, and as renamed if it kept its children.
    /// </summary>
    public static IReadOnlyList<TaxonomyChange> Compare<TOldId, TNewId>(this Taxonomy<TOldId> older, Taxonomy<TNewId> newer)
        where TOldId : struct
        where TNewId : struct
    {
        ArgumentNullException.ThrowIfNull(older);
        ArgumentNullException.ThrowIfNull(newer);
        var (before, after) = (older.Tree, newer.Tree);
        var matches = new NodeMatcher(before, after, guess: true);
        var columns = after
            .Columns.Concat(before.Columns)
            .GroupBy(column => HeaderText.Key(column.Name))
            .Select(same =>
                (
                    same.First().Name,
                    Old: same.FirstOrDefault(before.Columns.Contains),
                    New: same.FirstOrDefault(after.Columns.Contains)
                )
            )
            .ToList();
        List<TaxonomyChange> changes =
        [
            .. Enumerable
                .Range(0, before.Count)
                .Where(node => matches.NewOf[node] < 0)
                .Select(node => new TaxonomyChange(TaxonomyChangeKind.Removed, new(before, node), null)),
        ];
        for (var node = 0; node < after.Count; node++)
        {
            if (matches.OldOf[node] < 0)
            {
                changes.Add(new(TaxonomyChangeKind.Added, null, new(after, node)));
                continue;
            }

            TaxonomyNode<long> was = new(before, matches.OldOf[node]),
                now = new(after, node);
            Note(was.Name != now.Name, TaxonomyChangeKind.Renamed);
            Note(
                !before.ParentsOf(was.Index).ToHashSet().SetEquals(after.ParentsOf(node).Select(parent => matches.OldOf[parent])),
                TaxonomyChangeKind.Moved
            );
            Note(
                was.Id != now.Id && was.Key is not null && now.Key is not null,
                TaxonomyChangeKind.Changed,
                "id",
                was.Key,
                now.Key
            );
            foreach (var (name, oldColumn, newColumn) in columns)
            {
                var (oldValue, newValue) = (
                    oldColumn is null ? null : before.ValueOf(was.Index, oldColumn),
                    newColumn is null ? null : after.ValueOf(node, newColumn)
                );
                Note(!AreEqual(oldValue, newValue), TaxonomyChangeKind.Changed, name, oldValue, newValue);
            }

            void Note(
                bool differs,
                TaxonomyChangeKind kind,
                string? column = null,
                object? oldValue = null,
                object? newValue = null
            ) => changes.AddRange(differs ? [new(kind, was, now, column, oldValue, newValue)] : []);
        }

        return changes;
    }

    /// <summary>This taxonomy with the nodes of another. No node is removed, and every node that was here keeps its id.</summary>
    /// <param name="target">The taxonomy to start from.</param>
    /// <param name="source">The nodes to add or to take over.</param>
    /// <param name="mode">What to do with a node that both have.</param>
    /// <param name="options">The rules that the result must keep to, and the diagnostics to allow.</param>
    /// <exception cref="TaxonomyException">The result has errors, such as two siblings with one name.</exception>
    public static Taxonomy Merge<TTargetId, TSourceId>(
        this Taxonomy<TTargetId> target,
        Taxonomy<TSourceId> source,
        TaxonomyMergeMode mode,
        TaxonomyOptions? options = null
    )
        where TTargetId : struct
        where TSourceId : struct
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(source);
        var (into, from, builder) = (target.Tree, source.Tree, target.ToBuilder());
        var matches = new NodeMatcher(into, from, guess: false).OldOf;
        var ids = new long[from.Count];
        for (var node = 0; node < from.Count; node++)
        {
            ids[node] =
                matches[node] >= 0
                    ? into.Ids[matches[node]]
                    : builder.Add(from.NameOf(node), from.Parents[node] < 0 ? null : ids[from.Parents[node]], from.KeyOf(node));
        }

        // An ancestor without a row says nothing about itself.
        foreach (
            var node in Enumerable
                .Range(0, from.Count)
                .Where(node => matches[node] < 0 || (mode != TaxonomyMergeMode.Keep && from.Rows[node] >= 0))
        )
        {
            var parents = from.ParentsOf(node).Select(parent => ids[parent]).ToList();
            if (
                matches[node] >= 0
                && !into.ParentsOf(matches[node]).Select(parent => into.Ids[parent]).ToHashSet().SetEquals(parents)
            )
            {
                builder.Move(ids[node], parents.Count == 0 ? null : parents[0]);
            }

            builder.Rename(ids[node], from.NameOf(node));
            parents.ForEach(parent => builder.AddParent(ids[node], parent));
            foreach (var column in mode == TaxonomyMergeMode.Replace ? into.Columns : [])
            {
                builder.SetValue(ids[node], column.Name, null);
            }

            foreach (var column in from.Columns.Where(column => from.ValueOf(node, column) is not null))
            {
                builder.SetValue(ids[node], column.Name, from.ValueOf(node, column));
            }
        }

        return builder.Build(options);
    }

    /// <summary>One odd cell can make a column text in one file and numbers in the other, without changing the other cells.</summary>
    private static bool AreEqual(object? a, object? b) =>
        (a, b) switch
        {
            (string, string) => a.Equals(b),
            (null, _) or (_, null) => a == b,
            (bool, _) or (_, bool) => Spellings.Flag(Spellings.Plain(a)) == Spellings.Flag(Spellings.Plain(b)),
            _ => Spellings.Number(Spellings.Plain(a), decimalComma: false)
                == Spellings.Number(Spellings.Plain(b), decimalComma: false),
        };
}
