using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>The user's word on what became of a locked node.</summary>
/// <param name="Old">The locked node.</param>
/// <param name="Node">Today's node, or null if the locked one is retired without a replacement.</param>
/// <param name="IsSame">Whether today's node is the locked one, instead of replacing it.</param>
/// <param name="Command">The words on the command line, or null for a <c>formerly</c> cell.</param>
internal sealed record LockHint(LockEntry Old, int? Node, bool IsSame, string? Command = null);

/// <summary>All that the user has said about where nodes came from.</summary>
internal sealed class LockHints(List<LockHint> hints)
{
    private readonly ILookup<int?, LockHint> _byNode = hints.ToLookup(hint => hint.Node);
    private readonly ILookup<LockEntry, LockHint> _byOld = hints.ToLookup(hint => hint.Old);

    public static LockHints Read(ReadContext context, Tree tree, LockIndex index, LockInput input) =>
        new([.. new FormerlyCells(tree, index).Read(), .. new LockCommands(context, index).Read(input)]);

    /// <summary>The hints that lead to one of today's nodes.</summary>
    public IEnumerable<LockHint> For(int node) => _byNode[node];

    /// <summary>Whether some hint speaks for a locked node, which a node at the same path therefore is not.</summary>
    public bool SpeaksFor(LockEntry entry) => _byOld.Contains(entry);

    /// <summary>What the command line says of a locked node, if anything.</summary>
    public string? CommandFor(LockEntry entry) => _byOld[entry].LastOrDefault()?.Command;
}
