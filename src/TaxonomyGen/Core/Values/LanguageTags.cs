namespace TaxonomyGen.Core.Values;

/// <summary>Language tags such as <c>de</c>, <c>fil</c> or <c>es-419</c>, on their own and in headers.</summary>
internal static class LanguageTags
{
    // ISO 639-1 without "id", which after "name" or "label" is far more often an identifier than Indonesian.
    private const string TwoLetterLanguages =
        " af am ar as az be bg bn bo br bs ca cs cy da de dv el en eo es et eu fa fi fo fr fy ga gd gl gu ha he hi hr hu hy ig is it"
        + " ja ka kk kl km kn ko ku ky la lb lo lt lv mi mk ml mn mr ms mt my nb ne nl nn no or pa pl ps pt rm ro ru rw se si sk sl"
        + " so sq sr sv sw ta te tg th ti tk tl tr tt ug uk ur uz vi wo xh yi yo zh zu ";

    private const string ThreeLetterLanguages = " ast bho ceb chr ckb cmn dsb fil fur gsw haw hsb kab kok mai nds sah smn syr tzm yue zgh ";

    private const int MaxSubtagLength = 8;
    private const int ScriptLength = 4;

    private static readonly string[] LabelWords = ["name", "names", "label", "labels", "title"];

    /// <summary>A tag in its usual letter case, or null if it is not well formed. An underscore counts as a hyphen.</summary>
    public static string? Parse(string text)
    {
        var parts = text.Split('-', '_');
        var hasLanguage = parts[0].Length is 2 or 3 && parts[0].All(c => char.IsAsciiLetter(c));
        return hasLanguage && parts.All(IsSubtag) ? Join(parts) : null;
    }

    /// <summary>
    /// The tag in a header such as <c>label-fr_FR</c>, if it is a known language. This affects how a file is read, so the rule must never
    /// be widened.
    /// </summary>
    public static string? OfPlainLabelHeader(string header)
    {
        if (HeaderText.Words(header) is not [var lead, var language, ..] words || !LabelWords.Contains(lead))
        {
            return null;
        }

        var subtags = words.Skip(2).ToList();
        var isLanguage = TwoLetterLanguages.Contains($" {language} ") || (language == "id" && subtags.Count > 0);
        var areSubtags = subtags.Count <= 2 && subtags.TrueForAll(subtag => subtag.Length is 2 or ScriptLength);
        return isLanguage && areSubtags ? Join([language, .. subtags]) : null;
    }

    /// <summary>
    /// Like <see cref="OfPlainLabelHeader"/>, but for any well-formed tag. It also takes <c>name_old</c>, which is harmless.
    /// </summary>
    public static string? OfLabelHeader(string header) => OfPlainLabelHeader(header) ?? After(header, LabelWords);

    public static string? OfSlugHeader(string header) => After(header, ["slug"]);

    /// <summary>The header for the labels of a tag.</summary>
    public static string LabelHeader(string tag) => tag == "id" ? "name_id-ID" : $"name_{tag}";

    /// <summary>Whether a tag starts with a well-known language, and not with any short word such as <c>old</c>.</summary>
    public static bool IsCommon(string tag) => (TwoLetterLanguages + ThreeLetterLanguages).Contains($" {tag.Split('-')[0]} ");

    private static string? After(string header, string[] leads)
    {
        if (HeaderText.Words(header) is not [var lead, _, ..] || !leads.Contains(lead))
        {
            return null;
        }

        // In name_de_short, the last word is no variant of German.
        var rest = header[lead.Length..].Trim(' ', '_', '-', '.', ':', '(', ')', '[', ']');
        var hasOtherWords = rest.Split('_').Skip(1).Any(word => word.Split('-')[0].Length > ScriptLength);
        return hasOtherWords || Parse(rest) is not { } tag || tag == "id" ? null : tag;
    }

    private static bool IsSubtag(string part) =>
        part.Length is > 0 and <= MaxSubtagLength && part.All(c => char.IsAsciiLetter(c) || char.IsAsciiDigit(c));

    private static string Join(string[] parts) => string.Join("-", parts.Skip(1).Select(InUsualCase).Prepend(parts[0].ToLowerInvariant()));

    /// <summary>A region is written as <c>FR</c>, and a script as <c>Hans</c>.</summary>
    private static string InUsualCase(string subtag) =>
        subtag.Length switch
        {
            2 => subtag.ToUpperInvariant(),
            ScriptLength => char.ToUpperInvariant(subtag[0]) + subtag[1..].ToLowerInvariant(),
            _ => subtag.ToLowerInvariant(),
        };
}
