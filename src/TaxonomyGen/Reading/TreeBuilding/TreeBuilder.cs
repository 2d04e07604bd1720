using TaxonomyGen.Layouts;
using TaxonomyGen.Validation;

namespace TaxonomyGen.Trees;

/// <summary>Lays a validated graph out as a <see cref="Tree"/>.</summary>
internal static class TreeBuilder
{
    public static Tree Build(ReadContext context, Sheet sheet, Graph graph, List<TaxonomyColumn> columns)
    {
        var entries = graph.Entries;
        var children = graph.Children;
        var severalParents = children.All.Length > graph.TopDown.Length;
        if (columns.Find(column => column.Meaning == ColumnMeaning.Weight) is { } weight)
        {
            children.SortEach(
                entries.Count + 1,
                entry =>
                    entries[entry].Kind == EntryKind.Stated
                    && weight.Read(context.Text[sheet.Table[entries[entry].Row, weight.Index]]) is { } value
                        ? Convert.ToDecimal(value, CultureInfo.InvariantCulture)
                        : decimal.MaxValue
            );
        }

        context.Cancellation.ThrowIfCancellationRequested();
        var tree = Lay(context.Text, entries.Count, children, severalParents ? graph.MainParentOf : null, out var sources);
        for (var node = 0; node < tree.Count; node++)
        {
            ref var entry = ref entries[sources[node]];
            (tree.Ids[node], tree.Names[node], tree.Keys[node]) = (graph.Ids[sources[node]], entry.Name, entry.Key);
            tree.Rows[node] = entry.Kind == EntryKind.Stated ? entry.Row : -1;

            // With several parents, the row that stated a node may spell another route than the canonical one.
            tree.Spellings[node] = severalParents ? default : entry.Path;
        }

        (tree.Table, tree.Columns, tree.Syntax) = (sheet.Table, columns, entries.Syntax);
        tree.HasKeys = sheet.Roles.Id >= 0 || Array.Exists(tree.Keys, key => !key.IsEmpty);
        return tree;
    }

    /// <summary>Makes a tree, still without names and ids, of the items that can be reached from the roots.</summary>
    /// <param name="text">The store for the tree.</param>
    /// <param name="count">The number of items.</param>
    /// <param name="children">The children of each item, and at <paramref name="count"/> the roots.</param>
    /// <param name="mainParent">The canonical parent of an item, or null if none has several.</param>
    /// <param name="sources">The item that each node was made from.</param>
    public static Tree Lay(TextStore text, int count, Groups children, Func<int, int>? mainParent, out int[] sources)
    {
        Buffer<int> order = new(count),
            parents = new(count);
        var pending = new Buffer<(int Item, int Parent)>();
        Push(count, -1);
        while (pending.Count > 0)
        {
            var (item, parent) = pending[pending.Count - 1];
            pending.Truncate(pending.Count - 1);
            parents.Add(parent);
            Push(item, order.Add(item));
        }

        var items = sources = order.Finish();
        var tree = new Tree(text, parents.Finish());
        var nodes = new int[mainParent is null ? 0 : count];
        for (var node = 0; node < items.Length && mainParent is not null; node++)
        {
            nodes[items[node]] = node;
        }

        tree.Link(
            mainParent is null
                ? null
                : Groups.Of(items.Append(count).Select(item => children.Segment(item).Select(child => nodes[child])))
        );
        return tree;

        void Push(int item, int node)
        {
            var below = children[item];
            for (var i = below.Length - 1; i >= 0; i--)
            {
                if (mainParent is null || node < 0 || mainParent(below[i]) == item)
                {
                    pending.Add((below[i], node));
                }
            }
        }
    }
}
