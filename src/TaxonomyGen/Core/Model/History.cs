using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Model;

/// <summary>An id whose node has left the file, with its last path and the id that replaced it.</summary>
internal sealed record RetiredId(long Id, string Path, long? ReplacedBy)
{
    /// <summary>The key that the node had, or an empty string.</summary>
    public string Key { get; init; } = "";

    /// <summary>The id of its last parent, unless it was a root.</summary>
    public long? ParentId { get; init; }

    /// <summary>
    /// Whether programs ever saw this id. If a node's key is given to another node, the lock makes up an id for the old node's history.
    /// </summary>
    public bool WasIssued => Key.Length == 0 || StableHash.IdOfKey(Key) == Id;
}

/// <summary>A path in <see cref="PathSyntax.Default"/>, or an address, that an id once had.</summary>
internal sealed record FormerPath(string Path, long Id);

/// <summary>An id whose node was split. If one of the parts kept the id, the id is in its own list of parts.</summary>
internal sealed record SplitId(long Id, IReadOnlyList<long> Parts);

/// <summary>What a lock knows of ids and paths that no longer name a node directly.</summary>
internal sealed class History
{
    private readonly Dictionary<long, RetiredId> _retired = [];
    private readonly Dictionary<long, long> _finals = [];
    private readonly Dictionary<long, IReadOnlyList<long>> _parts;

    public History(IEnumerable<RetiredId> retired, IEnumerable<FormerPath> formerPaths, IEnumerable<SplitId> splits)
    {
        Splits = [.. splits];
        _parts = Splits.ToDictionary(split => split.Id, split => split.Parts);
        Retired = [.. retired];
        FormerPaths = [.. formerPaths.Distinct()];
        foreach (var entry in Retired)
        {
            _retired[entry.Id] = entry;
        }

        foreach (var entry in Retired)
        {
            FollowChain(entry.Id);
        }

        IdsByFormerPath = FormerPaths
            .GroupBy(former => former.Path, former => former.Id)
            .Where(ids => ids.Select(Final).Distinct().Count() == 1)
            .ToDictionary(ids => ids.Key, ids => ids.First());
    }

    public static History None { get; } = new([], [], []);

    public IReadOnlyList<RetiredId> Retired { get; }

    public IReadOnlyList<FormerPath> FormerPaths { get; }

    public IReadOnlyList<SplitId> Splits { get; }

    /// <summary>The id that each former path had. A path that two different nodes have had is left out.</summary>
    public IReadOnlyDictionary<string, long> IdsByFormerPath { get; }

    public bool IsRetired(long id) => _retired.ContainsKey(id);

    /// <summary>Whether an id was retired without a single replacement, because it was split or has no successor.</summary>
    public bool LeadsNowhere(long id) => IsRetired(Final(id));

    /// <summary>What is known of a retired id, or null for any other.</summary>
    public RetiredId? FindRetired(long id) => _retired.TryGetValue(id, out var entry) ? entry : null;

    /// <summary>The end of an id's chain of replacements: an id in use, or one that was retired without a replacement.</summary>
    public long Final(long id) => _finals.TryGetValue(id, out var final) ? final : id;

    /// <summary>The ids in use that an id stands for: itself, its replacement, or the parts of a split.</summary>
    public IEnumerable<long> Successors(long id) => Ends(id).Where(end => !IsRetired(end));

    /// <summary>Like <see cref="Successors"/>, but also returns the ids that were retired without a replacement.</summary>
    public List<long> Ends(long id)
    {
        List<long> ends = [];
        HashSet<long> seen = [];
        var pending = new Queue<long>(IsRetired(id) ? [id] : PartsOf(id));
        while (pending.Count > 0)
        {
            var next = Final(pending.Dequeue());
            if (!seen.Add(next))
            {
                continue;
            }

            List<long> parts = IsRetired(next) ? [.. PartsOf(next)] : [next];
            parts.ForEach(pending.Enqueue);
            if (parts.Contains(next))
            {
                ends.Add(next);
            }
        }

        return ends;
    }

    /// <summary>Whether <paramref name="id"/> is the target, or was retired and has the target among its successors.</summary>
    public bool LeadsTo(long id, long target) => id == target || (IsRetired(id) && Successors(id).Contains(target));

    /// <summary>The id that once had a path of these names.</summary>
    public long? IdAt(string[] names) => IdsByFormerPath.TryGetValue(PathSyntax.Default.Join(names), out var id) ? id : null;

    /// <summary>Follows a chain of replacements, and records its end for every id on it, so that each link is followed once.</summary>
    private void FollowChain(long id)
    {
        List<long> chain = [];

        // Each id maps to itself until the end is known. That also stops the loop if the chain is a cycle.
        while (_retired.TryGetValue(id, out var entry) && entry.ReplacedBy is { } next && _finals.TryAdd(id, id))
        {
            chain.Add(id);
            id = next;
        }

        var final = Final(id);
        chain.ForEach(link => _finals[link] = final);
    }

    private IReadOnlyList<long> PartsOf(long id) => _parts.TryGetValue(id, out var parts) ? parts : [id];
}
