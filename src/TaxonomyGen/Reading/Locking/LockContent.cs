using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Reading.Locking;

/// <summary>What a lock file holds.</summary>
internal sealed record LockContent(LockedReading Reading, IReadOnlyList<LockEntry> Entries)
{
    public static LockContent Empty { get; } = new(LockedReading.None, []);

    public int Version { get; init; } = LockFormat.Version;

    /// <summary>
    /// The projects that have updated the lock, by name. If they all use the same <c>Root</c> and <c>Depth</c>, each value is empty and the
    /// classes are in <see cref="Entries"/>. Otherwise each value holds that project's options and classes.
    /// </summary>
    public IReadOnlyDictionary<string, LockContent> Projects { get; init; } = new Dictionary<string, LockContent>();

    public bool HasClassesByProject => Projects.Values.Any(project => project.Entries.Count > 0);

    /// <summary>Whether its version records addresses.</summary>
    public bool HasAddresses => Version >= 3;

    /// <summary>What is damaged in it. A damaged lock has no entries.</summary>
    public IReadOnlyList<PendingDiagnostic> Damage { get; init; } = [];
}
