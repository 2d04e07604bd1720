using TaxonomyGen.Reading.Options;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Verbs;

/// <summary>The flags that say how to write a taxonomy. Those without <c>to</c> in their name say how to read one.</summary>
internal sealed class ExportFlags
{
    private readonly Option<string> _delimiter = new("--to-delimiter")
    {
        Description = "The character between the cells that are written",
        HelpName = "value",
    };
    private readonly Option<string> _separator = new("--to-path-separator")
    {
        Description = "The text between the names of the paths that are written",
        HelpName = "value",
    };
    private readonly Option<string> _pathColumn = new("--to-path-column")
    {
        Description = "The header of the paths that are written",
        HelpName = "value",
    };
    private readonly Option<bool> _raw = new("--raw")
    {
        Description = "For database loaders: do not guard text that looks like a formula",
    };

    public Option[] All => [_delimiter, _separator, _pathColumn, _raw];

    public static TaxonomyFormat FormatOf(string word) => Enum.Parse<TaxonomyFormat>(word.Replace("-", ""), ignoreCase: true);

    public static string Export<TId>(Taxonomy<TId> taxonomy, TaxonomyFormat format, TaxonomyExportOptions options)
        where TId : struct
    {
        List<string> losses = [];
        var text = Terminal.While("Writing", () => taxonomy.Export(format, options, losses.Add));
        losses.ForEach(loss => Terminal.Note($"note: {loss}"));
        return text;
    }

    public TaxonomyExportOptions Read(ParseResult call, char usualDelimiter) =>
        new()
        {
            Delimiter = CheckedOptions.Separator(call.GetValue(_delimiter)) switch
            {
                null => usualDelimiter,
                [var one] => one,
                _ => throw new ToolException(
                    ExitCode.WrongCall,
                    "--to-delimiter takes one character, or one of: tab, comma, semicolon, pipe."
                ),
            },
            PathSeparator = CheckedOptions.Separator(call.GetValue(_separator)),
            PathColumn = call.GetValue(_pathColumn) ?? "path",
            Raw = call.GetValue(_raw),
        };
}
