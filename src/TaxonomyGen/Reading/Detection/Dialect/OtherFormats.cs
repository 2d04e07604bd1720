using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Dialect;

internal enum OtherFormat
{
    Xml,
    Turtle,
    Yaml,
}

/// <summary>Recognises XML, Turtle and YAML, which only the tool reads. They would otherwise be misread as a list or an outline.</summary>
internal static class OtherFormats
{
    public static void ThrowIfRecognised(ReadContext context)
    {
        if (context.Options.Layout is null && Recognise(context) is { } format)
        {
            var message =
                $"The file is {NameOf(format)}. If it is plain text, set {context.OptionText(nameof(TaxonomyOptions.Layout), "outline")} "
                + $"or {context.OptionText(nameof(TaxonomyOptions.Layout), "list")}. "
                + $"The tool reads {(format == OtherFormat.Yaml ? "YAML" : "SKOS")}, "
                + $"and makes a CSV of it: {ToolCommands.ToCsv(context.File)}";
            throw new ReadFailedException(Fault.NotRecognised, default, message);
        }
    }

    public static string NameOf(OtherFormat format) =>
        format == OtherFormat.Turtle ? "Turtle" : format.ToString().ToUpperInvariant();

    public static bool IsNamedYaml(ReadContext context) => context.HasExtension(".yaml") || context.HasExtension(".yml");

    public static OtherFormat? Recognise(ReadContext context)
    {
        if (context.ConvertedTo is not null || context.HasExtension(".csv") || context.HasExtension(".tsv"))
        {
            return null;
        }

        var rows = LineReader.Read(context, TableSniffer.SampleRows);
        var indented = rows.Rows.Select(row => context.Text.String(rows[row, 0])).ToList();
        var lines = indented.ConvertAll(line => line.Trim());
        if (context.HasExtension(".ttl") || context.HasExtension(".nt"))
        {
            return OtherFormat.Turtle;
        }

        if (lines is [['<', '?' or '!', ..], ..] || (lines is [['<', ..], ..] && lines.Exists(line => line.Contains("</"))))
        {
            return OtherFormat.Xml;
        }

        if (lines.Exists(IsTurtleDirective))
        {
            return OtherFormat.Turtle;
        }

        var keys = lines.Count(HasYamlKey);
        var opensBlocks = lines.Exists(line => line[^1] == ':' || line is ['-', ' ', ..]);
        var isYaml = IsNamedYaml(context) ? keys > 0 || IsYamlList(indented) : opensBlocks && Fraction.IsMost(keys, lines.Count);
        return isYaml ? OtherFormat.Yaml : null;
    }

    /// <summary>
    /// Whether the lines are a YAML list. Bullets at several depths are a plain outline, which YAML would join into one name.
    /// </summary>
    private static bool IsYamlList(List<string> lines)
    {
        var bulletDepths = lines.Where(line => line.TrimStart() is ['-', ' ', ..]).Select(line => Indentation.Width(line));
        return bulletDepths.Distinct().Count() == 1 || lines is [['[', ..] or ['-', '-', '-', ..], ..];
    }

    private static bool IsTurtleDirective(string line) =>
        line.Split(' ')[0] is "@prefix" or "@base" or "PREFIX" && line.Contains('<');

    private static bool HasYamlKey(string line) => line[^1] == ':' || (line.Contains(": ") && !line.Contains(" : "));
}
