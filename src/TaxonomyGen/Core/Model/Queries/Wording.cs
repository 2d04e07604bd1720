using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model.Queries;

/// <summary>The other words for a node: its synonyms, and its labels in other languages.</summary>
internal static class Wording
{
    public static string[] SynonymsOf(this Tree tree, int node)
    {
        var cell = tree.CellOf(node, tree.ColumnFor(ColumnMeaning.Synonyms)).ToString();
        var text = new TextStore(cell);
        return [.. ListText.Items(text, new Cell(0, cell.Length)).Select(text.String)];
    }

    /// <summary>The label for the tag itself, then for ever shorter tags, then for any region of the language; at last the name.</summary>
    public static string LabelOf(this Tree tree, int node, string tag)
    {
        var labels = tree.Columns.Where(column => column.Language is not null && !tree.CellOf(node, column).IsEmpty).ToList();
        while (tag.Length > 0)
        {
            var found = labels.Find(label => label.Language!.Equals(tag, StringComparison.OrdinalIgnoreCase))
                ?? labels.Find(label => label.Language!.StartsWith(tag + "-", StringComparison.OrdinalIgnoreCase));
            if (found is not null)
            {
                return tree.CellOf(node, found).ToString();
            }

            tag = tag[..Math.Max(0, tag.LastIndexOf('-'))];
        }

        return tree.NameOf(node);
    }

    /// <summary>A text's words in lower case and without accents, joined by one character.</summary>
    public static string Plain(ReadOnlySpan<char> text, char joiner)
    {
        var plain = new StringBuilder(text.Length);
        var inWord = false;
        foreach (var written in text)
        {
            var c = char.ToLowerInvariant(UnicodeForms.WithoutAccents(UnicodeForms.ToHalfWidth(written)));
            if (c is '\'' or '’' || UnicodeForms.IsAccent(c) || UnicodeForms.IsVariationSelector(c))
            {
                continue;
            }

            var isWordPart = char.IsLetterOrDigit(c) || IdentifierText.IsMark(c);
            var startsWord = c is '+' or '#' || (isWordPart && !inWord);
            if (startsWord && plain.Length > 0)
            {
                plain.Append(joiner);
            }

            if (SpelledOut(c) is { } spelled)
            {
                plain.Append(spelled);
            }
            else if (isWordPart)
            {
                plain.Append(c);
            }

            inWord = isWordPart;
        }

        return plain.ToString();
    }

    private static string? SpelledOut(char c) =>
        c switch
        {
            '+' => "plus",
            '#' => "sharp",
            'ß' => "ss",
            'æ' => "ae",
            'œ' => "oe",
            'ø' => "o",
            'ł' => "l",
            'đ' => "d",
            'ı' => "i",
            'ς' => "σ",
            _ => null,
        };
}
