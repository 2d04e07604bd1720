namespace TaxonomyGen.Core.Text;

/// <summary>Reduces a name to plain words, for a slug or for a search.</summary>
internal static class PlainWords
{
    /// <summary>A text's words in lower case and without accents, joined by one character.</summary>
    public static string Of(ReadOnlySpan<char> text, char joiner)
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
