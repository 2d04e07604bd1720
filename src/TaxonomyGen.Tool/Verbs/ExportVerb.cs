using TaxonomyGen.Api.Export;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Tool.Formats;
using TaxonomyGen.Tool.Input;
using TaxonomyGen.Tool.Output;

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
        "skos",
        "sql",
        "typescript",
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
    private readonly Option<string> _baseIri = new("--base-iri")
    {
        Description = "For --to skos, the IRI of the scheme, with which those of its concepts start",
        HelpName = "iri",
    };
    private readonly Option<bool> _keepRetired = new("--keep-retired")
    {
        Description = "For --to sql, keep a row for each id that the lock has retired",
    };

    private readonly ExportFlags _flags = new();

    public ExportVerb()
        : base(
            "export",
            "Write the taxonomy in another form, with the ids of the generated code.",
            "export products.csv --to adjacency --output products.tsv",
            "export products.csv --to sql --dialect postgres | psql shop -v ON_ERROR_STOP=1",
            "export Shop.csproj --to typescript --output products.ts",
            "export products.csv --to html --output products.html",
            "export products.csv --to folders --output archive"
        )
    {
        _to.Required = true;
        Takes([_file, _to, _dialect, _name, _serial, _keepRetired, _baseIri, .. _flags.All]);
    }

    protected override string? OutputFile => Call.GetValue(_to) == "folders" ? null : Output;

    protected override ExitCode Run(VerbOutput output)
    {
        var to = Call.GetRequiredValue(_to);
        var dialect = Call.GetValue(_dialect);
        var isSql = to == "sql";
        if (isSql ? dialect is null : dialect is not null)
        {
            throw new ToolException(ExitCode.WrongCall, "--to sql and --dialect postgres|sqlite go together.");
        }

        if (Call.GetValue(_keepRetired) && !isSql)
        {
            throw new ToolException(ExitCode.WrongCall, "--keep-retired is only for --to sql.");
        }

        var isTsv = Output?.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase) == true;
        var options = _flags.Read(Call, isTsv ? '\t' : ',');
        if (to == "folders")
        {
            return MakeFolders();
        }

        var document = ReadOne(_file);
        var title = TitleOf(document.Item);
        options.Name = Call.GetValue(_name) ?? (isSql ? string.Join("_", HeaderText.Words(title)) : title);
        options.KeepRetired = Call.GetValue(_keepRetired);
        if (Call.GetResult(_serial) is not null)
        {
            options.SerialFloor = Call.GetValue(_serial) ?? 0;
        }

        if (to == "skos")
        {
            output.Write(AsSkos(document.Taxonomy, options));
            return ExitCode.Fine;
        }

        if (to == "typescript")
        {
            output.Write(AsTypeScript(document, options));
            return ExitCode.Fine;
        }

        var format = dialect == "postgres" ? TaxonomyFormat.PostgreSql : ExportFlags.FormatOf(dialect ?? to);
        _flags.Write(Call, output, document.Taxonomy, format, options);
        return ExitCode.Fine;
    }

    private static string TitleOf(TaxonomyItem item)
    {
        var isNameless = item.File == Document.StandardInputName && item.Code.ClassName == CodeNames.ClassNameFor(item.File);
        return isNameless ? "Taxonomy" : item.Code.ClassName;
    }

    private static string AsTypeScript(Document document, TaxonomyExportOptions options) =>
        options.SerialFloor is null
            ? new TypeScriptWriter(document.Taxonomy.Tree, document.Names!).Write(ExportFlags.NoteLoss)
            : throw new ToolException(ExitCode.WrongCall, "--to typescript writes the ids of the generated code, so leave out --serial.");

    private string AsSkos(Taxonomy<long> taxonomy, TaxonomyExportOptions options)
    {
        var baseIri = Call.GetValue(_baseIri) ?? SkosWriter.DefaultBase(options.Name);
        if (!SkosWriter.IsIri(baseIri))
        {
            throw new ToolException(
                ExitCode.WrongCall,
                "--base-iri takes an absolute IRI, such as https://example.org/products/."
            );
        }

        if (Path.GetExtension(Output)?.ToLowerInvariant() is ".rdf" or ".xml" or ".owl")
        {
            throw new ToolException(ExitCode.WrongCall, "--to skos writes Turtle. Give the output the extension .ttl.");
        }

        return new SkosWriter(new ExportView(taxonomy.Tree, options), baseIri).Write(ExportFlags.NoteLoss);
    }

    private ExitCode MakeFolders()
    {
        var folder = Output ?? throw new ToolException(ExitCode.WrongCall, "--to folders needs --output FOLDER.");
        var taxonomy = ReadOne(_file).Taxonomy;
        return Terminal.WithSpinner("Making folders", () =>
        {
            taxonomy.ExportFolders(folder);
            return ExitCode.Fine;
        });
    }
}
