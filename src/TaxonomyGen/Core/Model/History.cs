using TaxonomyGen.Core.Paths;

namespace TaxonomyGen.Core.Model;

/// <summary>An id that has no node any more, with its last path and the id that replaced it.</summary>
internal sealed record RetiredId(long Id, string Path, long? ReplacedBy);

/// <summary>A path in <see cref="PathSyntax.Default"/> that an id once had.</summary>
internal sealed record FormerPath(string Path, long Id);

/// <summary>What a lock knows of ids and paths that no longer name a node directly.</summary>
internal sealed class History
{
    private readonly Dictionary<long, RetiredId> _retired = [];

    public History(IEnumerable<RetiredId> retired, IEnumerable<FormerPath> formerPaths)
    {
        Retired = [.. retired];
        FormerPaths = [.. formerPaths.Distinct()];
        foreach (var entry in Retired)
        {
            _retired[entry.Id] = entry;
        }

        IdsByFormerPath = FormerPaths
            .GroupBy(former => former.Path, former => former.Id)
            .Where(ids => ids.Select(Final).Distinct().Count() == 1)
            .ToDictionary(ids => ids.Key, ids => ids.First());
    }

    public static History None { get; } = new([], []);

    public IReadOnlyList<RetiredId> Retired { get; }

    public IReadOnlyList<FormerPath> FormerPaths { get; }

    /// <summary>The former paths that lead somewhere. One that two nodes have had leads to neither.</summary>
    public IReadOnlyDictionary<string, long> IdsByFormerPath { get; }

    public bool IsRetired(long id) => _retired.ContainsKey(id);

    /// <summary>Whether an id was retired, and no id in use has taken its place.</summary>
    public bool LeadsNowhere(long id) => IsRetired(Final(id));

    /// <summary>The last path of a retired id, or null for any other.</summary>
    public string? RetiredPath(long id) => _retired.TryGetValue(id, out var entry) ? entry.Path : null;

    /// <summary>The end of an id's chain of replacements: an id in use, or one that was retired without a replacement.</summary>
    public long Final(long id)
    {
        // The steps are counted, because a merge of two branches' locks can make the chain a ring.
        for (var step = 0; step < _retired.Count; step++)
        {
            if (!_retired.TryGetValue(id, out var entry) || entry.ReplacedBy is not { } next)
            {
                break;
            }

            id = next;
        }

        return id;
    }

    /// <summary>The id that once had a path of these names.</summary>
    public long? IdAt(string[] names) => IdsByFormerPath.TryGetValue(PathSyntax.Default.Join(names), out var id) ? id : null;
}
