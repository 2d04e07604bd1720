using TaxonomyGen.Core.Text;

namespace TaxonomyGen.CodeModel;

/// <summary>Turns users' text into C# names. Their code is written against the results, so the rules can never change.</summary>
internal static class Identifiers
{
    private const int MaxLength = IdentifierText.MaxLength;

    /// <summary>Each word starts with a capital, and what stands between words is left out: <c>CupsAndMugs</c>.</summary>
    public static string From(ReadOnlySpan<char> text)
    {
        var name = new StringBuilder();
        var wordStart = 0;
        var isInWord = false;
        for (var i = 0; i < text.Length && name.Length <= MaxLength; i++)
        {
            var c = text[i];
            if (c is '\'' or '’' or '‘' or 'ʼ')
            {
                continue;
            }

            var isWordCharacter = IdentifierText.IsLetter(c) || char.IsDigit(c);
            if (isInWord && (isWordCharacter || IdentifierText.IsMark(c)))
            {
                name.Append(c);
                continue;
            }

            wordStart = name.Length;
            isInWord = isWordCharacter;
            if (isWordCharacter)
            {
                name.Append(Upper(c));
            }
            else
            {
                name.Append(StartsWithAstralLetter(text[i..]) ? TakeCodePoint(text, ref i) : WordFor(c));
            }
        }

        if (name.Length > MaxLength)
        {
            name.Length = wordStart > 0 ? wordStart : MaxLength;
        }

        if (name.Length == 0)
        {
            return OfSymbols(text);
        }

        return char.IsDigit(name[0]) ? $"_{name}" : name.ToString();
    }

    /// <summary>The name as source code has to spell it. Any name of small ASCII letters is a keyword or is set aside for one.</summary>
    public static string Escape(string name)
    {
        var isLowerCase = name.AsSpan().IndexOfAnyExceptInRange('a', 'z') < 0;
        return isLowerCase || name.StartsWith("__", StringComparison.Ordinal) ? $"@{name}" : name;
    }

    private static string WordFor(char symbol) =>
        symbol switch
        {
            '&' => "And",
            '+' => "Plus",
            '#' => "Sharp",
            '%' => "Percent",
            _ => "",
        };

    /// <summary>A name without letters or digits is spelled by its code points: <c>U2605</c> for a star.</summary>
    private static string OfSymbols(ReadOnlySpan<char> text)
    {
        const int LongestCodePoint = 6;
        var name = new StringBuilder();
        for (var i = 0; i < text.Length && name.Length < MaxLength - LongestCodePoint; i++)
        {
            if (!char.IsWhiteSpace(text[i]))
            {
                name.Append(TakeCodePoint(text, ref i));
            }
        }

        return name.Length == 0 ? "_" : name.ToString();
    }

    /// <summary>The compiler takes no letter beyond U+FFFF.</summary>
    private static bool StartsWithAstralLetter(ReadOnlySpan<char> text) =>
        text.Length > 1 && char.IsHighSurrogate(text[0]) && char.IsLetter(text[..2].ToString(), 0);

    /// <summary>Spells the code point at a position, and leaves the position on its last character.</summary>
    private static string TakeCodePoint(ReadOnlySpan<char> text, ref int i)
    {
        int codePoint = text[i];
        if (i + 1 < text.Length && char.IsSurrogatePair(text[i], text[i + 1]))
        {
            codePoint = char.ConvertToUtf32(text[i], text[i + 1]);
            i++;
        }

        return $"U{codePoint:X4}";
    }

    // .NET Framework, NLS and ICU disagree about the upper case of these, so they keep the case that they have.
    private static char Upper(char c) =>
        c is 'ı' or 'ſ' or 'µ' or (>= '\u01C4' and <= '\u01CC') or (>= '\u10D0' and <= '\u10FF') ? c : char.ToUpperInvariant(c);
}
