using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Model;

/// <summary>Says what is wrong with a path that names no node or several, and what it may have meant.</summary>
internal static class PathAdvice
{
    private const int MaxListed = 20;
    private const int MaxSuggestions = 3;

    /// <summary>Says why a whole path does not name exactly one node.</summary>
    public static string ExplainPath(this Tree tree, string path) => tree.ExplainPath(path, tree.ByPath.All(path));

    /// <summary>Says why a path did not give exactly one node.</summary>
    public static string ExplainPath(this Tree tree, string path, List<int> found)
    {
        if (found.Count > 1)
        {
            var listed = found.Take(MaxListed).Select(node => $"{Quote.Of(tree.PathOf(node))} (id {tree.Ids[node]})");
            var more = found.Count > MaxListed ? " and more" : "";
            return $"{Quote.Of(path)} matches {found.Count} nodes: {string.Join(", ", listed)}{more}.";
        }

        if (tree.ByPath.FormerId(path) is { } id && tree.History.LeadsNowhere(id))
        {
            return $"{Quote.Of(path)} {tree.ExplainRetirement(id)}";
        }

        var suggestion = tree.NearestToPath(path) is [var nearest, ..] ? $" Did you mean {Quote.Of(tree.PathOf(nearest))}?" : "";
        return $"No node has the path {Quote.Of(path)}.{suggestion}";
    }

    /// <summary>Finishes a message about an id that was split, or retired without a replacement.</summary>
    public static string ExplainRetirement(this Tree tree, long id) =>
        tree.Successors(id) is [_, ..] parts
            ? $"was split into {Quote.List(parts.Select(tree.PathOf))}."
            : "was retired without a replacement.";

    /// <summary>Suggests the nodes that an unknown path most likely meant, best first.</summary>
    public static List<int> NearestToPath(this Tree tree, string path)
    {
        var splits = tree.ByPath.WaysToSplit(path).OrderByDescending(steps => steps.Length).ToList();
        var mistyped = splits.Select(steps => FollowNearest(tree, steps)).OfType<int>();
        var misplaced = splits.SelectMany(steps => Namesakes(tree, steps));
        return [.. mistyped.Concat(misplaced).Distinct().Take(MaxSuggestions)];
    }

    private static int? FollowNearest(Tree tree, string[] steps)
    {
        var node = tree.Top;
        foreach (var step in steps)
        {
            if (NearestOf(tree, tree.Children.Segment(node), step) is not { } child)
            {
                return null;
            }

            node = child;
        }

        return node;
    }

    /// <summary>Finds nodes by the path's last name, for a path that is incomplete or whose node has moved.</summary>
    private static IEnumerable<int> Namesakes(Tree tree, string[] steps)
    {
        if (NearestOf(tree, tree.Nodes, steps[^1]) is not { } nearest)
        {
            return [];
        }

        return tree
            .ByPath.ChildrenNamed(ChildNames.Anywhere, tree.NameOf(nearest))
            .OrderByDescending(node => tree.Lineage(node).Count(step => steps.Contains(tree.NameOf(step))))
            .Take(MaxSuggestions);
    }

    private static int? NearestOf(Tree tree, IEnumerable<int> nodes, string name)
    {
        var nearest = new NearestText(name);
        foreach (var node in nodes.TakeWhile(_ => !nearest.IsExhausted))
        {
            nearest.Offer(tree.Text[tree.Names[node]], node);
        }

        return nearest.Best;
    }
}
