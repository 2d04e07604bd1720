namespace TaxonomyGen;

/// <summary>The sizes past which a file is refused, so that no input can exhaust the compiler.</summary>
internal static class Limits
{
    public const int Bytes = 64 * 1024 * 1024;
    public const int Nodes = 1_000_000;
    public const int Levels = 100;
    public const int Columns = 16_384;
    public const int JsonValues = 16_000_000;
    public const int EmittedClasses = 250_000;
    public const int EmittedPathCharacters = 100_000_000;

    /// <summary>The rows above the data that are searched for a header.</summary>
    public const int TitleRows = 30;

    public static string Show(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    public static Refusal TooMany(string what, int limit, Cell at) =>
        new(
            Fault.PastLimit,
            at,
            $"The file has more than {Show(limit)} {what}, which is the limit. Split it into smaller taxonomies."
        );

    public static Refusal TooDeep(string name, Cell at) =>
        new(
            Fault.PastLimit,
            at,
            $"{Quote.Of(name)} is more than {Levels} levels deep, which is the limit. Check its parents for a mistake."
        );
}
