using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Indexes a lock's lines and today's paths, for look-ups in both.</summary>
internal sealed class LockIndex(Tree tree, IReadOnlyList<LockEntry> entries)
{
    private string[]? _paths;

    public IReadOnlyList<LockEntry> Entries => entries;

    /// <summary>The <c>node</c> or <c>retired</c> line of each id that was ever issued.</summary>
    public IReadOnlyDictionary<long, LockEntry> ById { get; } =
        entries.Where(entry => entry.IsMain).ToDictionary(entry => entry.Id);

    public ILookup<string, LockEntry> ByPath { get; } = entries.ToLookup(entry => entry.Path);

    /// <summary>The path of each of today's nodes, as a lock spells it.</summary>
    public IReadOnlyList<string> Paths => _paths ??= BuildPaths();

    public LockEntry? WithId(long id) => ById.TryGetValue(id, out var entry) ? entry : null;

    public IEnumerable<LockEntry> NodesAt(string path) => ByPath[path].Where(entry => entry.Kind == LockKind.Node);

    /// <summary>The line of a locked node's parent, or null for a root.</summary>
    public LockEntry? ParentOf(LockEntry entry)
    {
        var above = LockEntry.Above(entry.Path);
        var recorded = entry.ParentId is { } id ? IdMeant(id, above) : null;

        // Where TAX001 is allowed, several nodes have one path, and only their classes tell them apart.
        var enclosing = entry.Class[..Math.Max(0, entry.Class.LastIndexOf('.'))];
        var likeliest = ByPath[above].OrderBy(line => (line.Kind, line.Class != enclosing));
        return (recorded ?? likeliest.FirstOrDefault()?.Id) is { } parent ? WithId(parent) : null;
    }

    /// <summary>
    /// Finds the line's id for the node that once had this id and path. That is a made-up id if the node's key has since been given to
    /// another node, and null if the lock has no such node.
    /// </summary>
    public long? IdMeant(long id, string path)
    {
        if (WithId(id)?.Path == path || ByPath[path].Any(line => line.Id == id))
        {
            return id;
        }

        var displaced = ByPath[path].Select(line => line.Id).Where(holder => ById[holder].IssuedId == id).Distinct().ToList();
        return displaced is [var only] ? only : null;
    }

    /// <summary>Today's nodes at the end of a path, along any route.</summary>
    public List<int> CurrentAt(string path) => tree.ByPath.Walk(tree.Top, PathSyntax.Default.Split(path));

    /// <summary>The lines that a user means by a path, by a name under a parent's path, or by a key or an id.</summary>
    public List<LockEntry> Named(string text, string parentPath = "")
    {
        var paths = tree.ByPath.WaysToSplit(text).Select(PathSyntax.Default.Join).Prepend(LockEntry.Join(parentPath, text));
        if (paths.FirstOrDefault(ByPath.Contains) is { } path)
        {
            return [.. ByPath[path]];
        }

        var keyed = WithId(StableHash.IdOfKey(text));
        return keyed is not null && (keyed.Key == text || StableHash.IsPlainNumber(text, out _)) ? [keyed] : [];
    }

    /// <summary>The node of today's tree that a user means by a path, a key or an id.</summary>
    public int? FindCurrent(string text) =>
        tree.ByPath.All(text).OnlyOrNull()
        ?? tree.FindKey(text)
        ?? (StableHash.IsPlainNumber(text, out var id) ? tree.FindId(id) : null);

    /// <summary>Chooses a word that names this locked node unambiguously in a command. The id is the fallback.</summary>
    public string WordFor(LockEntry entry, params IEnumerable<string?> words) =>
        words.FirstOrDefault(word =>
            word is not (null or "") && Named(word) is [_, ..] lines && lines.TrueForAll(line => line.Id == entry.Id)
        ) ?? ValueText.Plain(entry.Id);

    /// <summary>Chooses a word that names this current node unambiguously in a command. Its key and its id are the fallbacks.</summary>
    public string WordFor(int node, params IEnumerable<string?> words) =>
        words.Append(tree.KeyOf(node)).FirstOrDefault(word => word is not null && FindCurrent(word) == node)
        ?? ValueText.Plain(tree.Ids[node]);

    /// <summary>Makes up an unused id by hashing a path together with a counter.</summary>
    public long FreshId(string path, HashSet<long> inUse)
    {
        for (var turn = 2; ; turn++)
        {
            var id = StableHash.IdOfPath([.. PathSyntax.Default.Split(path), "", ValueText.Plain(turn)]);
            if (!ById.ContainsKey(id) && inUse.Add(id))
            {
                return id;
            }
        }
    }

    private string[] BuildPaths()
    {
        var paths = new string[tree.Count];
        foreach (var node in tree.Nodes)
        {
            // Reusing the lock's string for a path saves much memory in a large tree.
            var path = LockEntry.Join(tree.ParentOf(node) is { } parent ? paths[parent] : "", tree.NameOf(node));
            paths[node] = ByPath[path].FirstOrDefault()?.Path ?? path;
        }

        return paths;
    }
}
