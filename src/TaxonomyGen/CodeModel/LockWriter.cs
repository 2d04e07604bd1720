using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.CodeModel;

/// <summary>Brings a lock up to date.</summary>
internal static class LockWriter
{
    /// <summary>A line for each of today's nodes, and every earlier line that says something more.</summary>
    /// <param name="state">The lock, matched with the whole tree.</param>
    /// <param name="emitted">The part of the tree that gets classes.</param>
    /// <param name="names">The names of those classes.</param>
    public static List<LockEntry> Update(LockState state, Tree emitted, CodeNames names)
    {
        var today = state.Whole.Nodes.Select(LineOf).ToDictionary(entry => entry.Id);
        var history = state.Entries.Select(AsHistory).OfType<LockEntry>();
        return [.. today.Values, .. history.Distinct()];

        LockEntry LineOf(int node)
        {
            var id = state.Whole.Ids[node];
            var classPath = emitted.FindId(id) is { } kept ? names.ClassPathOf(kept) : "";
            return new LockEntry(id, LockKind.Node, state.Whole.KeyOf(node) ?? "", state.Index.Paths[node], classPath);
        }

        LockEntry? AsHistory(LockEntry old)
        {
            if (!today.TryGetValue(old.Id, out var now))
            {
                return old with { At = default };
            }

            var saysMore = old.Path != now.Path || (old.Class != now.Class && old.Class.Length > 0);
            return saysMore ? new LockEntry(old.Id, LockKind.Was, Key: "", old.Path, old.Class) : null;
        }
    }

    /// <summary>A line for a person about each id that is new, moved or retired, and each piece of history that was given up.</summary>
    public static IEnumerable<string> Describe(LockState state, List<LockEntry> updated)
    {
        var byId = updated.Where(entry => entry.Kind != LockKind.Was).ToDictionary(entry => entry.Id);
        foreach (var now in byId.Values)
        {
            if (state.Index.WithId(now.Id) is not { } before)
            {
                yield return $"added    {now.Path}";
            }
            else if (before.Kind != now.Kind)
            {
                yield return now.ReplacedBy is { } heir ? $"retired  {now.Path}  ->  {byId[heir].Path}" : $"retired  {now.Path}";
            }
            else if (before.Path != now.Path)
            {
                yield return $"moved    {before.Path}  ->  {now.Path}";
            }
            else if (before.Class != now.Class)
            {
                yield return $"class    {before.Class}  ->  {now.Class}";
            }
        }

        foreach (var entry in state.Index.Entries.Where((entry, i) => entry.Class != state.Entries[i].Class))
        {
            yield return $"reused   {entry.Path} and {entry.Class} no longer lead to the id {entry.Id}";
        }
    }
}
