namespace TaxonomyGen.Reading.Sheets;

/// <summary>The thresholds by which detection lets the rows outvote a few odd ones.</summary>
internal static class Share
{
    /// <summary>More than half.</summary>
    public static bool IsMost(int part, int whole) => 2L * part > whole;

    public static bool IsHalfOrMore(int part, int whole) => 2L * part >= whole;

    /// <summary>A quarter, or less.</summary>
    public static bool IsFew(int part, int whole) => 4L * part <= whole;

    /// <summary>A single fault must not tip the scales, however small the file is.</summary>
    public static bool IsOneOrFew(int part, int whole) => part <= 1 || IsFew(part, whole);

    /// <summary>Nine in ten, or more.</summary>
    public static bool IsNearlyAll(int part, int whole) => 10L * part >= 9L * whole;
}
