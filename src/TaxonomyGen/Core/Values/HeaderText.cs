using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Values;

/// <summary>Compares headers whatever their case and spelling: <c>Parent ID</c>, <c>parent_id</c> and <c>ParentId</c> are one.</summary>
internal static class HeaderText
{
    // Any cell of the first rows may be tested as a header, so very long ones are cut.
    private const int MaxLength = 500;

    public static string Key(string header) => string.Concat(Words(header)) is { Length: > 0 } key ? key : header;

    /// <summary>The header's words in lower case.</summary>
    public static List<string> Words(string header)
    {
        List<string> words = [];
        var word = new StringBuilder();
        var previous = ' ';
        foreach (var c in header[..Math.Min(header.Length, MaxLength)] + " ")
        {
            var isKept = IsPartOfWord(c);
            var startsWord = (char.IsUpper(c) && char.IsLower(previous)) || char.IsDigit(c) != char.IsDigit(previous);
            if (word.Length > 0 && (!isKept || startsWord))
            {
                words.Add(word.ToString());
                word.Clear();
            }

            if (isKept)
            {
                // Upper-casing "id" in a Turkish spreadsheet gives "İD".
                word.Append(c is 'İ' or 'ı' ? 'i' : char.ToLowerInvariant(c));
            }

            previous = c;
        }

        return words;
    }

    public static bool HasAnyWord(string header, string[] words) => Words(header).Exists(words.Contains);

    /// <summary>Whether 0 and 1 under the header are Booleans.</summary>
    public static bool AsksQuestion(string header) => Words(header) is ["is" or "has", _, ..];

    /// <summary>The column that an option names by header or by number.</summary>
    public static int? Find(IReadOnlyList<string> headers, string wanted)
    {
        var key = Key(wanted);
        for (var i = 0; i < headers.Count; i++)
        {
            if (headers[i].Length > 0 && Key(headers[i]) == key)
            {
                return i;
            }
        }

        return IsNumber(wanted, out var number) && number <= headers.Count ? number - 1 : null;
    }

    public static bool IsNumber(string wanted, out int number) =>
        int.TryParse(wanted, NumberStyles.None, CultureInfo.InvariantCulture, out number) && number > 0;

    public static string Missing(string option, string wanted, IReadOnlyList<string> headers)
    {
        var named = headers.Where(header => header.Length > 0).ToList();
        return $"{option} names the column {Quote.Of(wanted)}, which the file does not have. "
            + $"Its columns are {Quote.List(named)}.{NearestText.Suggest(wanted, named)}";
    }

    private static bool IsPartOfWord(char c)
    {
        if (char.IsLetterOrDigit(c) || c is '#' or '%' or '+' or '&')
        {
            return true;
        }

        var isVisible = c > '\u007F' && LookAlikes.Fold(c.ToString()).Length > 0;
        return isVisible && !char.IsPunctuation(c);
    }
}
