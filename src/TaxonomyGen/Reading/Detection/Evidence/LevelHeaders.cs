using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>Finds the columns whose headers say that they are levels.</summary>
internal static class LevelHeaders
{
    private const int MaxDigits = 3;

    public static readonly string[] WordsForLevel = HeaderWords.Words("l lv lvl level tier ebene niveau nivel");

    private static readonly string[] Stems = [.. WordsForLevel, "cat", "category", "taxonomy", "kategorie"];
    private static readonly string[] Fillers = HeaderWords.Words("name term title label product");
    private static readonly string[] NamedLevels = HeaderWords.Words("category subcategory subsubcategory subsubsubcategory");

    /// <summary>The level columns, from the top down.</summary>
    public static int[] Find(IReadOnlyList<string> headers) => FindNumbered(headers) ?? FindNamed(headers);

    /// <summary>The longest series such as <c>Tier 1</c>, <c>l2</c> or <c>Level 3 Term</c> that starts at 0 or 1.</summary>
    private static int[]? FindNumbered(IReadOnlyList<string> headers)
    {
        var longest = headers
            .Select(AsLevel)
            .OfType<Level>()
            .GroupBy(level => level.Series)
            .Select(series =>
                series.GroupBy(level => level.Number).Select(same => same.First()).OrderBy(level => level.Number).ToList()
            )
            .Where(levels => levels[0].Number <= 1)
            .OrderByDescending(levels => levels.Count)
            .FirstOrDefault();
        return longest?.Select(level => level.Column).ToArray();
    }

    private static int[] FindNamed(IReadOnlyList<string> headers)
    {
        int[] named =
        [
            .. NamedLevels.Select(word => HeaderText.Find(headers, word)).TakeWhile(column => column is not null).OfType<int>(),
        ];
        return named.Length > 1 ? named : [];
    }

    private static Level? AsLevel(string header, int column)
    {
        var words = HeaderText.Words(header);
        var others = words.FindAll(word => !IsNumber(word));
        var isLevel = others.Exists(Stems.Contains) && others.TrueForAll(word => Stems.Contains(word) || Fillers.Contains(word));
        if (!isLevel || words.FindAll(IsNumber) is not [var number])
        {
            return null;
        }

        return new Level(column, string.Concat(others), int.Parse(number, CultureInfo.InvariantCulture));
    }

    private static bool IsNumber(string word) => word.Length <= MaxDigits && word.All(c => char.IsAsciiDigit(c));

    private sealed record Level(int Column, string Series, int Number);
}
