using TaxonomyGen.Core.Model;

namespace TaxonomyGen.Reading.Locking;

/// <summary>A lock after today's tree has been matched with it.</summary>
/// <param name="Before">The lock as it was read.</param>
/// <param name="AsRead">Its lines as they were read.</param>
/// <param name="Match">The result of matching today's nodes with the locked ones.</param>
/// <param name="OldIds">Maps each made-up id to the id that its node had before its key was given to another node.</param>
/// <param name="Whole">Today's tree with its locked ids and its history, before <c>Root</c> and <c>Depth</c>.</param>
/// <param name="Entries">The lock's lines with the user's answers applied, and without the classes of paths that were given up.</param>
internal sealed record LockState(
    LockContent Before,
    LockIndex AsRead,
    LockMatch Match,
    IReadOnlyDictionary<long, long> OldIds,
    Tree Whole,
    IReadOnlyList<LockEntry> Entries
)
{
    /// <summary>The ids and paths that do not lead where they should.</summary>
    public IReadOnlyList<LockViolation> Violations { get; init; } = [];

    /// <summary>Whether a key may change both its name and its parent. Version 1 allowed that, and does so until it is updated.</summary>
    public bool TrustsKeys { get; init; }

    /// <summary>The name of the project whose classes the lines have.</summary>
    public string? Project { get; init; }

    /// <summary>Whether the lock records this project's classes, so that a missing class makes it out of date.</summary>
    public bool RecordsClasses { get; init; }

    /// <summary>The slug of each node of the whole tree.</summary>
    public string[] Slugs { get; init; } = [];

    /// <summary>The locked nodes that have another address than the lock has for them.</summary>
    public ISet<int> Readdressed { get; init; } = new HashSet<int>();

    public LockIndex Index => Match.Index;

    /// <summary>Turns a made-up id back into the id that the lock on disk has.</summary>
    public long IssuedId(long id) => OldIds.TryGetValue(id, out var issued) ? issued : id;

    /// <summary>Whether a node's canonical parent is the one that it has in a line, or a declared successor of that one.</summary>
    public bool KeepsCanonicalParent(LockEntry line, int node) =>
        (Index.ParentOf(line), Whole.ParentOf(node)) switch
        {
            ({ } before, { } now) => LeadsTo(before, now),
            (null, null) => true,
            _ => false,
        };

    /// <summary>Whether a node is the one that a line was issued for, or a declared successor.</summary>
    public bool LeadsTo(LockEntry line, int node) =>
        Whole.History.LeadsTo(line.Id, Whole.Ids[node]) || Match.Answers.Of(line.Id)?.Nodes.Contains(node) == true;
}
