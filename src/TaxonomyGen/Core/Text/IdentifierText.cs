namespace TaxonomyGen.Core.Text;

/// <summary>Decides which text is a valid generated C# name. Users' code depends on these rules, so they can never change.</summary>
internal static class IdentifierText
{
    /// <summary>At three bytes a character, and with a suffix, this stays far below the compiler's limit of 1,023 bytes.</summary>
    public const int MaxLength = 100;

    private const int MaxLengthWithSuffixes = 3 * MaxLength;

    /// <summary>Whether the text can be used as it stands, with an <c>@</c> if it is a keyword.</summary>
    public static bool IsValid(ReadOnlySpan<char> text) => text.Length <= MaxLength && HasValidCharacters(text);

    /// <summary>Whether the text could be a generated name, with any suffixes.</summary>
    public static bool CouldBeGenerated(string text) => text.Length <= MaxLengthWithSuffixes && HasValidCharacters(text);

    public static bool IsLetter(char c) =>
        char.IsLetter(c) || (c > '\u007F' && char.GetUnicodeCategory(c) == UnicodeCategory.LetterNumber);

    public static bool IsMark(char c) =>
        c > '\u007F'
        && !UnicodeForms.IsVariationSelector(c)
        && char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static bool HasValidCharacters(ReadOnlySpan<char> text)
    {
        foreach (var c in text)
        {
            if (!(IsLetter(c) || char.IsDigit(c) || IsMark(c) || c == '_'))
            {
                return false;
            }
        }

        return text is [var first, ..] && (IsLetter(first) || first == '_');
    }
}
