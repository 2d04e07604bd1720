using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Reading.Locking;

/// <summary>What a lock file holds.</summary>
internal sealed record LockContent(LockedReading Reading, IReadOnlyList<LockEntry> Entries)
{
    public static LockContent Empty { get; } = new(LockedReading.None, []);

    public int Version { get; init; } = LockFormat.Version;

    /// <summary>
    /// The projects that have updated it, by name. While they all take the same part of the file, their classes are in
    /// <see cref="Entries"/> and each has an empty content here. Otherwise each has its <c>Root</c>, <c>Depth</c> and classes here.
    /// </summary>
    public IReadOnlyDictionary<string, LockContent> Projects { get; init; } = new Dictionary<string, LockContent>();

    public bool HasClassesByProject => Projects.Values.Any(project => project.Entries.Count > 0);

    /// <summary>Whether its version records addresses.</summary>
    public bool HasAddresses => Version >= 3;

    /// <summary>What is damaged in it. A damaged lock has no entries.</summary>
    public IReadOnlyList<Refusal> Damage { get; init; } = [];
}
