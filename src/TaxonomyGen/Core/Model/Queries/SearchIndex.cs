using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model.Queries;

/// <summary>Ranks nodes for what a user has typed so far.</summary>
internal sealed class SearchIndex
{
    private readonly Tree _tree;
    private readonly bool _prefersOwnLabels;

    // The search terms of each node: first its name or its label, then its synonyms and other labels. Each term starts with a space.
    private readonly string[][] _terms;

    public SearchIndex(Tree tree, Translation? translation = null)
    {
        _tree = tree;
        _prefersOwnLabels = translation is not null;
        var labels = tree.Columns.Where(column => column.Meaning == ColumnMeaning.Label).ToList();
        var hasSynonyms = tree.ColumnFor(ColumnMeaning.Synonyms) is not null;
        _terms = [.. tree.Nodes.Select(TermsOf)];

        string[] TermsOf(int node)
        {
            var synonyms = hasSynonyms ? tree.SynonymsOf(node) : [];
            string[] texts = [tree.NameOf(node), .. synonyms, .. labels.Select(label => tree.CellOf(node, label).ToString())];
            return Array.ConvertAll(translation is null ? texts : [translation.LabelOf(node), .. texts], Term);
        }
    }

    private enum Match
    {
        Whole,
        Start,
        WordStarts,
        Inside,
        WithAncestors,
        None,
    }

    public int[] Find(string text, int limit)
    {
        var typed = Term(UnicodeForms.Compose(text));
        var words = typed.Split([' '], StringSplitOptions.RemoveEmptyEntries).Select(word => " " + word).ToArray();
        if (words.Length == 0)
        {
            return [];
        }

        var ranked = _tree
            .Nodes.Select(node => (Node: node, Rank: Rank(node, typed, words)))
            .Where(found => found.Rank.Match != Match.None)
            .OrderBy(found => (ComesLater(found.Rank), found.Rank, _tree.Depths[found.Node], LengthOf(found.Node)));
        return [.. ranked.Take(limit).Select(found => found.Node)];
    }

    private static string Term(string text) => " " + (PlainWords.Of(text, ' ') is { Length: > 0 } words ? words : text.Trim());

    private static Match Compare(string term, string typed, string[] words)
    {
        if (term.StartsWith(typed, StringComparison.Ordinal))
        {
            return term.Length == typed.Length ? Match.Whole : Match.Start;
        }

        if (Array.TrueForAll(words, term.Contains))
        {
            return Match.WordStarts;
        }

        return term.AsSpan().Contains(typed.AsSpan(1), StringComparison.Ordinal) ? Match.Inside : Match.None;
    }

    private bool ComesLater((Match Match, bool IsSynonym) rank) => _prefersOwnLabels && rank.IsSynonym;

    private int LengthOf(int node) => _prefersOwnLabels ? _terms[node][0].Length : _tree.Names[node].Length;

    private (Match Match, bool IsSynonym) Rank(int node, string typed, string[] words)
    {
        var terms = _terms[node];
        (Match Match, bool IsSynonym) best = (Match.None, false);
        for (var i = 0; i < terms.Length; i++)
        {
            var match = Compare(terms[i], typed, words);
            if (match < best.Match)
            {
                best = (match, IsSynonym: i > 0);
            }

            if (_prefersOwnLabels && best is (not Match.None, IsSynonym: false))
            {
                break;
            }
        }

        return best.Match == Match.None && MatchesWithAncestors(node, words) ? (Match.WithAncestors, false) : best;
    }

    /// <summary>"kitchen cups" finds Cups under Kitchen.</summary>
    private bool MatchesWithAncestors(int node, string[] words)
    {
        if (words.Length < 2 || !Array.Exists(words, _terms[node][0].Contains))
        {
            return false;
        }

        var lineage = _tree.Lineage(node);
        return Array.TrueForAll(words, word => Array.Exists(lineage, step => _terms[step][0].Contains(word)));
    }
}
