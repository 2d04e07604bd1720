namespace TaxonomyGen.Locking;

/// <summary>Decides which locked node each of today's is, and gives nodes without a key their locked ids.</summary>
internal sealed class LockMatcher(ReadContext context, Tree tree, LockIndex index, LockHints hints)
{
    private readonly LockEntry?[] _matches = new LockEntry?[tree.Count];

    /// <summary>The node that each locked id now belongs to.</summary>
    public Dictionary<long, int> Owners { get; } = [];

    /// <summary>The node that stands in for each locked node that was merged into another.</summary>
    public Dictionary<long, int> Heirs { get; } = [];

    public void Match()
    {
        for (var node = 0; node < tree.Count; node++)
        {
            if (!tree.Keys[node].IsEmpty)
            {
                ClaimOwnId(node);
            }
        }

        // For each node, the paths in the lock under which its children are to be looked for.
        var origins = new string[tree.Count][];
        for (var node = 0; node < tree.Count; node++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            origins[node] = MatchByPath(node, tree.Parents[node] < 0 ? [""] : origins[tree.Parents[node]]);
        }

        AssignIds();
    }

    private bool ClaimOwnId(int node) =>
        index.ById.TryGetValue(tree.Ids[node], out var entry) && entry.Kind == LockKind.Node && Claim(node, entry);

    private bool Claim(int node, LockEntry entry) => Owners.TryAdd(entry.Id, node) && (_matches[node] = entry) is not null;

    private string[] MatchByPath(int node, string[] parentOrigins)
    {
        var paths = parentOrigins
            .Select(origin => LockEntry.Join(origin, tree.NameOf(node)))
            .Where(path => !index.NodesAt(path).Any(IsAnothers))
            .ToList();
        var inherited = paths.SelectMany(index.NodesAt).ToList();
        var sources = hints.Sources[node].Where(source => !Owners.ContainsKey(source.Old.Id)).ToList();
        if (
            tree.Keys[node].IsEmpty
            && inherited.Concat(sources.Where(source => source.IsSame).Select(source => source.Old)).FirstOrDefault() is { } own
        )
        {
            Claim(node, own);
        }

        // A key that differs is no merge: that is for the user to confirm.
        var merged = sources
            .Select(source => source.Old)
            .Concat(inherited.Where(entry => entry.Key.Length == 0 && tree.Keys[node].IsEmpty))
            .Where(entry => entry != _matches[node])
            .ToList();
        merged.ForEach(entry => Heirs.TryAdd(entry.Id, node));
        return [.. merged.Prepend(_matches[node]).OfType<LockEntry>().Select(entry => entry.Path).Concat(paths).Distinct()];

        bool IsAnothers(LockEntry entry) =>
            Owners.TryGetValue(entry.Id, out var owner)
                ? owner != node
                : hints.Wanted.Contains(entry) && !hints.Sources[node].Any(source => source.Old == entry);
    }

    private void AssignIds()
    {
        var natural = tree.Ids.ToHashSet();
        for (var node = 0; node < tree.Count; node++)
        {
            // A node that is renamed back to the path that its id was made from is that node again.
            var isNew =
                _matches[node] is null
                && tree.Keys[node].IsEmpty
                && !(
                    index.ById.TryGetValue(tree.Ids[node], out var entry)
                    && !hints.Wanted.Contains(entry)
                    && !Heirs.ContainsKey(entry.Id)
                    && ClaimOwnId(node)
                );

            // The id of a path that another node once had is taken for good, so a number is hashed after the names.
            for (
                var turn = 2;
                isNew && (index.ById.ContainsKey(tree.Ids[node]) || (turn > 2 && !natural.Add(tree.Ids[node])));
                turn++
            )
            {
                tree.Ids[node] = StableHash.IdOfPath([
                    .. tree.Lineage(node).Select(tree.NameOf),
                    "",
                    turn.ToString(CultureInfo.InvariantCulture),
                ]);
            }

            tree.Ids[node] = _matches[node]?.Id ?? tree.Ids[node];
        }

        foreach (var id in Heirs.Keys.Where(Owners.ContainsKey).ToList())
        {
            Heirs.Remove(id);
        }
    }
}
