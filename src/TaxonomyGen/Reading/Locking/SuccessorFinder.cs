using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Locking;

/// <summary>
/// Suggests a successor for each unmatched old node, for <c>--propose</c> and for <c>diff</c>. Similar spelling alone is not evidence. It
/// makes a fixed number of passes, each linear in the number of nodes.
/// </summary>
internal sealed class SuccessorFinder
{
    private readonly IReadOnlyList<OldNode> _old;
    private readonly Tree _tree;
    private readonly HashSet<int> _free;
    private readonly ILookup<(int Parent, string Name), int> _freeByPlace;
    private readonly Dictionary<OldNode, Suggestion> _found = [];

    /// <param name="old">The nodes of the earlier tree, parents first.</param>
    /// <param name="tree">Today's tree.</param>
    /// <param name="free">Today's nodes that are not yet matched with an old one.</param>
    public SuccessorFinder(IReadOnlyList<OldNode> old, Tree tree, IEnumerable<int> free)
    {
        _old = old;
        _tree = tree;
        _free = [.. free];
        _freeByPlace = _free.ToLookup(node => (ParentOf(node), LookAlikes.Fold(_tree.NameOf(node))));

        Action[] passes = [ByPlace, ByName, ByChildrenNames, ByWhereChildrenWent, ByKey, ByWords, BySharedWords, ByLostLevel];
        foreach (var pass in passes)
        {
            pass();
            ByPlace();
        }
    }

    private IEnumerable<OldNode> Unmatched => _old.Where(old => old.CurrentNodes is null && !_found.ContainsKey(old));

    public Suggestion For(OldNode old) => _found.TryGetValue(old, out var found) ? found : new Suggestion(null, Evidence.None);

    /// <summary>Joins the names of a node's children into one key. It is null for fewer than two children, which prove nothing.</summary>
    private static string? ChildrenKey(IEnumerable<string> childNames)
    {
        var names = childNames.OrderBy(name => name, StringComparer.Ordinal).ToList();
        return names.Count > 1 ? string.Join("\n", names) : null;
    }

    private static string? AllWords(string name) =>
        string.Join(" ", SiblingWords.Of(name).OrderBy(word => word, StringComparer.Ordinal)) is { Length: > 0 } words ? words : null;

    /// <summary>Matches a node with the child of its parent's successor that has the same name.</summary>
    private void ByPlace()
    {
        foreach (var old in Unmatched)
        {
            if (ParentToday(old) is not { } parent)
            {
                continue;
            }

            var node = _freeByPlace[(parent, LookAlikes.Fold(old.Name))].FirstOrNull(_free.Contains);
            node ??= old.IdHolder is null ? _tree.ByPath.ChildrenNamed(parent, old.Name).FirstOrNull() : null;
            if (node is not null)
            {
                Pair(old, node.Value, HasSamePath(old, node.Value) ? Evidence.SamePath : Evidence.SamePlace);
            }
        }
    }

    private void ByName() =>
        PairUniqueMarks(Evidence.Namesake, old => LookAlikes.Fold(old.Name), node => LookAlikes.Fold(_tree.NameOf(node)));

    private void ByChildrenNames() =>
        PairUniqueMarks(
            Evidence.SameChildren,
            old => ChildrenKey(old.Children.Select(child => child.Name)),
            node => ChildrenKey(_tree.Children.Segment(node).Select(_tree.NameOf))
        );

    /// <summary>
    /// Matches a node with the new parent of most of its children. If that parent is already matched, one child is not enough.
    /// </summary>
    private void ByWhereChildrenWent()
    {
        foreach (var old in Unmatched.Reverse())
        {
            var homes = old.Children.SelectMany(child => CurrentNodes(child).Select(ParentOf).Distinct()).Where(home => home != _tree.Top);
            var ofMost = homes.GroupBy(home => home).Where(same => 2 * same.Count() > old.Children.Count).ToList();
            if (ofMost is [var home] && (_free.Contains(home.Key) || home.Count() > 1))
            {
                Pair(old, home.Key, Evidence.SameChildren);
            }
        }
    }

    private void ByKey()
    {
        foreach (var old in Unmatched)
        {
            if (old.IdHolder is { } node && _free.Contains(node))
            {
                var sharesWord = SiblingWords.Of(old.Name).Overlaps(SiblingWords.Of(_tree.NameOf(node)));
                Pair(old, node, sharesWord ? Evidence.SameKeyAndWord : Evidence.SameKey);
            }
        }
    }

    private void ByWords() => PairUniqueMarks(Evidence.SameWords, old => AllWords(old.Name), node => AllWords(_tree.NameOf(node)));

    /// <summary>
    /// Matches a node with a sibling whose name has gained or lost words. If several old nodes match one, that is a merge.
    /// </summary>
    private void BySharedWords()
    {
        var unchanged = _old.SelectMany(old => CurrentNodes(old).Where(node => _tree.NameOf(node) == old.Name)).ToHashSet();
        foreach (var siblings in Unmatched.GroupBy(ParentToday).Where(siblings => siblings.Key is not null).ToList())
        {
            var names = new SiblingWords(_tree, siblings.Key!.Value, unchanged);
            foreach (var old in siblings)
            {
                if (names.FindNearest(old.Name) is { } best)
                {
                    Pair(old, best, Evidence.SharedWords);
                }
            }
        }
    }

    /// <summary>If a node had several children and is now a leaf, takes those children to be merged into it.</summary>
    private void ByLostLevel()
    {
        foreach (var siblings in Unmatched.GroupBy(old => old.Parent).ToList())
        {
            var areAllGone = siblings.Key is { Children.Count: > 1 } above && siblings.Count() == above.Children.Count;
            if (areAllGone && ParentToday(siblings.First()) is { } parent && _tree.IsLeaf(parent))
            {
                siblings.ToList().ForEach(old => Pair(old, parent, Evidence.LostLevel));
            }
        }
    }

    /// <summary>Pairs an old and a new node if they are the only ones on each side with some mark, such as a name.</summary>
    private void PairUniqueMarks(Evidence evidence, Func<OldNode, string?> oldMark, Func<int, string?> newMark)
    {
        var free = _free.ToLookup(newMark);
        foreach (var marked in Unmatched.ToLookup(oldMark).Where(marked => marked.Key is not null && marked.Count() == 1))
        {
            if (free[marked.Key].OnlyOrNull() is { } node)
            {
                Pair(marked.First(), node, evidence);
            }
        }
    }

    private void Pair(OldNode old, int node, Evidence evidence)
    {
        _found.Add(old, new Suggestion(node, evidence));
        _free.Remove(node);
    }

    private int ParentOf(int node) => _tree.ParentOf(node) ?? _tree.Top;

    private int? ParentToday(OldNode old) => old.Parent is null ? _tree.Top : CurrentNodes(old.Parent).OnlyOrNull();

    private bool HasSamePath(OldNode old, int node)
    {
        var hasSameParent = old.Parent is null ? _tree.IsRoot(node) : _tree.ParentOf(node) is { } above && HasSamePath(old.Parent, above);
        return old.Name == _tree.NameOf(node) && hasSameParent;
    }

    /// <summary>What an old node is now, or has been suggested to be.</summary>
    private int[] CurrentNodes(OldNode old) => old.CurrentNodes ?? (For(old).Node is { } node ? [node] : []);
}
