namespace TaxonomyGen.Columns;

/// <summary>The ways in which people, spreadsheets and data frames write numbers, Booleans and "no value".</summary>
internal static class Spellings
{
    private const int MaxDigits = 28;

    // TRUE and FALSE as spreadsheets save them in their user's language.
    private static readonly string[] True =
    [
        "true",
        "wahr",
        "vrai",
        "verdadero",
        "verdadeiro",
        "vero",
        "waar",
        "sant",
        "sand",
        "sann",
        "tosi",
        "prawda",
        "pravda",
        "igaz",
        "истина",
    ];
    private static readonly string[] False =
    [
        "false",
        "falsch",
        "faux",
        "falso",
        "onwaar",
        "falskt",
        "falsk",
        "usann",
        "epätosi",
        "fałsz",
        "nepravda",
        "hamis",
        "ложь",
    ];

    private static readonly string[] Yes = ["yes", "y", "t", "x", "ja", "oui", "sí"];
    private static readonly string[] No = ["no", "n", "f", "nein", "non", "nee"];
    private static readonly string[] Nothing = ["null", "na", "n/a", "#n/a", "<na>", "nan", "none", "nil", "\\n", "(null)", "-"];

    public static bool IsNothing(ReadOnlySpan<char> text) => text.IsEmpty || IsOneOf(text, Nothing);

    /// <summary>Whether the text is one that only a program writes for "no value", and so is no name or key.</summary>
    public static bool IsFiller(ReadOnlySpan<char> text) => text is "NaN" or "nan" or "NULL" or "\\N" or "<NA>" or "#N/A";

    /// <summary>Whether the text can only be a Boolean, unlike <c>0</c>, or <c>NO</c> for Norway.</summary>
    public static bool IsPlainlyFlag(ReadOnlySpan<char> text) =>
        IsOneOf(text, True) || IsOneOf(text, False) || text.Equals("yes", StringComparison.OrdinalIgnoreCase);

    public static bool? Flag(ReadOnlySpan<char> text) =>
        text switch
        {
            "1" => true,
            "0" => false,
            ['0' or '1', '.' or ',' or 'e' or 'E', ..] => (Number(text, decimalComma: false) ?? Number(text, decimalComma: true)) switch
            {
                1 => true,
                0 => false,
                _ => null,
            },
            _ => IsOneOf(text, True) || IsOneOf(text, Yes) ? true
            : IsOneOf(text, False) || IsOneOf(text, No) ? false
            : null,
        };

    /// <summary>
    /// A number with optional groups of thousands, fraction and signed exponent. Text that a number would not
    /// give back is none: <c>007</c>, <c>+49</c>, <c>2E3</c>, or more digits than a decimal holds.
    /// </summary>
    public static decimal? Number(ReadOnlySpan<char> text, bool decimalComma)
    {
        if (StableHash.IsPlainNumber(text, out var whole))
        {
            return whole;
        }

        if (text.Length is 0 or > 2 * MaxDigits)
        {
            return null;
        }

        Span<char> plain = stackalloc char[text.Length];
        var (point, group) = decimalComma ? (',', '.') : ('.', ',');
        int at = 0,
            length = 0,
            digits = 0;
        if (text[0] is '-' or '−')
        {
            (plain[length++], at) = ('-', 1);
        }

        var leading = CopyDigits(text, plain);
        var zero = leading > 0 && plain[length - leading] == '0';
        while (
            leading is > 0 and <= 3 && !zero && at < text.Length && (text[at] == group || text[at] is '\u00A0' or '\u202F' or '’')
        )
        {
            at++;
            if (CopyDigits(text, plain) != 3)
            {
                return null;
            }
        }

        if (at < text.Length && text[at] == point)
        {
            (plain[length++], at) = ('.', at + 1);
            if (CopyDigits(text, plain) == 0)
            {
                return null;
            }
        }

        var valid = digits is > 0 and <= MaxDigits && !(zero && leading > 1);
        if (text[at..] is ['e' or 'E', '+' or '-', _, ..])
        {
            (plain[length++], plain[length++], at) = ('e', text[at + 1], at + 2);
            valid &= CopyDigits(text, plain) <= 3;
        }

        return
            valid
            && at == text.Length
            && decimal.TryParse(plain[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && (number != 0 || plain[..length].IndexOfAny("123456789") < 0)
            ? number
            : null;

        int CopyDigits(ReadOnlySpan<char> from, Span<char> to)
        {
            var start = at;
            while (at < from.Length && char.IsAsciiDigit(from[at]))
            {
                to[length++] = from[at++];
            }

            digits += at - start;
            return at - start;
        }
    }

    /// <summary>
    /// The digits of a whole number that has been respelled, as in <c>12.0</c>, <c>1,200</c> or <c>1e+05</c>; otherwise null.
    /// </summary>
    public static string? Whole(ReadOnlySpan<char> text) =>
        (Number(text, decimalComma: false) ?? (text.IndexOf('.') < 0 ? Number(text, decimalComma: true) : null)) is { } number
        && number >= 0
        && number == decimal.Truncate(number)
        && !text.Contains('E')
            ? decimal.Truncate(number).ToString(CultureInfo.InvariantCulture)
            : null;

    /// <summary>A value as a clean file would spell it.</summary>
    public static string? Plain(object? value) =>
        value switch
        {
            bool flag => flag ? "true" : "false",
            IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
            _ => value?.ToString(),
        };

    private static bool IsOneOf(ReadOnlySpan<char> text, string[] words)
    {
        foreach (var word in words)
        {
            if (text.Length == word.Length && text.Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
