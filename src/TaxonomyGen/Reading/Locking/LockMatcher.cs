using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Matches today's nodes with the locked ones: by key, or else by path and the user's answers.</summary>
internal sealed class LockMatcher(ReadContext context, Tree tree, LockIndex index, Answers answers)
{
    private readonly LockEntry?[] _matches = new LockEntry?[tree.Count];
    private readonly Dictionary<long, int> _owners = [];
    private readonly Dictionary<long, int> _mergeTargets = [];
    private readonly HashSet<long> _idsInUse = [.. tree.Ids];

    // After a merge of two branches, one's children can stand under a path that the other has renamed.
    private readonly ILookup<long, Origin> _formerPaths = index
        .Entries.Where(line => line.Kind == LockKind.Was && !index.NodesAt(line.Path).Any())
        .ToLookup(line => line.Id, line => new Origin(line.Path, IsDeclared: false));

    public LockMatch Match()
    {
        foreach (var node in tree.Nodes.Where(tree.HasKey))
        {
            ClaimOwnId(node);
        }

        // For each node, the paths in the lock under which its children are to be looked for.
        var origins = new Origin[tree.Count][];
        foreach (var node in tree.Nodes)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            origins[node] = MatchByPath(
                node,
                tree.ParentOf(node) is { } parent ? origins[parent] : [new Origin("", IsDeclared: false)]
            );
        }

        long[] ids = [.. tree.Nodes.Select(ChooseId)];
        return new LockMatch(new Tree(tree.Shape, tree.Content with { Ids = ids }), index, answers, _owners, _mergeTargets);
    }

    private void ClaimOwnId(int node)
    {
        if (index.WithId(tree.Ids[node]) is { } entry && (entry.Kind == LockKind.Node || Restores(entry, node)))
        {
            Claim(node, entry);
        }
    }

    private bool Restores(LockEntry retired, int node) => answers.Of(retired.Id)?.Nodes.Contains(node) == true;

    private void Claim(int node, LockEntry entry)
    {
        if (_owners.TryAdd(entry.Id, node))
        {
            _matches[node] = entry;
        }
    }

    /// <summary>
    /// Matches one node. Returns the locked paths to look for its children under: its own, and those of nodes merged into it.
    /// </summary>
    private Origin[] MatchByPath(int node, Origin[] parentOrigins)
    {
        if (FindUnchanged(node, parentOrigins) is { } unchanged)
        {
            Claim(node, unchanged);
            return [.. OriginsOf(unchanged)];
        }

        var places = parentOrigins
            .Select(origin => origin with { Path = LockEntry.Join(origin.Path, tree.NameOf(node)) })
            .Where(place => !index.NodesAt(place.Path).Any(entry => BelongsToAnother(entry, node)))
            .ToList();
        var named = answers.For(node).Where(answer => answer.Nodes.Count == 1 && !_owners.ContainsKey(answer.Id)).ToList();
        var atItsPlace = places.SelectMany(place => index.NodesAt(place.Path)).FirstOrDefault();
        if (!tree.HasKey(node) && (atItsPlace ?? SameNode(node, named)) is { } own)
        {
            Claim(node, own);
        }

        places.ForEach(place => RecordMerge(node, place));
        var matched = _matches[node] is { } match ? OriginsOf(match) : [];
        var declared = named
            .Select(answer => index.ById[answer.Id])
            .Where(entry => entry.Kind == LockKind.Node)
            .Select(entry => new Origin(entry.Path, IsDeclared: true));
        return [.. matched.Concat(declared).Concat(places).Distinct()];
    }

    /// <summary>
    /// Records that the locked nodes at a path were merged into this node. If either has a key, the user must have declared the merge for
    /// an ancestor.
    /// </summary>
    private void RecordMerge(int node, Origin place)
    {
        foreach (var entry in index.NodesAt(place.Path).Where(entry => !_owners.ContainsKey(entry.Id)))
        {
            if (place.IsDeclared || (entry.Key.Length == 0 && !tree.HasKey(node)))
            {
                _mergeTargets.TryAdd(entry.Id, node);
            }
        }
    }

    private IEnumerable<Origin> OriginsOf(LockEntry own) => _formerPaths[own.Id].Prepend(new Origin(own.Path, IsDeclared: false));

    /// <summary>A shortcut for the usual case: returns the line of a node that has not changed and that no answer mentions.</summary>
    private LockEntry? FindUnchanged(int node, Origin[] parentOrigins)
    {
        var parentPath = tree.ParentOf(node) is { } parent ? index.Paths[parent] : "";
        if (parentOrigins is not [{ IsDeclared: false } origin] || origin.Path != parentPath || answers.For(node).Any())
        {
            return null;
        }

        var line = index.WithId(tree.Ids[node]);
        var isAlone = line is { Kind: LockKind.Node } && line.Path == index.Paths[node] && index.ByPath[line.Path].Count() == 1;
        return isAlone && !BelongsToAnother(line!, node) ? line : null;
    }

    /// <summary>
    /// Chooses the locked node whose id this node keeps: the one with its name, or else the first. If a map merges several nodes under a
    /// new name, it keeps none, because none of those ids meant the whole.
    /// </summary>
    private LockEntry? SameNode(int node, List<Answer> named)
    {
        var same = named.FindAll(answer => answer.IsSameNode).ConvertAll(answer => index.ById[answer.Id]);
        var first = same.OrderBy(entry => (entry.Kind, entry.Name != tree.NameOf(node))).FirstOrDefault();
        var isMerge = same.Count(entry => entry.Kind == LockKind.Node) > 1 && named.TrueForAll(answer => answer.Kind == AnswerKind.Mapped);
        return isMerge && first!.Name != tree.NameOf(node) ? null : first;
    }

    /// <summary>Whether another node has claimed a locked one, or an answer gives it to another.</summary>
    private bool BelongsToAnother(LockEntry entry, int node)
    {
        if (_owners.TryGetValue(entry.Id, out var owner))
        {
            return owner != node;
        }

        return answers.Of(entry.Id) is { } answer && !answer.Nodes.Contains(node);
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
        if (answers.Of(holder.Id) is null && !_mergeTargets.ContainsKey(holder.Id))
        {
            ClaimOwnId(node);
        }

        return _matches[node]?.Id ?? index.FreshId(index.Paths[node], _idsInUse);
    }

    /// <param name="Path">A path in the lock.</param>
    /// <param name="IsDeclared">Whether the user has said that it, or a path above it, is now here.</param>
    private sealed record Origin(string Path, bool IsDeclared);
}
