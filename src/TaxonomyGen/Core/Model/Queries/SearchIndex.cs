namespace TaxonomyGen.Queries;

/// <summary>Ranks nodes for what a user has typed so far.</summary>
internal sealed class SearchIndex
{
    private readonly Tree _tree;

    // Each node's name, then its synonyms and labels, as plain words with a space in front.
    private readonly string[][] _terms;

    public SearchIndex(Tree tree)
    {
        _tree = tree;
        var labels = tree.Columns.Where(column => column.Language is not null).ToList();
        var hasSynonyms = tree.ColumnFor(ColumnMeaning.Synonyms) is not null;
        _terms =
        [
            .. Enumerable
                .Range(0, tree.Count)
                .Select(node =>
                    (hasSynonyms ? tree.SynonymsOf(node) : [])
                        .Concat(labels.Select(label => tree.CellOf(node, label).ToString()))
                        .Prepend(tree.NameOf(node))
                        .Select(Term)
                        .ToArray()
                ),
        ];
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
        return words.Length == 0
            ? []
            :
            [
                .. Enumerable
                    .Range(0, _tree.Count)
                    .Select(node => (Node: node, Rank: Rank(node, typed, words)))
                    .Where(found => found.Rank.Match != Match.None)
                    .OrderBy(found => (found.Rank, _tree.Depths[found.Node], _tree.Names[found.Node].Length))
                    .Take(limit)
                    .Select(found => found.Node),
            ];
    }

    private static string Term(string text) => " " + (Wording.Plain(text, ' ') is { Length: > 0 } words ? words : text.Trim());

    private (Match Match, bool IsSynonym) Rank(int node, string typed, string[] words)
    {
        var terms = _terms[node];
        (Match Match, bool IsSynonym) best = (Match.None, false);
        for (var i = 0; i < terms.Length; i++)
        {
            var match =
                terms[i] == typed ? Match.Whole
                : terms[i].StartsWith(typed, StringComparison.Ordinal) ? Match.Start
                : Array.TrueForAll(words, terms[i].Contains) ? Match.WordStarts
                : terms[i].AsSpan().IndexOf(typed.AsSpan(1)) >= 0 ? Match.Inside
                : Match.None;
            best = match < best.Match ? (match, i > 0) : best;
        }

        // "kitchen cups" finds Cups under Kitchen.
        return
            best.Match == Match.None
            && words.Length > 1
            && Array.Exists(words, terms[0].Contains)
            && _tree.Lineage(node) is var lineage
            && Array.TrueForAll(words, word => Array.Exists(lineage, step => _terms[step][0].Contains(word)))
            ? (Match.WithAncestors, false)
            : best;
    }
}
