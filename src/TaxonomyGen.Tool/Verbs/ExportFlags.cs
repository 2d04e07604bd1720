using TaxonomyGen.Reading.Options;
using TaxonomyGen.Tool.Formats;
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
    private readonly Option<bool> _mark = new("--bom")
    {
        Description = "For Excel: start a CSV with a byte-order mark, without which it misreads accents",
    };

    public Option[] All => [_delimiter, _separator, _pathColumn, _raw, _mark];

    public static TaxonomyFormat FormatOf(string word) => Enum.Parse<TaxonomyFormat>(word.Replace("-", ""), ignoreCase: true);

    public static void NoteLoss(string loss) => Terminal.Note($"note: {loss}");

    /// <summary>Writes a taxonomy to a page, as a workbook if it is a table and the output's name asks for one.</summary>
    public void Write(ParseResult call, VerbOutput output, Taxonomy<long> taxonomy, TaxonomyFormat format, TaxonomyExportOptions options)
    {
        var isTable = format <= TaxonomyFormat.Closure;
        var isWorkbook = isTable && WorkbookWriter.IsWanted(output.File);
        if (call.GetValue(_mark) && !isTable)
        {
            throw new ToolException(ExitCode.WrongCall, "--bom is only for CSV.");
        }

        if (Path.GetExtension(output.File)?.ToLowerInvariant() is ".ttl" or ".rdf")
        {
            throw new ToolException(
                ExitCode.WrongCall,
                $"{output.File} would not be SKOS. Only 'taxonomy export --to skos' writes that."
            );
        }

        if (isWorkbook)
        {
            options.Delimiter = ',';
            options.Raw = false;
        }

        List<string> losses = [];
        var text = Terminal.WithSpinner("Writing", () => taxonomy.Export(format, options, losses.Add));
        losses.ForEach(NoteLoss);
        if (isWorkbook)
        {
            var numbers = taxonomy.Columns.Where(column => column.Format.Type.IsNumber);
            output.Write(WorkbookWriter.Write(text, format == TaxonomyFormat.Closure ? [] : numbers.Select(column => column.Name)));
        }
        else
        {
            output.Write(call.GetValue(_mark) ? TableFile.ByteOrderMark + text : text);
        }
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
            Formatter = OptionFormatter.Flags,
        };
}
