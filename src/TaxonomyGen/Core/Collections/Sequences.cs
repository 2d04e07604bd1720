namespace TaxonomyGen.Core.Collections;

/// <summary>Searches that return null for "not found", because <c>FirstOrDefault</c> would return the valid position 0.</summary>
internal static class Sequences
{
    public static int? FirstOrNull(this IEnumerable<int> numbers)
    {
        foreach (var number in numbers)
        {
            return number;
        }

        return null;
    }

    public static int? FirstOrNull(this IEnumerable<int> numbers, Func<int, bool> matches) =>
        numbers.Where(matches).FirstOrNull();

    /// <summary>The position of the last number in a sorted list that is not above a value, or -1.</summary>
    public static int LastAtOrBefore(this List<int> sorted, int value)
    {
        var found = sorted.BinarySearch(value);
        return found >= 0 ? found : ~found - 1;
    }

    /// <summary>The one number, or null if there are none or several.</summary>
    public static int? OnlyOrNull(this IEnumerable<int> numbers) => numbers.Take(2).ToList() is [var only] ? only : null;
}
