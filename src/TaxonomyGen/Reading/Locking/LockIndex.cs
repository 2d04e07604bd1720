using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Locking;

/// <summary>A lock's lines beside today's paths, with the ways to look both up.</summary>
internal sealed class LockIndex(Tree tree, List<LockEntry> entries)
{
    public IReadOnlyList<LockEntry> Entries => entries;

    /// <summary>The <c>node</c> or <c>retired</c> line of each id that was ever issued.</summary>
    public IReadOnlyDictionary<long, LockEntry> ById { get; } =
        entries.Where(entry => entry.Kind != LockKind.Was).ToDictionary(entry => entry.Id);

    public ILookup<string, LockEntry> ByPath { get; } = entries.ToLookup(entry => entry.Path);

    /// <summary>The path of each of today's nodes, as a lock spells it.</summary>
    public IReadOnlyList<string> Paths { get; } = SpellPaths(tree);

    public LockEntry? WithId(long id) => ById.TryGetValue(id, out var entry) ? entry : null;

    public IEnumerable<LockEntry> NodesAt(string path) => ByPath[path].Where(entry => entry.Kind == LockKind.Node);

    /// <summary>The lines that a user means by a path, by a name under a parent's path, or by a key or an id.</summary>
    public List<LockEntry> Named(string text, string parentPath = "")
    {
        var paths = tree.ByPath.Readings(text).Select(PathSyntax.Default.Join).Prepend(LockEntry.Join(parentPath, text));
        if (paths.FirstOrDefault(ByPath.Contains) is { } path)
        {
            return [.. ByPath[path]];
        }

        var keyed = WithId(StableHash.IdOfKey(text));
        return keyed is not null && (keyed.Key == text || StableHash.IsPlainNumber(text, out _)) ? [keyed] : [];
    }

    /// <summary>The node of today's tree that a user means by a path or a key.</summary>
    public int? Live(string text) =>
        tree.ByPath.All(text).OnlyOrNull() ?? tree.Nodes.FirstOrNull(node => tree.KeyOf(node) == text);

    private static string[] SpellPaths(Tree tree)
    {
        var paths = new string[tree.Count];
        foreach (var node in tree.Nodes)
        {
            paths[node] = LockEntry.Join(tree.ParentOf(node) is { } parent ? paths[parent] : "", tree.NameOf(node));
        }

        return paths;
    }
}
