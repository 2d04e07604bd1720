using TaxonomyGen.Core;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;

namespace TaxonomyGen.Api.Comparison;

/// <summary>Finds which node of one tree is which node of another: by id, and then by name under matched parents.</summary>
internal sealed class NodeMatcher
{
    private readonly Tree _old;
    private readonly Tree _new;
    private readonly int?[] _oldOf;
    private readonly int?[] _newOf;

    /// <param name="oldTree">One tree.</param>
    /// <param name="newTree">The other.</param>
    /// <param name="guess">Whether nodes without keys are also matched where a move or a rename is the only good explanation.</param>
    public NodeMatcher(Tree oldTree, Tree newTree, bool guess)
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

        // Each round can uncover guesses one level further down.
        for (var round = 0; guess && round < Limits.Levels && (GuessMoves() || GuessRenames()); round++)
        {
            MatchByName();
        }
    }

    public int? OldOf(int newNode) => _oldOf[newNode];

    public int? NewOf(int oldNode) => _newOf[oldNode];

    /// <summary>A node's parent and the names of its children. A leaf has nothing to be known by.</summary>
    private static string? Family(Tree tree, int node, int? oldParent)
    {
        if (oldParent is null || tree.IsLeaf(node))
        {
            return null;
        }

        var children = tree.Children.Segment(node).Select(tree.NameOf).OrderBy(name => name, StringComparer.Ordinal);
        return $"{oldParent}\u001F{string.Join("\u001F", children)}";
    }

    private void Pair(int oldNode, int newNode)
    {
        if (_newOf[oldNode] is null && _oldOf[newNode] is null)
        {
            _newOf[oldNode] = newNode;
            _oldOf[newNode] = oldNode;
        }
    }

    /// <summary>The old self of a new node's parent, or the top of the old tree for a root.</summary>
    private int? OldParentOf(int newNode) => _new.ParentOf(newNode) is { } parent ? _oldOf[parent] : _old.Top;

    private void MatchByName()
    {
        // Namesakes are handed out in order, each once.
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

    private bool GuessMoves() => Guess(_old.NameOf, _new.NameOf);

    private bool GuessRenames() =>
        Guess(node => Family(_old, node, _old.ParentOf(node) ?? _old.Top), node => Family(_new, node, OldParentOf(node)));

    /// <summary>Pairs the unmatched nodes that are alone, on both sides, in having some mark. Returns whether there were any.</summary>
    private bool Guess(Func<int, string?> oldMark, Func<int, string?> newMark)
    {
        var gone = _old.Nodes.Where(node => _newOf[node] is null).ToLookup(oldMark);
        var come = _new.Nodes.Where(node => _oldOf[node] is null).ToLookup(newMark);
        var hasPaired = false;
        foreach (var marked in come.Where(marked => marked.Key is not null))
        {
            if (marked.OnlyOrNull() is { } newNode && gone[marked.Key].OnlyOrNull() is { } oldNode && MayBeOne(oldNode, newNode))
            {
                Pair(oldNode, newNode);
                hasPaired = true;
            }
        }

        return hasPaired;
    }

    /// <summary>Two keys are two nodes. Where both parents are unmatched too, they get their turn first.</summary>
    private bool MayBeOne(int oldNode, int newNode)
    {
        var isOldParentUnmatched = _old.ParentOf(oldNode) is { } parent && _newOf[parent] is null;
        var isNewParentUnmatched = OldParentOf(newNode) is null;
        return !(_old.HasKey(oldNode) && _new.HasKey(newNode)) && !(isOldParentUnmatched && isNewParentUnmatched);
    }
}
