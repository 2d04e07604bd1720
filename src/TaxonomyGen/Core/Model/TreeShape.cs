using TaxonomyGen.Core.Collections;

namespace TaxonomyGen.Core.Model;

/// <summary>Which node is under which. A node is its position in preorder along canonical parents, so a subtree is a range.</summary>
internal sealed class TreeShape
{
    private Groups? _children;

    /// <param name="parents">Each node's canonical parent, or <see cref="Tree.None"/>.</param>
    /// <param name="children">The lists for <see cref="Children"/> if some node has several parents, and otherwise null.</param>
    public TreeShape(int[] parents, Groups? children)
    {
        Parents = parents;
        Depths = CountDepths(parents);
        Ends = FindEnds(parents);
        _children = children;
        AllParents = children is null ? null : ListParents(parents, children);
    }

    public int[] Parents { get; }

    public byte[] Depths { get; }

    /// <summary>The position after each node's last canonical descendant.</summary>
    public int[] Ends { get; }

    /// <summary>Every parent of each node, the canonical one first. It is null unless some node has several.</summary>
    public Groups? AllParents { get; }

    /// <summary>The children of each node, and after the last node the roots.</summary>
    public Groups Children => Volatile.Read(ref _children) ?? Lazily.Publish(ref _children, ListChildren(Parents));

    private static byte[] CountDepths(int[] parents)
    {
        var depths = new byte[parents.Length];
        for (var node = 0; node < parents.Length; node++)
        {
            depths[node] = (byte)(parents[node] == Tree.None ? 1 : depths[parents[node]] + 1);
        }

        return depths;
    }

    private static int[] FindEnds(int[] parents)
    {
        var ends = new int[parents.Length];
        for (var node = parents.Length - 1; node >= 0; node--)
        {
            ends[node] = Math.Max(ends[node], node + 1);
            if (parents[node] != Tree.None)
            {
                ends[parents[node]] = Math.Max(ends[parents[node]], ends[node]);
            }
        }

        return ends;
    }

    private static Groups ListChildren(int[] parents)
    {
        var top = parents.Length;
        return Groups.OfPositions(top + 1, Array.ConvertAll(parents, parent => parent == Tree.None ? top : parent));
    }

    private static Groups ListParents(int[] parents, Groups children)
    {
        var links = Enumerable
            .Range(0, parents.Length)
            .SelectMany(parent => children.Segment(parent).Select(child => (Child: child, Parent: parent)))
            .OrderByDescending(link => parents[link.Child] == link.Parent)
            .ToArray();
        return Groups.Of(
            parents.Length,
            Array.ConvertAll(links, link => link.Child),
            Array.ConvertAll(links, link => link.Parent)
        );
    }
}
