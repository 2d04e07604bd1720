using System.Runtime.CompilerServices;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Model.Queries;

/// <summary>
/// Finds a node's relatives. In a plain tree, descendants are a range of positions. If nodes have several parents, the links are followed.
/// </summary>
internal static class Relatives
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsUnder(this Tree tree, int node, int ancestor)
    {
        if (tree.HasSeveralParents)
        {
            return tree.IsUnderByAnyRoute(node, ancestor);
        }

        // One unsigned comparison tests both ends of the range, because a negative difference wraps to a large number.
        return (uint)(node - ancestor - 1) < (uint)(tree.Ends[ancestor] - ancestor - 1);
    }

    public static int RootOf(this Tree tree, int node)
    {
        while (!tree.IsRoot(node))
        {
            node = tree.Parents[node];
        }

        return node;
    }

    /// <summary>The child of an ancestor on the way down to a node: on the canonical path, or else on the first other route.</summary>
    public static int? BranchUnder(this Tree tree, int node, int ancestor)
    {
        // The depth of this recursion is that of the tree, and validation has limited the number of routes too.
        foreach (var parent in tree.ParentsOf(node).AsSpan())
        {
            if (parent == ancestor)
            {
                return node;
            }

            if (tree.BranchUnder(parent, ancestor) is { } branch)
            {
                return branch;
            }
        }

        return null;
    }

    /// <summary>The descendants down to a number of generations, in preorder.</summary>
    public static int[] Descendants(this Tree tree, int node, int generations)
    {
        if (tree.AreOneRange(generations))
        {
            return [.. Enumerable.Range(node + 1, tree.Ends[node] - node - 1)];
        }

        HashSet<int> found = [];
        List<int> level = [node];
        for (; generations > 0 && level.Count > 0; generations--)
        {
            level = [.. level.SelectMany(parent => tree.Children.Segment(parent)).Where(found.Add)];
        }

        return [.. found.OrderBy(descendant => descendant)];
    }

    public static int DescendantCount(this Tree tree, int node, int generations) =>
        tree.AreOneRange(generations) ? tree.Ends[node] - node - 1 : tree.Descendants(node, generations).Length;

    public static int[] Siblings(this Tree tree, int node) =>
        [
            .. tree.ParentsOf(node)
                .DefaultIfEmpty(tree.Top)
                .SelectMany(parent => tree.Children.Segment(parent))
                .Where(sibling => sibling != node)
                .Distinct(),
        ];

    /// <summary>The node and its ancestors along every route.</summary>
    public static HashSet<int> SelfAndAbove(this Tree tree, int node)
    {
        HashSet<int> found = [node];
        var pending = new Stack<int>(found);
        while (pending.Count > 0)
        {
            foreach (var parent in tree.ParentsOf(pending.Pop()).Where(found.Add))
            {
                pending.Push(parent);
            }
        }

        return found;
    }

    /// <summary>The lowest common ancestor, which may be one of the two nodes.</summary>
    public static int? CommonAncestor(this Tree tree, int a, int b)
    {
        var common = tree.SelfAndAbove(a);
        common.IntersectWith(tree.SelfAndAbove(b));
        common.ExceptWith(common.SelectMany(node => tree.ParentsOf(node)).ToList());
        return common.OrderByDescending(node => tree.Depths[node]).ThenBy(node => node).FirstOrNull();
    }

    /// <summary>The path along every route to a node, the canonical one first.</summary>
    public static List<string> PathsOf(this Tree tree, int node)
    {
        if (!tree.HasSeveralParents || tree.IsRoot(node))
        {
            return [tree.PathOf(node)];
        }

        // The depth of this recursion is that of the tree, which is limited.
        var paths = tree.ParentsOf(node)
            .SelectMany(tree.PathsOf)
            .Select(above =>
            {
                var path = new Buffer<char>(above.Length + 32);
                path.AddRange(above);
                tree.Syntax.Append(path, tree.NameOf(node), isRoot: false);
                return path.Span.ToString();
            });
        return [.. paths.Prepend(tree.PathOf(node)).Distinct()];
    }

    /// <summary>The one node that some steps lead to from a position, where <c>..</c> is the canonical parent.</summary>
    public static int? Follow(this Tree tree, int start, IEnumerable<string> steps)
    {
        List<int> reached = [start];
        foreach (var step in steps.Where(step => step != "."))
        {
            var next =
                step == ".."
                    ? reached.Where(node => node != tree.Top).Select(node => tree.ParentOf(node) ?? tree.Top)
                    : reached.SelectMany(node => tree.ByPath.ChildrenNamed(node, UnicodeForms.Compose(step)));
            reached = [.. next.Distinct()];
        }

        return reached is [var only] && only != tree.Top ? only : null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsUnderByAnyRoute(this Tree tree, int node, int ancestor) =>
        (node > ancestor && node < tree.Ends[ancestor]) || (node != ancestor && tree.SelfAndAbove(node).Contains(ancestor));

    /// <summary>Whether a node's descendants, down to so many generations, are a range of positions.</summary>
    private static bool AreOneRange(this Tree tree, int generations) => !tree.HasSeveralParents && generations >= Limits.Levels;
}
