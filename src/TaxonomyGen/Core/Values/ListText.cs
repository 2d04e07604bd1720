using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Values;

/// <summary>Splits a cell that holds a list.</summary>
internal static class ListText
{
    // Names hold commas far more often than the others, so the comma comes last.
    private const string Separators = "|;\n";

    /// <summary>
    /// The items of <c>a, b</c>, <c>a|b</c>, <c>a;b</c>, or of a list as Python or PostgreSQL prints it: <c>['a', 'b']</c>,
    /// <c>{1,2}</c>.
    /// </summary>
    public static List<Cell> Items(TextStore text, Cell list) => Split(text, list, SeparatorOf(text[list]));

    /// <inheritdoc cref="Items(TextStore, Cell)"/>
    public static string[] Items(string list)
    {
        var text = new TextStore(list);
        return [.. Items(text, new Cell(0, list.Length)).Select(text.String)];
    }

    /// <summary>Joins items into one cell. A single item that has commas gets a final bar, so that it is not split again.</summary>
    public static string Join(IReadOnlyCollection<string> items)
    {
        var list = string.Join("|", items);
        return Items(list).SequenceEqual(items) ? list : list + "|";
    }

    /// <summary>The items of a list with only spaces between them.</summary>
    public static List<Cell> Words(TextStore text, Cell list) => Split(text, list, ' ');

    private static char SeparatorOf(ReadOnlySpan<char> list)
    {
        foreach (var separator in Separators)
        {
            if (list.Contains(separator))
            {
                return separator;
            }
        }

        return ',';
    }

    private static List<Cell> Split(TextStore text, Cell list, char separator)
    {
        var rest = text[list] is ['[', .., ']'] or ['{', .., '}'] ? Inside(list) : list;
        List<Cell> items = [];
        while (!rest.IsEmpty && items.Count <= Limits.Nodes)
        {
            var found = text[rest].IndexOf(separator);
            var length = found < 0 ? rest.Length : found;
            var item = text.Trim(rest.Slice(0, length));
            if (!item.IsEmpty)
            {
                items.Add(text[item] is ['\'', _, .., '\''] or ['"', _, .., '"'] ? Inside(item) : item);
            }

            rest = rest.Slice(Math.Min(rest.Length, length + 1));
        }

        return items;
    }

    private static Cell Inside(Cell enclosed) => enclosed.Slice(1, enclosed.Length - 2);
}
