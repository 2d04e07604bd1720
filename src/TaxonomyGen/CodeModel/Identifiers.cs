namespace TaxonomyGen.Naming;

/// <summary>Turns users' text into C# names. Their code is written against the results, so the rules can never change.</summary>
internal static class Identifiers
{
    // Three bytes a character, with a suffix, stays far below the compiler's limit of 1,023 bytes.
    private const int MaxLength = 100;

    public static string From(ReadOnlySpan<char> text)
    {
        var name = new StringBuilder();
        int wordStart = 0,
            i = 0;
        var inWord = false;
        for (; i < text.Length && name.Length <= MaxLength; i++)
        {
            var c = text[i];
            if (c is '\'' or '’' or '‘' or 'ʼ')
            {
                continue;
            }

            var continues = IsLetter(c) || char.IsDigit(c) || (inWord && IsMark(c));
            wordStart = continues && inWord ? wordStart : name.Length;
            if (continues)
            {
                name.Append(inWord ? c : Upper(c));
            }
            else if (char.IsHighSurrogate(c) && i + 1 < text.Length && char.IsLetter(text.Slice(i, 2).ToString(), 0))
            {
                // The compiler takes no letter beyond U+FFFF.
                name.Append(CodePoint(text, ref i));
            }
            else
            {
                name.Append(
                    c switch
                    {
                        '&' => "And",
                        '+' => "Plus",
                        '#' => "Sharp",
                        '%' => "Percent",
                        _ => "",
                    }
                );
            }

            inWord = continues;
        }

        if (name.Length > MaxLength)
        {
            name.Length = wordStart > 0 ? wordStart : MaxLength;
        }

        return name.Length == 0 ? OfSymbols(text)
            : char.IsDigit(name[0]) ? $"_{name}"
            : name.ToString();
    }

    /// <summary>Whether the text can be used as it stands, with an <c>@</c> if it is a keyword.</summary>
    public static bool IsValid(ReadOnlySpan<char> text) => IsValid(text, MaxLength);

    /// <summary>Whether the text could be a generated name, with any suffixes.</summary>
    public static bool IsName(string text) => IsValid(text, 3 * MaxLength);

    private static bool IsValid(ReadOnlySpan<char> text, int maxLength)
    {
        var valid = text.Length > 0 && text.Length <= maxLength && (IsLetter(text[0]) || text[0] == '_');
        foreach (var c in text)
        {
            valid &= IsLetter(c) || char.IsDigit(c) || IsMark(c) || c == '_';
        }

        return valid;
    }

    /// <summary>The name as source code has to spell it. Any name of small ASCII letters is a keyword or is set aside for one.</summary>
    public static string Escape(string name) =>
        name.AsSpan().IndexOfAnyExceptInRange('a', 'z') < 0 || name.StartsWith("__", StringComparison.Ordinal)
            ? $"@{name}"
            : name;

    /// <summary>A name without letters or digits is spelled by its code points: <c>U2605</c> for a star.</summary>
    private static string OfSymbols(ReadOnlySpan<char> text)
    {
        var name = new StringBuilder();
        for (var i = 0; i < text.Length && name.Length < MaxLength - 6; i++)
        {
            name.Append(char.IsWhiteSpace(text[i]) ? "" : CodePoint(text, ref i));
        }

        return name.Length == 0 ? "_" : name.ToString();
    }

    private static string CodePoint(ReadOnlySpan<char> text, ref int i) =>
        $"U{(i + 1 < text.Length && char.IsSurrogatePair(text[i], text[i + 1]) ? char.ConvertToUtf32(text[i], text[++i]) : text[i]):X4}";

    // .NET Framework, NLS and ICU disagree about the upper case of these, so they keep the case that they have.
    private static char Upper(char c) =>
        c is 'ı' or 'ſ' or 'µ' or (>= '\u01C4' and <= '\u01CC') or (>= '\u10D0' and <= '\u10FF') ? c : char.ToUpperInvariant(c);

    private static bool IsLetter(char c) =>
        char.IsLetter(c) || (c > '\u007F' && char.GetUnicodeCategory(c) == UnicodeCategory.LetterNumber);

    private static bool IsMark(char c) =>
        c > '\u007F'
        && c is not (>= '\uFE00' and <= '\uFE0F')
        && char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
