namespace TaxonomyGen.Core;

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
}
