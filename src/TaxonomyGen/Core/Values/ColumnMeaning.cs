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
    public static ColumnMeaning Of(string header, ColumnType type) =>
        HeaderText.Key(header) switch
        {
            "description" or "termdescription" => ColumnMeaning.Description,
            "identifier" => ColumnMeaning.Identifier,
            "slug" => ColumnMeaning.Slug,
            "synonyms" => ColumnMeaning.Synonyms,
            "weight" when type.IsNumber => ColumnMeaning.Weight,
            "formerly" => ColumnMeaning.Formerly,
            _ when LanguageTags.OfPlainLabelHeader(header) is not null => ColumnMeaning.Label,
            _ => ColumnMeaning.None,
        };

    /// <summary>Whether the column holds text even when every cell looks like a number.</summary>
    public static bool IsText(string header) => Of(header, ColumnType.String) != ColumnMeaning.None;
}
