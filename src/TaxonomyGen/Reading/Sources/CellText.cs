using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Sources;

/// <summary>Normalises a value in the same way as reading it from a file does.</summary>
internal static class CellText
{
    /// <summary>Form NFC, with LF for each line break, so that a checkout's line ends cannot change a constant or an id.</summary>
    public static string Normalise(string value) => UnicodeForms.Compose(value).Replace("\r\n", "\n").Replace('\r', '\n');

    public static string Clean(string value) => Normalise(value).Trim();

    /// <summary>Stores a value that is located at <paramref name="origin"/>.</summary>
    public static Cell Store(TextStore text, string? value, Cell origin) => text.Trim(text.Add(Clean(value ?? ""), origin));
}
