namespace TaxonomyGen.Core.Text;

/// <summary>Puts users' text into a message: on one line, and short enough to read.</summary>
internal static class Quote
{
    private const int MaxLength = 200;
    private const int MaxItems = 12;

    public static string Of(ReadOnlySpan<char> text)
    {
        const int Half = MaxLength / 2;
        var shown = text.Length <= MaxLength ? text.ToString() : $"{text[..Half].ToString()}…{text[^Half..].ToString()}";
        return $"'{Escaping.OneLine(UnicodeForms.Compose(shown))}'";
    }

    public static string List(IEnumerable<string> items)
    {
        var first = items.Take(MaxItems + 1).ToList();
        var shown = string.Join(", ", first.Take(MaxItems).Select(item => Of(item)));
        return first.Count > MaxItems ? $"{shown} and more" : shown;
    }
}
