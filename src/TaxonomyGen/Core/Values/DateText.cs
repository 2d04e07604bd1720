namespace TaxonomyGen.Core.Values;

/// <summary>Reads dates as spreadsheets save them, and never guesses which number is the day.</summary>
internal static class DateText
{
    public const string Iso = "yyyy-MM-dd";

    // The year comes first or the month is a word, so each of these can be read in one way only.
    private static readonly string[] ClearPatterns =
    [
        "yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyy.M.d.", "yyyy年M月d日", "yyyy년M월d일",
        "d-MMM-yyyy", "d MMM yyyy", "d MMMM yyyy", "MMM d, yyyy", "MMMM d, yyyy",
    ];

    private static readonly string[] UnclearPatterns = ["d/M/yyyy", "M/d/yyyy", "d.M.yyyy", "M.d.yyyy", "d-M-yyyy", "M-d-yyyy"];

    // Databases and spreadsheets add these to a date that has no time of day.
    private static readonly string[] Midnights =
        ["T00:00:00", "T00:00:00Z", "T00:00:00.000Z", " 00:00:00.000", " 00:00:00", " 0:00:00", " 00:00", " 0:00", " 12:00:00 AM"];

    /// <param name="cell">The text.</param>
    /// <param name="pattern">The order of day and month that the cell's column has settled, if any.</param>
    public static DateTime? Read(string cell, string? pattern)
    {
        if ((Parse(cell, ClearPatterns) ?? (pattern is null ? null : Parse(cell, pattern))) is { } date)
        {
            return date;
        }

        return ReadingsOf(cell) is [var one, var other] && one == other ? one : null;
    }

    /// <summary>Finds the order of day and month by a vote of the cells that fit only one order. A tie gives null.</summary>
    public static string? FindPattern(IEnumerable<string> cells)
    {
        var proofs = cells.Distinct().Select(PatternsOf).Where(patterns => patterns.Count == 1);
        var votes = proofs.GroupBy(patterns => patterns[0]).OrderByDescending(same => same.Count()).ToList();
        var isTie = votes.Count > 1 && votes[0].Count() == votes[1].Count();
        return isTie ? null : votes.FirstOrDefault()?.Key;
    }

    /// <summary>Finishes a message about a cell that <see cref="Read"/> cannot read.</summary>
    public static string Explain(string cell)
    {
        var readings = ReadingsOf(cell).ConvertAll(date => ValueText.Plain(date));
        if (readings is [var dayFirst, var monthFirst])
        {
            return $"could be {dayFirst} or {monthFirst}, and the rest of the column does not settle which. Write it as one of those.";
        }

        if (readings is [var only])
        {
            return $"does not have its day and month as the rest of the column has them. Did you mean '{only}'?";
        }

        var lastDash = cell.LastIndexOf('-');
        if (lastDash > 0 && Parse(cell[..lastDash], "yyyy-M") is { } month && int.TryParse(cell[(lastDash + 1)..], out var day))
        {
            var days = DateTime.DaysInMonth(month.Year, month.Month);
            return $"is no date: that month has {days} days. Did you mean '{ValueText.Plain(month.AddDays(day == 0 ? 0 : days - 1))}'?";
        }

        return "is no date. Write it as year-month-day, such as 2026-03-01, with all four digits of the year and no time of day.";
    }

    private static List<string> PatternsOf(string cell) => [.. UnclearPatterns.Where(pattern => Parse(cell, pattern) is not null)];

    private static List<DateTime> ReadingsOf(string cell) =>
        [.. UnclearPatterns.Select(pattern => Parse(cell, pattern)).OfType<DateTime>()];

    private static DateTime? Parse(string cell, params string[] patterns)
    {
        var midnight = Array.Find(Midnights, time => cell.EndsWith(time, StringComparison.Ordinal)) ?? "";
        var text = cell[..^midnight.Length];
        return DateTime.TryParseExact(text, patterns, CultureInfo.InvariantCulture, DateTimeStyles.AllowInnerWhite, out var date)
            ? date
            : null;
    }
}
