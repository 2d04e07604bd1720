using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Locking;

/// <summary>
/// Suggests a successor for each locked node that is in question. Names that are only spelled alike are no evidence.
/// It makes a fixed number of passes, and each takes time in step with the number of those nodes.
/// </summary>
internal sealed class SuccessorFinder
{
    // A node with more new siblings than this is not compared with each of them.
    private const int MaxComparedSiblings = 200;

    private readonly LockState _state;
    private readonly Tree _tree;

    // The nodes in question, parents first, and today's nodes that no locked node has for certain.
    private readonly List<OldNode> _open;
    private readonly HashSet<long> _openIds;
    private readonly HashSet<int> _free;
    private readonly ILookup<(int Parent, string Name), int> _freeByPlace;
    private readonly ILookup<string, LockEntry> _lockedChildren;
    private readonly Dictionary<long, Suggestion> _found = [];

    public SuccessorFinder(LockState state)
    {
        _state = state;
        _tree = state.Whole;
        var lines = OpenLines(state);
        _open =
        [
            .. lines.OrderBy(line => line.Path.Length).Select(line => new OldNode(line, line.Name, state.Index.ParentOf(line))),
        ];
        _openIds = [.. _open.Select(old => old.Line.Id)];
        _free = [.. _tree.Nodes.Where(node => state.Match.IsNew(node) || _openIds.Contains(_tree.Ids[node]))];
        _freeByPlace = _free.ToLookup(node => (ParentOf(node), LookAlikes.Fold(_tree.NameOf(node))));
        _lockedChildren = state
            .Index.Entries.Where(line => line.Kind == LockKind.Node)
            .ToLookup(line => LockEntry.Above(line.Path));

        Action[] passes = [ByPlace, ByName, ByChildrenNames, ByWhereChildrenWent, ByKey, ByWords, BySharedWords];
        foreach (var pass in passes)
        {
            pass();
            ByPlace();
        }
    }

    private IEnumerable<OldNode> Unmatched => _open.Where(old => !_found.ContainsKey(old.Line.Id));

    /// <summary>The locked nodes that are in question, and of which the user has said nothing.</summary>
    public static List<LockEntry> OpenLines(LockState state) =>
        [
            .. state
                .Breaches.Select(breach => breach.Line)
                .Where(line => line.Kind == LockKind.Node && state.Match.Answers.Of(line.Id) is null)
                .Distinct(),
        ];

    public Suggestion For(LockEntry line) =>
        _found.TryGetValue(line.Id, out var found) ? found : new Suggestion(null, Evidence.None);

    /// <summary>The names of a node's children as one text, if it has enough of them to be known by.</summary>
    private static string? Family(IEnumerable<string> childNames)
    {
        var names = childNames.OrderBy(name => name, StringComparer.Ordinal).ToList();
        return names.Count > 1 ? string.Join("\n", names) : null;
    }

    private static HashSet<string> WordsOf(string name) => [.. HeaderText.Words(name).Where(word => word is not ("and" or "&"))];

    private static string? AllWords(string name) =>
        string.Join(" ", WordsOf(name).OrderBy(word => word, StringComparer.Ordinal)) is { Length: > 0 } words ? words : null;

    /// <summary>The same name under the parent's successor. A branch that was merged into another finds that one's own children.</summary>
    private void ByPlace()
    {
        foreach (var old in Unmatched)
        {
            if (ParentToday(old) is not { } parent)
            {
                continue;
            }

            var isGone = _state.Match.IsGone(old.Line);
            var node = _freeByPlace[(parent, LookAlikes.Fold(old.Name))].FirstOrNull(_free.Contains);
            node ??= isGone ? _tree.ByPath.ChildrenNamed(parent, old.Name).FirstOrNull() : null;
            if (node is not null)
            {
                Pair(old, node.Value, _state.Index.Paths[node.Value] == old.Line.Path ? Evidence.SamePath : Evidence.SamePlace);
            }
        }
    }

    private void ByName() =>
        PairLoners(Evidence.Namesake, old => LookAlikes.Fold(old.Name), node => LookAlikes.Fold(_tree.NameOf(node)));

    private void ByChildrenNames() =>
        PairLoners(
            Evidence.SameChildren,
            old => Family(_lockedChildren[old.Line.Path].Select(child => child.Name)),
            node => Family(_tree.Children.Segment(node).Select(_tree.NameOf))
        );

    /// <summary>The node under which most of its children are now. One child alone says nothing about a node that was there before.</summary>
    private void ByWhereChildrenWent()
    {
        foreach (var old in Unmatched.Reverse())
        {
            var children = _lockedChildren[old.Line.Path].ToList();
            var homes = children.SelectMany(child => Fates(child).Select(ParentOf).Distinct()).Where(home => home != _tree.Top);
            if (
                homes.GroupBy(home => home).Where(same => 2 * same.Count() > children.Count).ToList() is [var home]
                && (_free.Contains(home.Key) || home.Count() > 1)
            )
            {
                Pair(old, home.Key, Evidence.SameChildren);
            }
        }
    }

    private void ByKey()
    {
        foreach (var old in Unmatched)
        {
            if (_state.Match.OwnerOf(old.Line.Id) is { } node && _free.Contains(node))
            {
                var sharesWord = WordsOf(old.Name).Overlaps(WordsOf(_tree.NameOf(node)));
                Pair(old, node, sharesWord ? Evidence.SameKeyAndWord : Evidence.SameKey);
            }
        }
    }

    private void ByWords() => PairLoners(Evidence.SameWords, old => AllWords(old.Name), node => AllWords(_tree.NameOf(node)));

    /// <summary>Among siblings, a name that has gained or lost words, if that is so for no other on either side.</summary>
    private void BySharedWords()
    {
        var freeByParent = _free.ToLookup(ParentOf);
        foreach (var siblings in Unmatched.GroupBy(ParentToday).Where(siblings => siblings.Key is not null).ToList())
        {
            var candidates = freeByParent[siblings.Key!.Value].ToList();
            if (candidates.Count > MaxComparedSiblings)
            {
                continue;
            }

            var words = candidates.ToDictionary(node => node, node => WordsOf(_tree.NameOf(node)));
            var matches = siblings.ToDictionary(old => old, old => Overlapping(WordsOf(old.Name), words));
            var rivals = matches.Values.SelectMany(nodes => nodes).ToLookup(node => node);
            foreach (var old in siblings)
            {
                if (matches[old] is [var only] && rivals[only].Count() == 1)
                {
                    Pair(old, only, Evidence.SharedWords);
                }
            }
        }

        static List<int> Overlapping(HashSet<string> own, Dictionary<int, HashSet<string>> others) =>
            [
                .. others
                    .Where(other => own.Overlaps(other.Value) && (own.IsSubsetOf(other.Value) || own.IsSupersetOf(other.Value)))
                    .Select(other => other.Key),
            ];
    }

    /// <summary>Pairs the nodes that are alone, on both sides, in having some mark.</summary>
    private void PairLoners(Evidence evidence, Func<OldNode, string?> oldMark, Func<int, string?> newMark)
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
        _found.Add(old.Line.Id, new Suggestion(node, evidence));
        _free.Remove(node);
    }

    private int ParentOf(int node) => _tree.ParentOf(node) ?? _tree.Top;

    private int? ParentToday(OldNode old) => old.Parent is null ? _tree.Top : Fates(old.Parent).OnlyOrNull();

    /// <summary>What a locked node is now, or has been suggested to be.</summary>
    private int[] Fates(LockEntry line)
    {
        if (!_openIds.Contains(line.Id))
        {
            return _tree.Successors(line.Id);
        }

        return For(line).Node is { } node ? [node] : [];
    }

    private sealed record OldNode(LockEntry Line, string Name, LockEntry? Parent);
}
