using System.Text.RegularExpressions;

namespace TaxonomyGen.Tool.Formats;

/// <summary>
/// Keeps each IRI as its file spells it. The RDF parser percent-encodes an accent in <c>&lt;Café&gt;</c> but not in <c>:Café</c>.
/// So the file's own percent signs are escaped before parsing, and all escapes are undone afterwards.
/// </summary>
internal static partial class PercentGuard
{
    private const string EscapedPercent = "%25";

    public static string Protect(string rdf) => Escapes().Replace(rdf, found => found.Value.Replace("%", EscapedPercent));

    public static string RestoreIri(string iri) => Escapes().Replace(iri, found => Uri.UnescapeDataString(found.Value));

    public static string RestoreLiteral(string text) => text.Replace(EscapedPercent, "%");

    /// <summary>A run of escapes for percent signs, and for the bytes of characters outside ASCII.</summary>
    [GeneratedRegex("(?:%25|%[89A-Fa-f][0-9A-Fa-f])+")]
    private static partial Regex Escapes();
}
