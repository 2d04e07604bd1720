using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Decides which locked node each of today's is: by its key, or else by its path and the user's hints.</summary>
internal sealed class LockMatcher(ReadContext context, Tree tree, LockIndex index, LockHints hints)
{
    private readonly LockEntry?[] _matches = new LockEntry?[tree.Count];
    private readonly Dictionary<long, int> _owners = [];
    private readonly Dictionary<long, int> _heirs = [];
    private readonly HashSet<long> _idsInUse = [.. tree.Ids];

    public LockMatch Match()
    {
        foreach (var node in tree.Nodes.Where(tree.HasKey))
        {
            ClaimOwnId(node);
        }

        // For each node, the paths in the lock under which its children are to be looked for.
        var origins = new string[tree.Count][];
        foreach (var node in tree.Nodes)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            origins[node] = MatchByPath(node, tree.ParentOf(node) is { } parent ? origins[parent] : [""]);
        }

        long[] ids = [.. tree.Nodes.Select(ChooseId)];
        var heirs = _heirs.Where(heir => !_owners.ContainsKey(heir.Key)).ToDictionary(heir => heir.Key, heir => heir.Value);
        return new LockMatch(new Tree(tree.Shape, tree.Content with { Ids = ids }), index, hints, _owners, heirs);
    }

    private void ClaimOwnId(int node)
    {
        if (index.WithId(tree.Ids[node]) is { Kind: LockKind.Node } entry)
        {
            Claim(node, entry);
        }
    }

    private void Claim(int node, LockEntry entry)
    {
        if (_owners.TryAdd(entry.Id, node))
        {
            _matches[node] = entry;
        }
    }

    /// <summary>Returns the paths that the node, and those that were merged into it, have in the lock.</summary>
    private string[] MatchByPath(int node, string[] parentOrigins)
    {
        var paths = parentOrigins
            .Select(origin => LockEntry.Join(origin, tree.NameOf(node)))
            .Where(path => !index.NodesAt(path).Any(entry => IsAnothers(entry, node)))
            .ToList();
        var atThosePaths = paths.SelectMany(index.NodesAt).ToList();
        var openHints = hints.For(node).Where(hint => !_owners.ContainsKey(hint.Old.Id)).ToList();
        var candidates = openHints.ConvertAll(hint => hint.Old);
        if (!tree.HasKey(node))
        {
            if ((atThosePaths.FirstOrDefault() ?? openHints.Find(hint => hint.IsSame)?.Old) is { } own)
            {
                Claim(node, own);
            }

            // Where either has a key, sharing a path is no merge: that is for the user to confirm.
            candidates.AddRange(atThosePaths.Where(entry => entry.Key.Length == 0));
        }

        var merged = candidates.FindAll(entry => entry != _matches[node]);
        merged.ForEach(entry => _heirs.TryAdd(entry.Id, node));
        var lockedPaths = merged.Prepend(_matches[node]).OfType<LockEntry>().Select(entry => entry.Path);
        return [.. lockedPaths.Concat(paths).Distinct()];
    }

    /// <summary>Whether another node has claimed a locked one, or a hint gives it to another.</summary>
    private bool IsAnothers(LockEntry entry, int node)
    {
        if (_owners.TryGetValue(entry.Id, out var owner))
        {
            return owner != node;
        }

        return hints.SpeaksFor(entry) && !hints.For(node).Any(hint => hint.Old == entry);
    }

    private long ChooseId(int node)
    {
        var natural = tree.Ids[node];
        if (_matches[node] is { } match)
        {
            return match.Id;
        }

        if (tree.HasKey(node) || index.WithId(natural) is not { } holder)
        {
            return natural;
        }

        // A node that is renamed back to the path that its id was made from is that node again.
        if (!hints.SpeaksFor(holder) && !_heirs.ContainsKey(holder.Id))
        {
            ClaimOwnId(node);
        }

        return _matches[node]?.Id ?? FreshId(node);
    }

    /// <summary>The id of a path that another node once had is taken for good, so a number is hashed after the names.</summary>
    private long FreshId(int node)
    {
        string[] names = [.. tree.Lineage(node).Select(tree.NameOf)];
        for (var turn = 2; ; turn++)
        {
            var id = StableHash.IdOfPath([.. names, "", Spellings.Plain(turn)]);
            if (!index.ById.ContainsKey(id) && _idsInUse.Add(id))
            {
                return id;
            }
        }
    }
}
