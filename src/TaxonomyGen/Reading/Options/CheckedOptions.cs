using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Reading.Options;

/// <summary>The options whose values have to be checked before use. A bad value is reported, and is unset here.</summary>
internal sealed record CheckedOptions(char? Delimiter, string? PathSeparator, int? Depth, int? MaxDepth)
{
    public const int MaxCodeLength = 400;

    public static CheckedOptions From(TaxonomyOptions options, DiagnosticBag diagnostics)
    {
        var delimiter = CheckDelimiter(options.Delimiter, diagnostics);
        if (options.Encoding is { } encoding && EncodingNames.Find(encoding) is null)
        {
            Reject(
                diagnostics,
                "Encoding",
                encoding,
                "Use a name such as utf-8, windows-1252 or shift_jis, or a code page's number."
            );
        }

        foreach (var id in options.Allow.Where(id => !IsDiagnosticId(id)))
        {
            Reject(diagnostics, "Allow", id, "List the ids of diagnostics, such as TAX001,TAX002.");
        }

        foreach (var type in options.ColumnTypes.Values.Where(type => !ColumnTypeWords.IsColumnType(type)))
        {
            Reject(diagnostics, "ColumnTypes", type.Name, "Use bool, int, long, decimal or string.");
        }

        foreach (var width in options.CodeWidths.Where(width => width is < 1 or > MaxCodeLength))
        {
            Reject(diagnostics, "CodeWidths", Spellings.Plain(width), $"Use widths from 1 to {MaxCodeLength}.");
        }

        return new CheckedOptions(
            delimiter,
            Separator(options.PathSeparator),
            CheckLevels("Depth", options.Depth, diagnostics),
            CheckLevels("MaxDepth", options.MaxDepth, diagnostics)
        );
    }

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

    private static char? CheckDelimiter(string? option, DiagnosticBag diagnostics)
    {
        if (Separator(option) is not { } given)
        {
            return null;
        }

        var delimiter = given.Trim().Length == 1 ? given.Trim() : given;
        if (delimiter is [not ('"' or '\r' or '\n') and var character])
        {
            return character;
        }

        Reject(diagnostics, "Delimiter", delimiter, "Use one character, or one of: tab, comma, semicolon, pipe.");
        return null;
    }

    private static int? CheckLevels(string name, int? levels, DiagnosticBag diagnostics)
    {
        if (levels is null or >= 1)
        {
            return levels;
        }

        Reject(diagnostics, name, levels.Value.ToString(CultureInfo.InvariantCulture), "Use 1 or more.");
        return null;
    }

    private static void Reject(DiagnosticBag diagnostics, string name, string value, string advice) =>
        diagnostics.Report(Fault.BadOption, default, () => OptionValue.Rejection(name, value, advice));

    private static bool IsDiagnosticId(string id) =>
        id.Length == "TAX000".Length
        && id.StartsWith("TAX", StringComparison.OrdinalIgnoreCase)
        && int.TryParse(id[3..], NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        && Enum.IsDefined(typeof(Fault), number);
}
