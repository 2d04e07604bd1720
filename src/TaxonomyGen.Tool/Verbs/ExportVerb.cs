using TaxonomyGen.Columns;

namespace TaxonomyGen.Tool.Verbs;

internal sealed class ExportVerb : Verb
{
    private readonly Argument<string> _file = FileArgument();
    private readonly Option<string> _to = Choice(
        "--to",
        "What to write",
        "path",
        "adjacency",
        "levels",
        "outline",
        "nested-set",
        "closure",
        "json",
        "sql",
        "dot",
        "mermaid",
        "html",
        "folders"
    );
    private readonly Option<string> _dialect = Choice("--dialect", "The database that --to sql is for", "postgres", "sqlite");
    private readonly Option<string> _name = new("--name", "--table")
    {
        Description = "The SQL table, or the title of a graph or page. The default comes from the file's name",
        HelpName = "value",
    };
    private readonly Option<long?> _serial = new("--serial")
    {
        Description = "Number the nodes from FLOOR + 1, level by level in the file's order",
        HelpName = "FLOOR",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly ExportFlags _flags = new();

    public ExportVerb()
        : base(
            "export",
            "Write the taxonomy in another form, with the ids of the generated code.",
            "export products.csv --to adjacency --output products.tsv",
            "export products.csv --to sql --dialect postgres | psql shop -v ON_ERROR_STOP=1",
            "export products.csv --to html --output products.html",
            "export products.csv --to folders --output archive"
        )
    {
        _to.Required = true;
        Takes([_file, _to, _dialect, _name, _serial, .. _flags.All]);
    }

    protected override string? OutputFile => Call.GetValue(_to) == "folders" ? null : Output;

    protected override ExitCode Run(Page page)
    {
        var (to, dialect) = (Call.GetRequiredValue(_to), Call.GetValue(_dialect));
        if (to == "sql" != dialect is not null || (to == "folders" && Output is null))
        {
            throw new ToolException(
                ExitCode.WrongCall,
                to == "folders" && dialect is null
                    ? "--to folders needs --output FOLDER."
                    : "--to sql and --dialect postgres|sqlite go together."
            );
        }

        var options = _flags.Read(Call, Output?.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase) == true ? '\t' : ',');
        var document = ReadOne(_file);
        if (to == "folders")
        {
            return Terminal.While(
                "Making folders",
                () =>
                {
                    document.Taxonomy.ExportFolders(Output!);
                    return ExitCode.Fine;
                }
            );
        }

        var title =
            document.Item.File == Document.StandardInputName && document.Item.Code.ClassName == "Stdin"
                ? "Taxonomy"
                : document.Item.Code.ClassName;
        options.Name = Call.GetValue(_name) ?? (to == "sql" ? string.Join("_", HeaderText.Words(title)) : title);
        options.SerialFloor = Call.GetResult(_serial) is null ? null : Call.GetValue(_serial) ?? 0;
        page.Write(
            ExportFlags.Export(
                document.Taxonomy,
                ExportFlags.FormatOf(dialect == "postgres" ? nameof(TaxonomyFormat.PostgreSql) : dialect ?? to),
                options
            )
        );
        return ExitCode.Fine;
    }
}
