namespace TaxonomyGen.Reading.Sheets;

/// <summary>Named thresholds for "most rows" and "a few rows", so that a few odd rows do not change a decision.</summary>
internal static class Fraction
{
    /// <summary>More than half.</summary>
    public static bool IsMost(int part, int whole) => 2L * part > whole;

    public static bool IsHalfOrMore(int part, int whole) => 2L * part >= whole;

    /// <summary>A quarter, or less.</summary>
    public static bool IsFew(int part, int whole) => 4L * part <= whole;

    /// <summary>A quarter or less, or just one, so that a single fault never matters even in a small file.</summary>
    public static bool IsOneOrFew(int part, int whole) => part <= 1 || IsFew(part, whole);

    /// <summary>Nine in ten, or more.</summary>
    public static bool IsNearlyAll(int part, int whole) => 10L * part >= 9L * whole;
}
