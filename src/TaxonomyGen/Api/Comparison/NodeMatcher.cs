using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Api.Comparison;

/// <summary>Finds which node of one tree is which node of another: by id, and then by name under matched parents.</summary>
internal sealed class NodeMatcher
{
    private readonly Tree _old;
    private readonly Tree _new;
    private readonly int?[] _oldOf;
    private readonly int?[] _newOf;

    public NodeMatcher(Tree oldTree, Tree newTree)
    {
        _old = oldTree;
        _new = newTree;
        _oldOf = new int?[newTree.Count];
        _newOf = new int?[oldTree.Count];
        foreach (var node in newTree.Nodes)
        {
            if (oldTree.FindId(newTree.Ids[node]) is { } oldNode)
            {
                Pair(oldNode, node);
            }
        }

        MatchByName();
    }

    public int? OldOf(int newNode) => _oldOf[newNode];

    public int? NewOf(int oldNode) => _newOf[oldNode];

    /// <summary>
    /// Matches the remaining nodes on the same evidence as <c>taxonomy lock --propose</c>, and returns each one's successor. If several old
    /// nodes were merged into one, only the one with the same name is paired with it.
    /// </summary>
    public Dictionary<int, int> Guess()
    {
        List<OldNode> olds = [];
        foreach (var node in _old.Nodes)
        {
            var parent = _old.ParentOf(node) is { } above ? olds[above] : null;
            olds.Add(new OldNode(_old.NameOf(node), parent) { CurrentNodes = _newOf[node] is { } match ? [match] : null });
        }

        var finder = new SuccessorFinder(olds, _new, free: _new.Nodes.Where(node => _oldOf[node] is null));
        var found = _old.Nodes.Where(node => finder.For(olds[node]).Node is not null);
        var successors = found.ToDictionary(node => node, node => finder.For(olds[node]).Node!.Value);
        foreach (var sources in successors.Keys.GroupBy(node => successors[node]))
        {
            if ((sources.OnlyOrNull() ?? sources.FirstOrNull(node => _old.NameOf(node) == _new.NameOf(sources.Key))) is { } same)
            {
                Pair(same, sources.Key);
            }
        }

        return successors;
    }

    private void Pair(int oldNode, int newNode)
    {
        if (_newOf[oldNode] is null && _oldOf[newNode] is null)
        {
            _newOf[oldNode] = newNode;
            _oldOf[newNode] = oldNode;
        }
    }

    /// <summary>The old node that matches a new node's parent. For a root it is the old tree's top.</summary>
    private int? OldParentOf(int newNode) => _new.ParentOf(newNode) is { } parent ? _oldOf[parent] : _old.Top;

    private void MatchByName()
    {
        // If siblings share a name, they are paired in order.
        Dictionary<(int Parent, string Name), Queue<int>> namesakes = [];
        foreach (var node in _new.Nodes)
        {
            if (_oldOf[node] is not null || OldParentOf(node) is not { } parent)
            {
                continue;
            }

            var name = _new.NameOf(node);
            if (!namesakes.TryGetValue((parent, name), out var free))
            {
                free = new Queue<int>(_old.ByPath.ChildrenNamed(parent, name));
                namesakes.Add((parent, name), free);
            }

            while (free.Count > 0 && _oldOf[node] is null)
            {
                Pair(free.Dequeue(), node);
            }
        }
    }
}
