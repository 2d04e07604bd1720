namespace TaxonomyGen.Core.Values;

/// <summary>The ways in which people, spreadsheets and data frames write Booleans and "no value".</summary>
internal static class ValueText
{
    // TRUE and FALSE as spreadsheets save them in their user's language.
    private static readonly string[] True =
        "true wahr vrai verdadero verdadeiro vero waar sant sand sann tosi prawda pravda igaz истина".Split(' ');
    private static readonly string[] False =
        "false falsch faux falso onwaar falskt falsk usann epätosi fałsz nepravda hamis ложь".Split(' ');

    private static readonly string[] English = ["true", "false", "yes"];
    private static readonly string[] Yes = ["yes", "y", "t", "x", "ja", "oui", "sí"];
    private static readonly string[] No = ["no", "n", "f", "nein", "non", "nee"];
    private static readonly string[] Nothing = ["null", "na", "n/a", "#n/a", "<na>", "nan", "none", "nil", "\\n", "(null)", "-"];

    public static bool IsNothing(ReadOnlySpan<char> text) => text.IsEmpty || IsOneOf(text, Nothing);

    /// <summary>Whether the text is a program's marker for "no value", such as <c>NULL</c>, and so cannot be a name or a key.</summary>
    public static bool IsFiller(ReadOnlySpan<char> text) => text is "NaN" or "nan" or "NULL" or "\\N" or "<NA>" or "#N/A";

    /// <summary>
    /// Whether the text is certainly a Boolean. <c>0</c> and <c>NO</c> (Norway) are not certain. A word such as the Danish <c>sand</c> is
    /// certain only in capitals, which is how spreadsheets write it.
    /// </summary>
    public static bool IsPlainlyFlag(ReadOnlySpan<char> text) =>
        IsOneOf(text, English) || (WordFlag(text) is not null && char.IsUpper(text[^1]));

    /// <summary>The value of a word for TRUE or FALSE.</summary>
    public static bool? WordFlag(ReadOnlySpan<char> text) =>
        IsOneOf(text, True) || IsOneOf(text, False) ? IsOneOf(text, True) : null;

    public static bool? Flag(ReadOnlySpan<char> text) =>
        text switch
        {
            "1" => true,
            "0" => false,
            ['0' or '1', '.' or ',' or 'e' or 'E', ..] => FlagOf(NumberText.ReadWithEitherMark(text)),
            _ when IsOneOf(text, True) || IsOneOf(text, Yes) => true,
            _ when IsOneOf(text, False) || IsOneOf(text, No) => false,
            _ => null,
        };

    /// <summary>Formats a value in the invariant culture, with dates in ISO form.</summary>
    [return: NotNullIfNotNull(nameof(value))]
    public static string? Plain(object? value) =>
        value switch
        {
            bool flag => flag ? "true" : "false",
            DateTime { TimeOfDay.Ticks: 0 } date => date.ToString(DateText.Iso, CultureInfo.InvariantCulture),
#if NET
            DateOnly date => date.ToString(DateText.Iso, CultureInfo.InvariantCulture),
#endif
            IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
            null => null,
            _ => value.ToString() ?? "",
        };

    private static bool? FlagOf(decimal? number) => number is 0 or 1 ? number == 1 : null;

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
