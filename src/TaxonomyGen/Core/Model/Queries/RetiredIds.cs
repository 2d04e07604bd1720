namespace TaxonomyGen.Core.Model.Queries;

/// <summary>
/// Decides which branches a retired id belongs to, because stored rows may still hold it. It belongs where its successor is. Without a
/// successor it belongs to its last parent. A split id belongs only to the branches that hold all of its parts.
/// </summary>
internal static class RetiredIds
{
    /// <summary>The ids of a node and its descendants, and the retired ids that count in its branch.</summary>
    public static List<long> SubtreeIds(this Tree tree, int node)
    {
        List<long> ids = [.. tree.Descendants(node, int.MaxValue).Prepend(node).Select(member => tree.Ids[member])];
        if (tree.History.Retired.Count > 0)
        {
            var live = ids.ToHashSet();
            var retired = tree.History.Retired.Select(entry => entry.Id);
            ids.AddRange(retired.Where(id => AnchorsOf(tree.History, id) is [_, ..] anchors && anchors.TrueForAll(live.Contains)));
        }

        return ids;
    }

    /// <summary>The nodes in whose branches a retired id counts.</summary>
    public static HashSet<int> BranchesOf(this Tree tree, long retiredId)
    {
        HashSet<int>? common = null;
        foreach (var anchor in AnchorsOf(tree.History, retiredId))
        {
            var branches = tree.FindId(anchor) is { } node ? tree.SelfAndAbove(node) : [];
            common ??= branches;
            common.IntersectWith(branches);
        }

        return common ?? [];
    }

    /// <summary>
    /// The current ids whose places decide where a retired id belongs. The list is empty for a retired root with no successor.
    /// </summary>
    private static List<long> AnchorsOf(History history, long retiredId)
    {
        List<long> anchors = [];
        HashSet<long> seen = [];
        var pending = new Stack<long>(history.Ends(retiredId));
        while (pending.Count > 0)
        {
            var id = pending.Pop();
            if (!seen.Add(id))
            {
                continue;
            }

            switch (history.FindRetired(id))
            {
                case null:
                    anchors.Add(id);
                    break;
                case { ParentId: { } parent }:
                    var aboveIt = history.IsRetired(parent) ? history.Ends(parent) : [parent];
                    aboveIt.ForEach(pending.Push);
                    break;
                default:
                    return [];
            }
        }

        return anchors;
    }
}
