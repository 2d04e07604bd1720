namespace TaxonomyGen.Core;

/// <summary>The sizes past which a file is refused, so that no input can exhaust the compiler.</summary>
internal static class Limits
{
    public const int Bytes = 64 * 1024 * 1024;
    public const int Nodes = 1_000_000;
    public const int Levels = 100;

    /// <summary>The deepest nesting of JSON, YAML and XML. One level of a tree can take several objects and lists.</summary>
    public const int Nesting = 10 * Levels;

    public const int Columns = 16_384;
    public const int JsonValues = 16_000_000;
    public const int EmittedClasses = 250_000;
    public const int EmittedPathCharacters = 100_000_000;

    /// <summary>The number of leading rows that are searched for the header.</summary>
    public const int TitleRows = 30;

    public static string Show(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>A count with its noun, as in "1 node" or "5,582 nodes".</summary>
    public static string Show(long count, string noun) => $"{Show(count)} {noun}{(count == 1 ? "" : "s")}";
}
