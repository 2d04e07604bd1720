using TaxonomyGen.Naming;

namespace TaxonomyGen.Locking;

/// <summary>Brings a lock up to date.</summary>
internal static class LockWriter
{
    /// <summary>A line for each of today's nodes, and every earlier line that says something more.</summary>
    /// <param name="state">The lock, matched with the whole tree.</param>
    /// <param name="emitted">The part of the tree that gets classes.</param>
    /// <param name="names">The names of those classes.</param>
    public static List<LockEntry> Update(LockState state, Tree emitted, CodeNames names)
    {
        var tree = state.Whole;
        var nodes = Enumerable
            .Range(0, tree.Count)
            .Select(node => new LockEntry(
                tree.Ids[node],
                LockKind.Node,
                tree.KeyOf(node) ?? "",
                state.Index.Paths[node],
                emitted.FindId(tree.Ids[node]) is >= 0 and var kept ? names.ClassPathOf(kept) : ""
            ))
            .ToDictionary(entry => entry.Id);
        var history = state
            .Entries.Select(entry => entry with { At = default })
            .Select(entry =>
                nodes.ContainsKey(entry.Id) ? entry with { Kind = LockKind.Was, Key = "", ReplacedBy = null } : entry
            )
            .Where(entry =>
                !nodes.TryGetValue(entry.Id, out var now)
                || entry.Path != now.Path
                || (entry.Class != now.Class && entry.Class.Length > 0)
            );
        return [.. nodes.Values, .. history.Distinct()];
    }

    /// <summary>
    /// A line for a person about each id that is new, moved or retired, and about each piece of history that was given up.
    /// </summary>
    public static IEnumerable<string> Describe(LockState state, List<LockEntry> updated)
    {
        var now = updated.Where(entry => entry.Kind != LockKind.Was).ToDictionary(entry => entry.Id);
        foreach (var entry in now.Values)
        {
            if (!state.Index.ById.TryGetValue(entry.Id, out var before))
            {
                yield return $"added    {entry.Path}";
            }
            else if (before.Kind != entry.Kind)
            {
                yield return $"retired  {entry.Path}{(entry.ReplacedBy is { } heir ? $"  ->  {now[heir].Path}" : "")}";
            }
            else if (before.Path != entry.Path || before.Class != entry.Class)
            {
                yield return before.Path != entry.Path
                    ? $"moved    {before.Path}  ->  {entry.Path}"
                    : $"class    {before.Class}  ->  {entry.Class}";
            }
        }

        foreach (var entry in state.Index.Entries.Where((entry, i) => entry.Class != state.Entries[i].Class))
        {
            yield return $"reused   {entry.Path} and {entry.Class} no longer lead to the id {entry.Id}";
        }
    }
}
