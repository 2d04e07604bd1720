namespace TaxonomyGen.Reading.Options;

/// <summary>The options whose values have to be checked before use. A bad value is reported, and is unset here.</summary>
internal sealed record CheckedOptions(char? Delimiter, string? PathSeparator, int? Depth, int? MaxDepth)
{
    public const int MaxCodeLength = 400;

    /// <summary>The text that a separator's option stands for.</summary>
    public static string? Separator(string? option) =>
        option?.Trim().ToLowerInvariant() switch
        {
            "tab" or "\\t" => "\t",
            "comma" => ",",
            "semicolon" => ";",
            "pipe" => "|",
            "backslash" => "\\",
            _ => option is "" ? null : option,
        };
}
