namespace TaxonomyGen.Core;

/// <summary>The sizes past which a file is refused, so that no input can exhaust the compiler.</summary>
internal static class Limits
{
    public const int Bytes = 64 * 1024 * 1024;
    public const int Nodes = 1_000_000;
    public const int Levels = 100;

    /// <summary>The nesting of JSON, YAML and XML. Each level of a tree takes an object and a list, and may have wrappers round both.</summary>
    public const int Nesting = 10 * Levels;

    public const int Columns = 16_384;
    public const int JsonValues = 16_000_000;
    public const int EmittedClasses = 250_000;
    public const int EmittedPathCharacters = 100_000_000;

    /// <summary>The rows above the data that are searched for a header.</summary>
    public const int TitleRows = 30;

    public static string Show(long number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>A count with its noun, as in "1 node" or "5,582 nodes".</summary>
    public static string Show(long count, string noun) => $"{Show(count)} {noun}{(count == 1 ? "" : "s")}";
}
