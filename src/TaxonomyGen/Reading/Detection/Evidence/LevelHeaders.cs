using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>Finds the columns whose headers say that they are levels.</summary>
internal static class LevelHeaders
{
    private const int MaxDigits = 3;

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
        var columns = HeaderWords.NamedLevels.Select(word => HeaderText.Find(headers, word));
        int[] named = [.. columns.TakeWhile(column => column is not null).OfType<int>()];
        return named.Length > 1 ? named : [];
    }

    private static Level? AsLevel(string header, int column)
    {
        var words = HeaderText.Words(header);
        var others = words.FindAll(word => !IsNumber(word));
        var isLevel = others.Exists(HeaderWords.SeriesWords.Contains)
            && !others.Except(HeaderWords.SeriesWords).Except(HeaderWords.SeriesFillers).Any();
        if (!isLevel || words.FindAll(IsNumber) is not [var number])
        {
            return null;
        }

        return new Level(column, string.Concat(others), int.Parse(number, CultureInfo.InvariantCulture));
    }

    private static bool IsNumber(string word) => word.Length <= MaxDigits && word.All(c => char.IsAsciiDigit(c));

    private sealed record Level(int Column, string Series, int Number);
}
