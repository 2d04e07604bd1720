using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Finds the locked paths that now have another id.</summary>
internal sealed class LockedPathCheck(ReadContext context, ReadContext lockFile, LockMatch match)
{
    private readonly Tree _tree = match.Tree;
    private readonly LockIndex _index = match.Index;

    /// <param name="entries">The lock's lines.</param>
    /// <param name="reused">The branches whose paths the user has given to other nodes.</param>
    /// <returns>The lines without the classes of reused paths, and the ids that were reported.</returns>
    public (List<LockEntry> Entries, HashSet<long> Reported) Run(List<LockEntry> entries, IReadOnlyList<string> reused)
    {
        var reusedBranches = reused.Select(FindReused).OfType<string>().ToHashSet();
        var replacements = entries
            .Where(entry => entry.ReplacedBy is not null)
            .Select(entry => (entry.Id, entry.ReplacedBy))
            .ToHashSet();
        HashSet<long> reported = [];
        HashSet<(long Id, string Path)> givenUp = [];
        foreach (var node in _tree.Nodes)
        {
            foreach (var holder in FormerHolders(node).Where(holder => !replacements.Contains((holder.Id, _tree.Ids[node]))))
            {
                if (LockEntry.Lineage(holder.Path).Any(reusedBranches.Contains))
                {
                    givenUp.Add((holder.Id, holder.Path));
                }
                else
                {
                    reported.Add(holder.Id);
                    Report(node, holder);
                }
            }
        }

        return (
            entries.ConvertAll(entry => givenUp.Contains((entry.Id, entry.Path)) ? entry with { Class = "" } : entry),
            reported
        );
    }

    private string? FindReused(string text)
    {
        if (_index.Live(text) is { } node)
        {
            return _index.Paths[node];
        }

        context.Report(Fault.BadOption, default, () =>
            $"{Quote.Of(text)} cannot be reused: it is not the path or key of one node in the file."
        );
        return null;
    }

    /// <summary>A line for each other id that had a node's path and has it no longer, unless the node itself once had it.</summary>
    private IEnumerable<LockEntry> FormerHolders(int node)
    {
        var path = _index.Paths[node];
        if (_index.ByPath[path].Any(entry => entry.Id == _tree.Ids[node]))
        {
            return [];
        }

        return _index
            .ByPath[path]
            .GroupBy(entry => entry.Id)
            .Select(lines => lines.First())
            .Where(entry => !StillHasItsPath(entry));
    }

    private bool StillHasItsPath(LockEntry entry) => match.OwnerOf(entry) is { } owner && _index.Paths[owner] == entry.Path;

    private void Report(int node, LockEntry holder) =>
        context.Report(Fault.LockedPathRenumbered, _tree.HasKey(node) ? _tree.Keys[node] : _tree.Names[node], () =>
            $"{Quote.Of(_tree.PathOf(node))} has the id {_tree.Ids[node]}, but the lock has {holder.Id} for that path "
            + $"({lockFile.Line(holder.At)} of the lock), so stored paths and constants would change their meaning. "
            + Advice(node, holder)
        );

    private string Advice(int node, LockEntry holder)
    {
        var path = Escaping.OneLine(_tree.PathOf(node));
        if (match.IsGone(holder) && match.Hints.CommandFor(holder) is null)
        {
            return "Restore the id, or, if it is the same category, run: "
                + $"taxonomy lock FILE --retire \"{holder.Id}={_tree.KeyOf(node) ?? path}\"";
        }

        return $"Choose another name, or, if nothing uses the old meaning any more, run: taxonomy lock FILE --reuse \"{path}\"";
    }
}
