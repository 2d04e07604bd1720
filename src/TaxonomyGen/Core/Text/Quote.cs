namespace TaxonomyGen.Diagnostics;

/// <summary>Puts users' text into a message: on one line, and short enough to read.</summary>
internal static class Quote
{
    private const int MaxLength = 200;
    private const int MaxItems = 12;

    public static string Of(ReadOnlySpan<char> text)
    {
        var shown =
            text.Length <= MaxLength
                ? text.ToString()
                : $"{text[..(MaxLength / 2)].ToString()}…{text[^(MaxLength / 2)..].ToString()}";
        return $"'{Escaping.OneLine(UnicodeForms.Compose(shown))}'";
    }

    public static string List(IEnumerable<string> items)
    {
        var first = items.Take(MaxItems + 1).ToList();
        return string.Join(", ", first.Take(MaxItems).Select(item => Of(item))) + (first.Count > MaxItems ? " and more" : "");
    }
}
