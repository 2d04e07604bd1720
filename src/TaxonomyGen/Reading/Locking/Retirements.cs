using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Retires the gone nodes that the user has spoken for.</summary>
internal sealed class Retirements(ReadContext context, LockMatch match)
{
    /// <summary>The lock's lines, with those nodes retired.</summary>
    public List<LockEntry> Apply()
    {
        foreach (var entry in match.Index.Entries)
        {
            CheckCommand(entry);
        }

        return [.. match.Index.Entries.Select(RetireIfAsked)];
    }

    private void CheckCommand(LockEntry entry)
    {
        if (match.Hints.CommandFor(entry) is not { } command || match.OwnerOf(entry) is not { } owner)
        {
            return;
        }

        var isMovedThere = match.Hints.For(owner).Any(hint => hint.IsSame && hint.Old == entry);
        if (!isMovedThere)
        {
            context.Report(Fault.BadOption, default, () =>
                $"{Quote.Of(command)} cannot be done: {Quote.Of(entry.Path)} is still in the file, "
                + $"as {Quote.Of(match.Tree.PathOf(owner))}."
            );
        }
    }

    private LockEntry RetireIfAsked(LockEntry entry)
    {
        if (!match.IsGone(entry) || SpokenFor(entry) is not { } spokenFor)
        {
            return entry;
        }

        long? replacement = match.Heirs.TryGetValue(spokenFor.Id, out var heir) ? match.Tree.Ids[heir] : null;
        return entry with { Kind = LockKind.Retired, ReplacedBy = replacement };
    }

    /// <summary>The gone node itself, or its nearest retired ancestor: a branch takes its descendants to the same replacement.</summary>
    private LockEntry? SpokenFor(LockEntry gone)
    {
        if (match.Heirs.ContainsKey(gone.Id))
        {
            return gone;
        }

        var ancestors = LockEntry.Lineage(gone.Path).Skip(1).SelectMany(match.Index.NodesAt);
        return ancestors.Prepend(gone).FirstOrDefault(entry => match.IsGone(entry) && match.Hints.CommandFor(entry) is not null);
    }
}
