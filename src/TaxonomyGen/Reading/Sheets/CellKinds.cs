using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Sheets;

/// <summary>Tells names from codes, in any script.</summary>
internal static class CellKinds
{
    private const int LongestAbbreviation = 3;

    private static readonly string[] DateFormats = ["yyyy-MM-dd", "yyyy/MM/dd", "M/d/yyyy", "d/M/yyyy", "dd.MM.yyyy"];

    /// <summary>
    /// Whether a cell is a code such as <c>12</c>, <c>A01AB</c> or <c>pump-a-1</c>. It must be one word in which the digits are many, stand
    /// between short runs of letters, or follow punctuation at the end.
    /// </summary>
    public static bool IsCode(string cell)
    {
        var digits = cell.Count(c => char.IsAsciiDigit(c));
        if (digits == 0 || cell.Any(c => c is <= ' ' or > '~'))
        {
            return false;
        }

        var letters = 0;
        var hasWord = false;
        foreach (var c in cell)
        {
            letters = char.IsLetter(c) ? letters + 1 : 0;
            hasWord |= letters > LongestAbbreviation;
        }

        return !hasWord || !Fraction.IsFew(digits, cell.Length) || cell.AsSpan().TrimEnd("0123456789") is [.., '-' or '_' or '.'];
    }

    /// <summary>A short word such as <c>USA</c> or <c>Tea</c> may be a code as well as a name.</summary>
    public static bool MayBeCode(string cell) =>
        IsCode(cell) || (cell.Length is > 0 and <= LongestAbbreviation && cell.All(c => char.IsAsciiLetter(c)));

    /// <summary>Whether a cell could be what a person calls a category. An address or a file's name is not.</summary>
    public static bool IsWords(string cell) => cell.Any(char.IsLetter) && !IsCode(cell) && !IsAddress(cell);

    /// <summary>A number with decimals, such as a price. A code such as 01.11 is none.</summary>
    public static bool IsAmount(string cell) =>
        cell.AsSpan().IndexOfAny('.', ',') > 0 && NumberText.ReadWithEitherMark(cell) is not null;

    /// <summary>A day of the calendar with a year of four digits, with or without a time.</summary>
    public static bool IsDate(string cell) =>
        DateTime.TryParseExact(cell.Split(' ', 'T')[0], DateFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out _);

    public static bool IsSlug(string cell) => !cell.Any(c => c is ' ' or > '~' || char.IsUpper(c));

    public static bool IsAddress(string cell) =>
        IsFile(cell) || cell.Contains("://") || (cell.Contains('@') && !cell.Contains(' '));

    /// <summary>Whether a cell is the name or the address of an image or a document.</summary>
    public static bool IsFile(string cell)
    {
        var name = cell.Split('?')[0];
        var extension = name[(name.LastIndexOf('.') + 1)..].ToLowerInvariant();
        return extension is "png" or "jpg" or "jpeg" or "gif" or "svg" or "webp" or "pdf" && name.Contains('.');
    }

    /// <summary>Whether whole numbers fill half of their range or more, in steps of one or of any other size.</summary>
    /// <param name="cells">All of the cells, or a sample.</param>
    /// <param name="count">How many there are in all.</param>
    public static bool AreSerial(IReadOnlyCollection<string> cells, int count)
    {
        // SUB001, SUB002 and so on count too.
        var numbered = cells
            .Select(SplitNumber)
            .Where(cell => cell.Number is not null)
            .GroupBy(cell => cell.Prefix, cell => cell.Number!.Value);
        var numbers = numbered.OrderByDescending(same => same.Count()).FirstOrDefault()?.ToList() ?? [];
        if (numbers.Count == 0 || !Fraction.IsFew(cells.Count - numbers.Count, cells.Count))
        {
            return false;
        }

        // In a long column the range is estimated from the middle half, so that an outlier such as 9999 does not matter.
        numbers.Sort();
        var step = Math.Max(1, numbers.Aggregate(0L, (divisor, number) => CommonDivisor(divisor, number - numbers[0])));
        var isLarge = numbers.Count >= 20;
        var range = isLarge ? 2m * (numbers[3 * numbers.Count / 4] - numbers[numbers.Count / 4]) : numbers[^1] - numbers[0];
        return (range / step) + 1 <= 2m * count;
    }

    private static (string Prefix, long? Number) SplitNumber(string cell)
    {
        var prefix = cell.AsSpan().TrimEnd("0123456789").ToString();
        return (
            prefix,
            long.TryParse(cell[prefix.Length..], NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null
        );
    }

    private static long CommonDivisor(long a, long b) => b == 0 ? a : CommonDivisor(b, a % b);
}
