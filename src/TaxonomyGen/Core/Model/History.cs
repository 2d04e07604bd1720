namespace TaxonomyGen.Trees;

/// <summary>What a lock knows of ids and paths that no longer name a node directly.</summary>
internal sealed class History
{
    private readonly Dictionary<long, (string Path, long? ReplacedBy)> _retired = [];
    private readonly Dictionary<string, long> _byPath = [];
    private Dictionary<string, long>? _bySlugPath;

    /// <param name="retired">The ids that have no node, each with its last path and the id that replaced it.</param>
    /// <param name="formerPaths">Paths in <see cref="PathSyntax.Default"/> that an id once had.</param>
    public History(IEnumerable<(long Id, string Path, long? ReplacedBy)> retired, IEnumerable<(string Path, long Id)> formerPaths)
    {
        (Retired, FormerPaths) = ([.. retired], [.. formerPaths.Distinct()]);
        Retired.ForEach(entry => _retired[entry.Id] = (entry.Path, entry.ReplacedBy));

        // A path that two nodes have had leads to neither.
        foreach (
            var same in FormerPaths
                .GroupBy(former => former.Path)
                .Where(same => same.Select(former => Final(former.Id)).Distinct().Count() == 1)
        )
        {
            _byPath[same.Key] = same.First().Id;
        }
    }

    public static History None { get; } = new([], []);

    public List<(long Id, string Path, long? ReplacedBy)> Retired { get; }

    public List<(string Path, long Id)> FormerPaths { get; }

    /// <summary>The last path of a retired id, or null for any other.</summary>
    public string? RetiredPath(long id) => _retired.TryGetValue(id, out var entry) ? entry.Path : null;

    /// <summary>The end of an id's chain of replacements: an id in use, or one that was retired without a replacement.</summary>
    public long Final(long id)
    {
        // A merge of two branches' locks can make the chain a ring.
        for (
            var steps = _retired.Count;
            steps > 0 && _retired.TryGetValue(id, out var entry) && entry.ReplacedBy is { } next;
            steps--
        )
        {
            id = next;
        }

        return id;
    }

    /// <summary>The id that once had a path of these names.</summary>
    public long? IdAt(string[] names) => _byPath.TryGetValue(PathSyntax.Default.Join(names), out var id) ? id : null;

    /// <summary>The id whose former names gave a path of these slugs.</summary>
    public long? IdAtSlugs(string slugPath)
    {
        var bySlugPath =
            Volatile.Read(ref _bySlugPath)
            ?? Tree.Publish(
                ref _bySlugPath,
                _byPath
                    .GroupBy(
                        former => string.Join("/", PathSyntax.Default.Split(former.Key).Select(name => Wording.Plain(name, '-'))),
                        former => Final(former.Value)
                    )
                    .Where(same => same.Distinct().Count() == 1)
                    .ToDictionary(same => same.Key, same => same.First())
            );
        return bySlugPath.TryGetValue(slugPath, out var id) ? id : null;
    }
}
