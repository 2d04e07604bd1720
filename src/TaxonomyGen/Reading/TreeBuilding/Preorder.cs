using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;

namespace TaxonomyGen.Reading.TreeBuilding;

/// <summary>The items that can be reached from the roots, numbered as the nodes of a tree.</summary>
/// <param name="Shape">Which node is under which.</param>
/// <param name="Sources">The item that each node stands for.</param>
internal sealed record Preorder(TreeShape Shape, int[] Sources)
{
    /// <param name="count">The number of items.</param>
    /// <param name="children">The children of each item, and after the last item the roots.</param>
    /// <param name="mainParent">The canonical parent of an item. It is null unless some item has several.</param>
    public static Preorder Of(int count, Groups children, Func<int, int?>? mainParent)
    {
        var items = new Buffer<int>(count);
        var parents = new Buffer<int>(count);
        var pending = new Buffer<(int Item, int Parent)>();
        PushChildren(count, Tree.None);
        while (pending.Count > 0)
        {
            var (item, parent) = pending.Pop();
            parents.Add(parent);
            PushChildren(item, node: items.Add(item));
        }

        var sources = items.Finish();
        var allChildren = mainParent is null ? null : Renumber(count, children, sources);
        return new Preorder(new TreeShape(parents.Finish(), allChildren), sources);

        void PushChildren(int item, int node)
        {
            var below = children[item];
            for (var i = below.Length - 1; i >= 0; i--)
            {
                if (mainParent is null || node == Tree.None || mainParent(below[i]) == item)
                {
                    pending.Add((below[i], node));
                }
            }
        }
    }

    /// <summary>Reorders an array that is indexed by item into one that is indexed by node.</summary>
    public T[] Pick<T>(T[] values) => Array.ConvertAll(Sources, item => values[item]);

    private static Groups Renumber(int count, Groups children, int[] sources)
    {
        var nodes = new int[count];
        for (var node = 0; node < sources.Length; node++)
        {
            nodes[sources[node]] = node;
        }

        return Groups.Of(sources.Append(count).Select(item => children.Segment(item).Select(child => nodes[child])));
    }
}
