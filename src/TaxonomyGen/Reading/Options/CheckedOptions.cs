namespace TaxonomyGen.Options;

/// <summary>The options whose values have to be checked before use. A bad value is reported, and is unset here.</summary>
internal sealed record CheckedOptions(char? Delimiter, string? PathSeparator, int? Depth, int? MaxDepth)
{
    public static CheckedOptions From(TaxonomyOptions options, DiagnosticBag diagnostics)
    {
        var delimiter = Separator(options.Delimiter);
        if (delimiter is { Length: > 1 } && delimiter.Trim().Length == 1)
        {
            delimiter = delimiter.Trim();
        }

        if (delimiter is { Length: > 1 } or "\"" or "\r" or "\n")
        {
            Reject("Delimiter", delimiter, "Use one character, or one of: tab, comma, semicolon, pipe.");
            delimiter = null;
        }

        if (options.Encoding is { } encoding && TextDecoder.Find(encoding) is null)
        {
            Reject("Encoding", encoding, "Use a name such as utf-8, windows-1252 or shift_jis, or a code page's number.");
        }

        foreach (var id in options.Allow.Where(id => !IsDiagnosticId(id)))
        {
            Reject("Allow", id, "List the ids of diagnostics, such as TAX001,TAX002.");
        }

        foreach (var type in options.ColumnTypes.Values.Where(type => !OptionReader.IsColumnType(type)))
        {
            Reject("ColumnTypes", type.Name, "Use bool, int, long, decimal or string.");
        }

        return new(
            delimiter?[0],
            Separator(options.PathSeparator),
            Levels("Depth", options.Depth),
            Levels("MaxDepth", options.MaxDepth)
        );

        int? Levels(string name, int? value)
        {
            if (value < 1)
            {
                Reject(name, value.Value.ToString(CultureInfo.InvariantCulture), "Use 1 or more.");
            }

            return value < 1 ? null : value;
        }

        void Reject(string name, string value, string advice) =>
            diagnostics.Report(Fault.BadOption, default, () => OptionReader.Rejection(name, value, advice));
    }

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

    private static bool IsDiagnosticId(string id) =>
        id.Length == 6
        && id.StartsWith("TAX", StringComparison.OrdinalIgnoreCase)
        && int.TryParse(id[3..], NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        && Enum.IsDefined(typeof(Fault), number);
}
