using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Finds the sibling whose name is an old name with words added or removed.</summary>
internal sealed class SiblingWords
{
    // A word that more siblings than this have says nothing about any of them.
    private const int MaxSiblingsWithWord = 200;

    private readonly ISet<int> _unchanged;
    private readonly Dictionary<int, HashSet<string>> _words;
    private readonly ILookup<string, int> _byWord;

    /// <param name="tree">Today's tree.</param>
    /// <param name="parent">The parent of the siblings.</param>
    /// <param name="unchanged">The nodes that were there before, under the same name.</param>
    public SiblingWords(Tree tree, int parent, ISet<int> unchanged)
    {
        _unchanged = unchanged;
        _words = tree.Children.Segment(parent).ToDictionary(node => node, node => Of(tree.NameOf(node)));
        _byWord = _words.Keys.SelectMany(node => _words[node], (node, word) => (node, word)).ToLookup(use => use.word, use => use.node);
    }

    public static HashSet<string> Of(string name) => [.. HeaderText.Words(name).Where(word => word is not ("and" or "&"))];

    /// <summary>Returns the best match, or null for a tie. A new name beats an unchanged one, and then more shared words win.</summary>
    public int? FindNearest(string oldName)
    {
        var old = Of(oldName);
        var sharing = old.Select(word => _byWord[word]).Where(nodes => nodes.Count() <= MaxSiblingsWithWord).SelectMany(nodes => nodes);
        var ranks = sharing.Distinct().Where(Fits).GroupBy(node => (!_unchanged.Contains(node), _words[node].Count(old.Contains)));
        return ranks.OrderBy(rank => rank.Key).LastOrDefault()?.OnlyOrNull();

        // 'Desk Lamps' may have been merged into an existing 'Lamps'. The reverse is accepted only if 'Desk Lamps' is a new name.
        bool Fits(int node) => old.IsSupersetOf(_words[node]) || (!_unchanged.Contains(node) && old.IsSubsetOf(_words[node]));
    }
}
