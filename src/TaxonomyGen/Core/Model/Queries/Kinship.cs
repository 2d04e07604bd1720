using System.Runtime.CompilerServices;

namespace TaxonomyGen.Queries;

/// <summary>
/// The relatives of a node. On a tree they are ranges of preorder; with several parents they are found by a walk that meets
/// each node once.
/// </summary>
internal static class Kinship
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsUnder(this Tree tree, int node, int ancestor) =>
        tree.AllParents is null
            ? (uint)(node - ancestor - 1) < (uint)(tree.Ends[ancestor] - ancestor - 1)
            : tree.IsUnderByAnyRoute(node, ancestor);

    /// <summary>In preorder.</summary>
    public static int[] Descendants(this Tree tree, int node, int generations)
    {
        if (tree.AllParents is null && generations >= Limits.Levels)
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
        tree.AllParents is null && generations >= Limits.Levels
            ? tree.Ends[node] - node - 1
            : tree.Descendants(node, generations).Length;

    public static List<long> SubtreeIds(this Tree tree, int node)
    {
        List<long> ids = [.. tree.Descendants(node, int.MaxValue).Prepend(node).Select(member => tree.Ids[member])];
        var live = tree.History.Retired.Count == 0 ? [] : ids.ToHashSet();
        ids.AddRange(tree.History.Retired.Select(retired => retired.Id).Where(id => live.Contains(tree.History.Final(id))));
        return ids;
    }

    public static int[] Siblings(this Tree tree, int node) =>
        [
            .. tree.ParentsOf(node)
                .DefaultIfEmpty(tree.Count)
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

    /// <summary>The lowest node that is, or is above, each of two; or -1.</summary>
    public static int CommonAncestor(this Tree tree, int a, int b)
    {
        var common = tree.SelfAndAbove(a);
        common.IntersectWith(tree.SelfAndAbove(b));
        common.ExceptWith(common.SelectMany(node => tree.ParentsOf(node)).ToList());
        return common.OrderBy(node => (-tree.Depths[node], node)).DefaultIfEmpty(-1).First();
    }

    /// <summary>The path along every route to a node, the canonical one first.</summary>
    public static List<string> PathsOf(this Tree tree, int node)
    {
        if (tree.AllParents is null || tree.Parents[node] < 0)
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsUnderByAnyRoute(this Tree tree, int node, int ancestor) =>
        (node > ancestor && node < tree.Ends[ancestor]) || (node != ancestor && tree.SelfAndAbove(node).Contains(ancestor));

    /// <summary>The one node that a path of names leads to from another node, or -1.</summary>
    public static int Follow(this Tree tree, int node, TaxonomyPath path)
    {
        List<int> reached = [path.IsAbsolute ? tree.Count : node];
        foreach (var step in path.Steps.Where(step => step != "."))
        {
            reached =
            [
                .. reached
                    .SelectMany(from =>
                        step != ".." ? tree.ByPath.ChildrenNamed(from, UnicodeForms.Compose(step))
                        : from == tree.Count ? []
                        : [tree.Parents[from] < 0 ? tree.Count : tree.Parents[from]]
                    )
                    .Distinct(),
            ];
        }

        return reached is [var only] && only != tree.Count ? only : -1;
    }
}
