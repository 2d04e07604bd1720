namespace TaxonomyGen.Queries;

/// <summary>The other words for a node: its synonyms, and its labels in other languages.</summary>
internal static class Wording
{
    public static string[] SynonymsOf(this Tree tree, int node)
    {
        var cell = tree.CellOf(node, tree.ColumnFor(ColumnMeaning.Synonyms)).ToString();
        var text = new TextStore(cell);
        return [.. ReferenceText.Items(text, new Cell(0, cell.Length)).Select(text.String)];
    }

    /// <summary>The label for the tag itself, then for ever shorter tags, then for any region of the language; at last the name.</summary>
    public static string LabelOf(this Tree tree, int node, string tag)
    {
        var labels = tree.Columns.Where(column => column.Language is not null && !tree.CellOf(node, column).IsEmpty).ToList();
        for (; tag.Length > 0; tag = tag[..Math.Max(0, tag.LastIndexOf('-'))])
        {
            if (
                (
                    labels.Find(label => label.Language!.Equals(tag, StringComparison.OrdinalIgnoreCase))
                    ?? labels.Find(label => label.Language!.StartsWith(tag + "-", StringComparison.OrdinalIgnoreCase))
                ) is
                { } found
            )
            {
                return tree.CellOf(node, found).ToString();
            }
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
            var c = char.ToLowerInvariant(
                UnicodeForms.WithoutAccents(written is >= '\uFF01' and <= '\uFF5E' ? (char)(written - '\uFF01' + '!') : written)
            );
            if (c is '\'' or '’' or (>= '\u0300' and <= '\u036F') or (>= '\uFE00' and <= '\uFE0F'))
            {
                continue;
            }

            var spelled = c switch
            {
                '+' => "plus",
                '#' => "sharp",
                _ => null,
            };
            var kept =
                char.IsLetterOrDigit(c)
                || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
            if (plain.Length > 0 && (spelled is not null || (kept && !inWord)))
            {
                plain.Append(joiner);
            }

            spelled ??= c switch
            {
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
            if (spelled is not null)
            {
                plain.Append(spelled);
            }
            else if (kept)
            {
                plain.Append(c);
            }

            inWord = kept;
        }

        return plain.ToString();
    }
}
