namespace TaxonomyGen.Reading.Sheets;

/// <summary>What may stand between the names of a path, in the order that settles a tie.</summary>
internal static class Separators
{
    public static readonly string[] Distinctive = ["->", "=>", ">>", ">", "|", "::", "»", "›", "→", "\\"];

    /// <summary>These also occur inside names, so they need more evidence.</summary>
    public static readonly string[] Ordinary = ["/", "--", ":", ";", ",", ".", "-"];

    public static readonly string[] All = [.. Distinctive, .. Ordinary];
}
