using TaxonomyGen.Locking;
using TaxonomyGen.Naming;
using TaxonomyGen.Options;

namespace TaxonomyGen.Tool.Input;

/// <summary>One taxonomy file, read as the compiler would read it.</summary>
internal sealed class Document
{
    public const string StandardInputName = "<stdin>";
    private const string StandardInput = "-";

    private readonly DecodedText _source;
    private readonly LockInput? _lock;

    private Document(TaxonomyItem item, DecodedText source, LockInput? locked, bool forCode)
    {
        (Item, _source, _lock) = (item, source, locked);
        (Reading, Names) = Terminal.While(
            $"Reading {item.File}",
            () => item.Compile(source, locked, CancellationToken.None, forCode)
        );
        Diagnostics = Reading.Diagnostics();
    }

    public TaxonomyItem Item { get; }

    public Reading Reading { get; }

    public CodeNames? Names { get; }

    public List<TaxonomyDiagnostic> Diagnostics { get; }

    public string EncodingName => _source.EncodingName;

    public bool HasErrors => Diagnostics.Exists(found => found.Severity == TaxonomySeverity.Error);

    /// <summary>Whether it is a project's CSV that is no taxonomy.</summary>
    public bool IsSkipped => Reading.Refusal?.Fault == Fault.Skipped;

    public Taxonomy<long> Taxonomy => new(Reading.Tree!);

    /// <summary>The files that an argument stands for: itself, standard input, or those of a project.</summary>
    public static List<TaxonomyItem> Items(string argument, Dictionary<string, string> flags)
    {
        if (argument != StandardInput && !File.Exists(argument))
        {
            throw new ToolException(
                ExitCode.WrongCall,
                Directory.Exists(argument)
                    ? $"{argument} is a folder. Name a taxonomy file or a .csproj."
                    : $"There is no file {argument}."
            );
        }

        if (argument.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase))
        {
            return ProjectFiles.Read(argument, flags);
        }

        var marked = new Dictionary<string, string>(flags) { ["Taxonomy"] = "true" };
        return [new TaxonomyItem(argument == StandardInput ? StandardInputName : argument, marked, rootNamespace: null)];
    }

    /// <summary>Reads each item in turn, and leaves out a project's CSV files that are no taxonomies.</summary>
    public static IEnumerable<Document> ReadTaxonomies(IEnumerable<TaxonomyItem> items) =>
        items.Select(item => Read(item)).Where(document => !document.IsSkipped);

    /// <param name="item">The file and its options.</param>
    /// <param name="forCode">Whether the limits and advice on generated code apply.</param>
    /// <param name="editLock">Changes the lock, or makes one, before it is applied.</param>
    public static Document Read(TaxonomyItem item, bool forCode = false, Func<LockInput?, LockInput>? editLock = null)
    {
        var source =
            item.File == StandardInputName
                ? TextDecoder.Decode(Console.OpenStandardInput(), item.Options.Encoding)
                : TextDecoder.ReadFile(item.File, item.Options.Encoding);
        var locked = item.File == StandardInputName ? null : LockInput.Find(item.File, null);
        return new Document(item, source, editLock is null ? locked : editLock(locked), forCode);
    }

    /// <summary>Prints the diagnostics. Those about C# names are left out where no code is made.</summary>
    public void Report(bool aboutCode) =>
        Terminal.Report(
            Diagnostics.Where(found => aboutCode || found.Fault != Fault.NameCollision),
            found => (found.File == Item.File ? _source : _lock?.Source)?.Text
        );

    /// <summary>Prints the diagnostics, and ends the tool if any is an error.</summary>
    public Document Valid(bool aboutCode = false)
    {
        Report(aboutCode);
        return HasErrors ? throw new ToolException(Failure) : this;
    }

    /// <summary>A bad flag is a wrong call, not a fault in the file.</summary>
    public ExitCode Failure => Diagnostics.Exists(found => found.Fault == Fault.BadOption) ? ExitCode.WrongCall : ExitCode.Faulty;
}
