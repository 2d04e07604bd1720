namespace TaxonomyGen.Entries;

/// <summary>What a parent or children cell can say besides naming one node. It applies only if no node has that very text.</summary>
internal static class ReferenceText
{
    public static bool MeansNone(ReadOnlySpan<char> text) =>
        Spellings.IsNothing(text) || text is "0" or "0.0" or "0,0" or "0.00" or "-1" or "[]" or "{}";

    /// <summary>
    /// The items of <c>a, b</c>, <c>a|b</c>, <c>a;b</c>, or of a list as Python or PostgreSQL prints it: <c>['a', 'b']</c>,
    /// <c>{1,2}</c>.
    /// </summary>
    public static List<Cell> Items(TextStore text, Cell list, bool atSpaces = false)
    {
        list = text[list] is ['[', .., ']'] or ['{', .., '}'] ? list.Slice(1, list.Length - 2) : list;

        // Names hold commas far more often than pipes or semicolons.
        var separator =
            atSpaces ? ' '
            : text[list].Contains('|') ? '|'
            : text[list].Contains(';') ? ';'
            : text[list].Contains('\n') ? '\n'
            : ',';
        List<Cell> items = [];
        for (int start = 0, length; start < list.Length && items.Count <= Limits.Nodes; start += length + 1)
        {
            length = text[list.Slice(start)].IndexOf(separator) is >= 0 and var found ? found : list.Length - start;
            var item = text.Trim(list.Slice(start, length));
            if (!item.IsEmpty)
            {
                items.Add(text[item] is ['\'', _, .., '\''] or ['"', _, .., '"'] ? item.Slice(1, item.Length - 2) : item);
            }
        }

        return items;
    }
}
