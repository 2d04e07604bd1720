using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Tool.Locking;

/// <summary>Tells a person what an update of a lock records.</summary>
internal static class LockChanges
{
    /// <summary>A line for each id that is new or has changed, and for each C# name that the lock no longer keeps.</summary>
    public static IEnumerable<string> Describe(LockState state, LockContent updated)
    {
        var mains = updated.Entries.Where(line => line.IsMain).ToDictionary(line => line.Id);
        foreach (var now in mains.Values)
        {
            if (Describe(state, now, mains) is { } change)
            {
                yield return change;
            }
        }

        foreach (var pair in state.OldIds)
        {
            yield return $"reissued {pair.Value} no longer means {state.Index.ById[pair.Key].Path}";
        }

        var kept = updated.Entries.Select(line => (line.Id, line.Class)).ToHashSet();
        foreach (var line in state.Index.Entries.Where(line => line.Class.Length > 0 && !kept.Contains((line.Id, line.Class))))
        {
            yield return $"freed    {line.Class} no longer leads to the id {state.IssuedId(line.Id)}";
        }
    }

    /// <summary>
    /// The rows of <c>--id-map</c>: each retired or split id with each successor. An id that was given to another node is listed only by
    /// the update that records that, because its migration must not run twice.
    /// </summary>
    public static IEnumerable<(long Id, string Path, int? Successor)> IdMap(LockState state)
    {
        var tree = state.Whole;
        var changed = state.Entries.Where(line =>
            line.Kind == LockKind.Retired || line.Successors.Count > 0 || state.OldIds.ContainsKey(line.Id)
        );
        var listed = changed.Where(line => line.IsMain && (!line.IsDisplaced || state.OldIds.ContainsKey(line.Id)));
        foreach (var line in listed.OrderBy(line => state.IssuedId(line.Id)))
        {
            // A part that was retired without a replacement gets a row too, or the others would look like a merge.
            foreach (var successor in tree.History.Ends(line.Id).Select(tree.FindId).Distinct().DefaultIfEmpty())
            {
                yield return (state.IssuedId(line.Id), line.Path, successor);
            }
        }
    }

    private static string? Describe(LockState state, LockEntry now, Dictionary<long, LockEntry> mains)
    {
        if (state.Index.WithId(now.Id) is not { } before)
        {
            return $"added    {now.Path}";
        }

        if (before.Kind == LockKind.Retired && now.Kind == LockKind.Node)
        {
            return $"restored {now.Path}";
        }

        if (before.Kind != now.Kind || !before.Successors.SequenceEqual(now.Successors))
        {
            var successors = string.Join("  |  ", now.Successors.Select(id => mains[id].Path));
            return now.Successors.Count switch
            {
                0 => $"retired  {before.Path}",
                1 => $"retired  {before.Path}  ->  {successors}",
                _ => $"split    {before.Path}  ->  {successors}",
            };
        }

        return state.Whole.FindId(now.Id) is { } node ? DescribePresent(state, before, now, node) : null;
    }

    /// <summary>Describes a change to a current node. A node whose path changed only because of an ancestor is not listed.</summary>
    private static string? DescribePresent(LockState state, LockEntry before, LockEntry now, int node)
    {
        if (before.Path == now.Path)
        {
            if (before.Class != now.Class && before.Class.Length > 0)
            {
                return $"class    {before.Class}  ->  {now.Class}";
            }

            var hasNewSlug = state.Before.HasAddresses && Slugs.LastOf(before.Address) != Slugs.LastOf(now.Address);
            return hasNewSlug ? $"address  {before.Address}  ->  {now.Address}" : null;
        }

        if (!state.KeepsCanonicalParent(before, node))
        {
            return $"moved    {before.Path}  ->  {now.Path}";
        }

        return before.Name == now.Name ? null : $"renamed  {before.Path}  ->  {now.Path}";
    }
}
