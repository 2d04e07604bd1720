using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Reading.Options;

/// <summary>Reports the values of options that cannot be used.</summary>
internal sealed class OptionCheck(OptionFormatter formatter, DiagnosticBag diagnostics)
{
    public CheckedOptions Run(TaxonomyOptions options)
    {
        var delimiter = CheckDelimiter(options.Delimiter);
        if (options.Encoding is { } encoding && EncodingNames.Find(encoding) is null)
        {
            Reject("Encoding", encoding, "Use a name such as utf-8, windows-1252 or shift_jis, or a code page's number.");
        }

        foreach (var id in options.Allow.Where(id => !IsDiagnosticId(id)))
        {
            Reject("Allow", id, "List the ids of diagnostics, such as TAX001,TAX002.");
        }

        foreach (var type in options.ColumnTypes.Values.Where(type => ColumnType.Of(type) is null))
        {
            Reject("ColumnTypes", type.Name, "Use bool, int, long, decimal, string, DateOnly, IReadOnlyList<string> or an enum.");
        }

        foreach (var width in options.CodeWidths.Where(width => width is < 1 or > CheckedOptions.MaxCodeLength))
        {
            Reject("CodeWidths", ValueText.Plain(width), $"Use widths from 1 to {CheckedOptions.MaxCodeLength}.");
        }

        var separator = CheckedOptions.Separator(options.PathSeparator);
        return new(delimiter, separator, CheckLevels("Depth", options.Depth), CheckLevels("MaxDepth", options.MaxDepth));
    }

    private char? CheckDelimiter(string? option)
    {
        if (CheckedOptions.Separator(option) is not { } given)
        {
            return null;
        }

        var delimiter = given.Trim().Length == 1 ? given.Trim() : given;
        if (delimiter is [not ('"' or '\r' or '\n') and var character])
        {
            return character;
        }

        Reject("Delimiter", delimiter, "Use one character, or one of: tab, comma, semicolon, pipe.");
        return null;
    }

    private int? CheckLevels(string name, int? levels)
    {
        if (levels is null or >= 1)
        {
            return levels;
        }

        Reject(name, ValueText.Plain(levels.Value), "Use 1 or more.");
        return null;
    }

    private void Reject(string name, string value, string advice) =>
        diagnostics.Report(Fault.BadOption, default, () => OptionValue.Rejection(formatter.Name(name), value, advice));

    private static bool IsDiagnosticId(string id) =>
        id.Length == "TAX000".Length
        && id.StartsWith("TAX", StringComparison.OrdinalIgnoreCase)
        && int.TryParse(id[3..], NumberStyles.None, CultureInfo.InvariantCulture, out var number)
        && Enum.IsDefined(typeof(Fault), number);
}
