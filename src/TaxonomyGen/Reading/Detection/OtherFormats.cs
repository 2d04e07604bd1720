using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection;

/// <summary>Refuses the formats that would pass for indented text or a list, and give a tree of their syntax.</summary>
internal static class OtherFormats
{
    public static void Refuse(ReadContext context)
    {
        var isTable = context.HasExtension(".csv") || context.HasExtension(".tsv");
        if (context.Options.Layout is null && !isTable && Recognise(context) is { } format)
        {
            var message =
                $"The file is {format}, which cannot be read. Convert it to CSV or JSON. "
                + $"If it is plain text, set {context.Spell(nameof(TaxonomyOptions.Layout), "outline")} "
                + $"or {context.Spell(nameof(TaxonomyOptions.Layout), "list")}.";
            throw new RefusedException(Fault.NotRecognised, default, message);
        }
    }

    private static string? Recognise(ReadContext context)
    {
        var rows = LineReader.Read(context, TableSniffer.SampleRows);
        var lines = rows.Rows.Select(row => context.Text.String(rows[row, 0]).Trim()).ToList();
        if (lines is [['<', '?' or '!', ..], ..] || (lines is [['<', ..], ..] && lines.Exists(line => line.Contains("</"))))
        {
            return "XML";
        }

        if (lines.Exists(IsTurtleDirective) || context.HasExtension(".ttl") || context.HasExtension(".nt"))
        {
            return "Turtle";
        }

        var isNamedYaml = context.HasExtension(".yaml") || context.HasExtension(".yml");
        var keys = lines.Count(HasYamlKey);
        var opensBlocks = lines.Exists(line => line[^1] == ':' || line is ['-', ' ', ..]);
        return (isNamedYaml ? keys > 0 : opensBlocks && Share.IsMost(keys, lines.Count)) ? "YAML" : null;
    }

    private static bool IsTurtleDirective(string line) =>
        line.Split(' ')[0] is "@prefix" or "@base" or "PREFIX" && line.Contains('<');

    private static bool HasYamlKey(string line) => line[^1] == ':' || (line.Contains(": ") && !line.Contains(" : "));
}
