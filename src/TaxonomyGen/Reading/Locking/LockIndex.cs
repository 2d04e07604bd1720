namespace TaxonomyGen.Locking;

/// <summary>A lock's lines beside today's tree, with the ways to look both up.</summary>
internal sealed class LockIndex
{
    private readonly Tree _tree;

    public LockIndex(Tree tree, List<LockEntry> entries)
    {
        (_tree, Entries) = (tree, entries);
        ById = entries.Where(entry => entry.Kind != LockKind.Was).ToDictionary(entry => entry.Id);
        ByPath = entries.ToLookup(entry => entry.Path);
        Paths = new string[tree.Count];
        for (var node = 0; node < tree.Count; node++)
        {
            Paths[node] = LockEntry.Join(tree.Parents[node] < 0 ? "" : Paths[tree.Parents[node]], tree.NameOf(node));
        }
    }

    public List<LockEntry> Entries { get; }

    /// <summary>The <c>node</c> or <c>retired</c> line of each id that was ever issued.</summary>
    public Dictionary<long, LockEntry> ById { get; }

    public ILookup<string, LockEntry> ByPath { get; }

    /// <summary>Each of today's nodes' path, as a lock spells it.</summary>
    public string[] Paths { get; }

    public IEnumerable<LockEntry> NodesAt(string path) => ByPath[path].Where(entry => entry.Kind == LockKind.Node);

    /// <summary>The lines that a user means by a path, by a name under a parent's path, or by a key or an id.</summary>
    public List<LockEntry> Named(string text, string parentPath = "") =>
        _tree
            .ByPath.Readings(text)
            .Select(PathSyntax.Default.Join)
            .Prepend(LockEntry.Join(parentPath, text))
            .Select(path => ByPath[path].ToList())
            .FirstOrDefault(found => found.Count > 0)
        ?? (
            ById.TryGetValue(StableHash.IdOfKey(text), out var keyed)
            && (keyed.Key == text || StableHash.IsPlainNumber(text, out _))
                ? [keyed]
                : []
        );

    /// <summary>The node of today's tree that a user means by a path or a key, or -1.</summary>
    public int Live(string text) =>
        _tree.ByPath.All(text) is [var node]
            ? node
            : Array.FindIndex(_tree.Keys, key => !key.IsEmpty && _tree.Text[key].SequenceEqual(text));
}
