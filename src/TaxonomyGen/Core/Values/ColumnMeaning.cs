namespace TaxonomyGen.Core.Values;

/// <summary>What a column of values means to the library, going by its header.</summary>
internal enum ColumnMeaning
{
    None,
    Description,
    Identifier,
    Slug,
    Synonyms,
    Weight,
    Formerly,
    Label,
}

internal static class ColumnMeanings
{
    // ISO 639-1 without "id", which after "name" or "label" is far more often an identifier than Indonesian.
    private const string Languages =
        " af am ar as az be bg bn bo br bs ca cs cy da de dv el en eo es et eu fa fi fo fr fy ga gd gl gu ha he hi hr hu hy ig is it"
        + " ja ka kk kl km kn ko ku ky la lb lo lt lv mi mk ml mn mr ms mt my nb ne nl nn no or pa pl ps pt rm ro ru rw se si sk sl"
        + " so sq sr sv sw ta te tg th ti tk tl tr tt ug uk ur uz vi wo xh yi yo zh zu ";

    public static ColumnMeaning Of(string header, ColumnType type) =>
        HeaderText.Key(header) switch
        {
            "description" or "termdescription" => ColumnMeaning.Description,
            "identifier" => ColumnMeaning.Identifier,
            "slug" => ColumnMeaning.Slug,
            "synonyms" => ColumnMeaning.Synonyms,
            "weight" when type.IsNumber => ColumnMeaning.Weight,
            "formerly" => ColumnMeaning.Formerly,
            _ when LanguageOf(header) is not null => ColumnMeaning.Label,
            _ => ColumnMeaning.None,
        };

    /// <summary>Whether the column holds text even when every cell looks like a number.</summary>
    public static bool IsText(string header) => Of(header, ColumnType.String) != ColumnMeaning.None;

    /// <summary><c>fr-FR</c> for <c>label-fr_FR</c>, <c>de</c> for <c>name_de</c>, and null for other headers.</summary>
    public static string? LanguageOf(string header)
    {
        if (
            HeaderText.Words(header).ToArray()
            is not ["name" or "names" or "label" or "labels" or "title", var language, ..] words
        )
        {
            return null;
        }

        var subtags = words.Skip(2).ToList();
        var isLanguage = Languages.Contains($" {language} ") || (language == "id" && subtags.Count > 0);
        var areSubtags = subtags.Count <= 2 && subtags.TrueForAll(subtag => subtag.Length is 2 or 4);
        return isLanguage && areSubtags ? string.Join("-", subtags.Select(InUsualCase).Prepend(language)) : null;
    }

    /// <summary>A region is written as <c>FR</c>, and a script as <c>Hans</c>.</summary>
    private static string InUsualCase(string subtag) =>
        subtag.Length == 2 ? subtag.ToUpperInvariant() : char.ToUpperInvariant(subtag[0]) + subtag[1..];
}
