namespace TaxonomyGen.Comparison;

/// <summary>Finds which node of one tree is which node of another: by id, and then by name under matched parents.</summary>
internal sealed class NodeMatcher
{
    private readonly Tree _old;
    private readonly Tree _new;

    /// <param name="oldTree">One tree.</param>
    /// <param name="newTree">The other.</param>
    /// <param name="guess">Whether nodes without keys are also matched where a move or a rename is the only good explanation.</param>
    public NodeMatcher(Tree oldTree, Tree newTree, bool guess)
    {
        (_old, _new) = (oldTree, newTree);
        (OldOf, NewOf) = ([.. Enumerable.Repeat(-1, newTree.Count)], [.. Enumerable.Repeat(-1, oldTree.Count)]);
        for (var node = 0; node < newTree.Count; node++)
        {
            Pair(oldTree.FindId(newTree.Ids[node]), node);
        }

        MatchByName();

        // Each round can uncover guesses one level further down.
        for (
            var round = 0;
            guess && round < Limits.Levels && (Guess((tree, node) => tree.NameOf(node)) || Guess(Family));
            round++
        )
        {
            MatchByName();
        }
    }

    /// <summary>For each node of the new tree, its old self, or -1.</summary>
    public int[] OldOf { get; }

    /// <summary>For each node of the old tree, its new self, or -1.</summary>
    public int[] NewOf { get; }

    private bool Pair(int oldNode, int newNode)
    {
        var isFree = oldNode >= 0 && NewOf[oldNode] < 0 && OldOf[newNode] < 0;
        if (isFree)
        {
            (NewOf[oldNode], OldOf[newNode]) = (newNode, oldNode);
        }

        return isFree;
    }

    private void MatchByName()
    {
        // Namesakes are handed out in order, each once.
        Dictionary<(int Parent, string Name), Queue<int>> namesakes = [];
        for (var node = 0; node < _new.Count; node++)
        {
            var parent = _new.Parents[node] < 0 ? _old.Count : OldOf[_new.Parents[node]];
            if (OldOf[node] < 0 && parent >= 0)
            {
                var key = (parent, _new.NameOf(node));
                var free = namesakes.TryGetValue(key, out var known)
                    ? known
                    : namesakes[key] = new(_old.ByPath.ChildrenNamed(parent, key.Item2));
                while (free.Count > 0 && !Pair(free.Dequeue(), node)) { }
            }
        }
    }

    /// <summary>A renamed node is known by its parent and the names of its children. A leaf has nothing to be known by.</summary>
    private string? Family(Tree tree, int node)
    {
        var parent =
            tree.Parents[node] < 0 ? _old.Count
            : tree == _old ? tree.Parents[node]
            : OldOf[tree.Parents[node]];
        return tree.Children[node].IsEmpty || parent < 0
            ? null
            : $"{parent}\u001F{string.Join("\u001F", tree.Children.Segment(node).Select(tree.NameOf).OrderBy(name => name, StringComparer.Ordinal))}";
    }

    /// <summary>Pairs the unmatched nodes that are alone, on both sides, in having some mark. Returns whether there were any.</summary>
    private bool Guess(Func<Tree, int, string?> markOf)
    {
        var (gone, come) = (Unmatched(_old, NewOf), Unmatched(_new, OldOf));
        return come.Where(same =>
                same.Key is not null
                && same.Count() == 1
                && gone[same.Key].ToList() is [var oldNode]
                && (_old.Keys[oldNode].IsEmpty || _new.Keys[same.First()].IsEmpty)
                && IsTop(oldNode, same.First())
                && Pair(oldNode, same.First())
            )
            .ToList()
            is [_, ..];

        ILookup<string?, int> Unmatched(Tree tree, int[] matches) =>
            Enumerable.Range(0, tree.Count).Where(node => matches[node] < 0).ToLookup(node => markOf(tree, node));

        // Where both parents are unmatched too, they get their turn first.
        bool IsTop(int oldNode, int newNode) =>
            _old.Parents[oldNode] < 0
            || _new.Parents[newNode] < 0
            || NewOf[_old.Parents[oldNode]] >= 0
            || OldOf[_new.Parents[newNode]] >= 0;
    }
}
