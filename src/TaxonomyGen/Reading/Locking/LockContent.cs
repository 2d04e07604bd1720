using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Reading.Locking;

/// <summary>What a lock file holds.</summary>
internal sealed record LockContent(LockedReading Reading, IReadOnlyList<LockEntry> Entries)
{
    public static LockContent Empty { get; } = new(LockedReading.None, []);

    public int Version { get; init; } = LockFormat.Version;

    /// <summary>Whether its version records addresses.</summary>
    public bool HasAddresses => Version >= 3;

    /// <summary>What is damaged in it. A damaged lock has no entries.</summary>
    public IReadOnlyList<Refusal> Damage { get; init; } = [];
}
