using TaxonomyGen.CodeModel;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Pipeline;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Tool.Formats;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Input;

/// <summary>One taxonomy file, read as the compiler would read it.</summary>
internal sealed class Document
{
    public const string StandardInputName = "<stdin>";
    private const string StandardInput = "-";

    private readonly DecodedText _source;

    private Document(TaxonomyItem item, DecodedText source, LockInput? locked, bool forCode)
        : this(
            item,
            source,
            locked,
            Terminal.WithSpinner($"Reading {item.File}", () => item.Compile(source, locked, CancellationToken.None, forCode))
        )
    { }

    private Document(TaxonomyItem item, DecodedText source, LockInput? locked, CompiledFile compiled)
    {
        Item = item;
        _source = source;
        Lock = locked;
        Compiled = compiled;
    }

    public TaxonomyItem Item { get; }

    public LockInput? Lock { get; }

    public CompiledFile Compiled { get; }

    public ReadResult Reading => Compiled.Reading;

    public CodeNames? Names => Compiled.Names;

    public List<TaxonomyDiagnostic> Diagnostics => Compiled.Diagnostics;

    public string EncodingName => _source.EncodingName;

    /// <summary>Whether it is in a format that only the tool reads.</summary>
    public bool IsConverted => _source.Conversion is not null;

    public bool HasErrors => Diagnostics.Exists(found => found.Severity == TaxonomySeverity.Error);

    /// <summary>Whether it is a project's CSV that is no taxonomy.</summary>
    public bool IsSkipped => Reading.Failure?.Fault == Fault.Skipped;

    public Sheet Sheet => Reading.Description!.Sheet;

    public Taxonomy<long> Taxonomy => new(Reading.Tree!);

    /// <summary>
    /// The files that an argument stands for: itself, standard input, or those of a project. A file that several target frameworks
    /// have is taken with the options of the first.
    /// </summary>
    public static List<TaxonomyItem> Items(string argument, Dictionary<string, string> flags, string? sheet) =>
        [.. Builds(argument, flags, sheet).SelectMany(items => items).DistinctBy(item => item.File)];

    /// <summary>The files that are compiled together: one list for each project and target framework.</summary>
    public static List<List<TaxonomyItem>> Builds(string argument, Dictionary<string, string> flags, string? sheet)
    {
        if (Directory.Exists(argument) && argument != StandardInput)
        {
            throw new ToolException(ExitCode.WrongCall, $"{argument} is a folder. Name a taxonomy file, a project or a solution.");
        }

        if (!File.Exists(argument) && argument != StandardInput)
        {
            throw new ToolException(ExitCode.WrongCall, $"There is no file {argument}.");
        }

        if (LockInput.IsLock(argument))
        {
            var locked = argument[..^LockInput.Extension.Length];
            throw new ToolException(ExitCode.WrongCall, $"{argument} is a lock. Name the file that it belongs to: {locked}.");
        }

        if (ProjectFiles.IsProjectOrSolution(argument))
        {
            return ProjectFiles.Read(argument, flags);
        }

        var marked = new ItemMetadata([(TaxonomyItem.Mark, "true"), .. flags.Select(flag => (flag.Key, flag.Value))]);
        var file = argument == StandardInput ? StandardInputName : argument;
        return
        [
            [new TaxonomyItem(file, marked, rootNamespace: null, isFromCommandLine: true) { Sheet = sheet }],
        ];
    }

    /// <summary>Reads each item for a verb that makes no code, and leaves out a project's CSV files that are no taxonomies.</summary>
    public static IEnumerable<Document> ReadTaxonomies(IEnumerable<TaxonomyItem> items, bool withLabels = true) =>
        items.Select(item => Read(item).InProject(forCode: false, withLabels).Ignoring(IsAboutCode)).Where(document => !document.IsSkipped);

    /// <param name="item">The file and its options.</param>
    /// <param name="forCode">Whether the limits and advice on generated code apply.</param>
    /// <param name="editLock">Changes the lock, or makes one, before it is applied.</param>
    public static Document Read(TaxonomyItem item, bool forCode = false, Func<LockInput?, LockInput>? editLock = null)
    {
        var source = SourceFile.Read(item);
        var found = item.File == StandardInputName ? null : LockInput.Find(item.File, null);
        if (found is not null || editLock is not null)
        {
            MemoryGuard.Watch();
        }

        var locked = found is null ? null : found with { Command = item.LockCommand };
        return new Document(item, source, editLock is null ? locked : editLock(locked), forCode);
    }

    /// <summary>The same text read again, with another lock or with none.</summary>
    public Document With(LockInput? locked) => new(Item, _source, locked, forCode: false);

    /// <summary>A request to read the same text again, for a verb that has to change something in it.</summary>
    public ReadRequest Request() =>
        new(Item.File, _source, Item.Options) { Formatter = Item.Formatter, Lock = Lock, ResolvesReferences = true };

    /// <summary>The same text as another request reads it, with no names for code.</summary>
    public Document With(ReadRequest request)
    {
        var reading = TaxonomyReader.Read(request);
        return new Document(Item, _source, request.Lock, new CompiledFile(reading, Names: null, reading.Diagnostics())).Ignoring(
            IsAboutCode
        );
    }

    /// <summary>
    /// Adds the project's labels, and resolves references: in the project's taxonomies, or without a project in this file.
    /// </summary>
    /// <param name="forCode">Whether a referenced node has to get code, as in a build.</param>
    /// <param name="withLabels">Whether the labels are added.</param>
    public Document InProject(bool forCode, bool withLabels = true)
    {
        if (AsProjectTaxonomy(forCode) is not { } own)
        {
            return this;
        }

        var taxonomies = Item.ProjectItems.Where(item => item.Labels is null);
        var needed = ReferenceColumns.Needed(own.Whole, [.. taxonomies.DefaultIfEmpty(Item)], item => item.Code);
        var targets = needed.Select(item => item.File == Item.File ? this : Read(item, forCode));
        var candidates = targets.Select(target => target.AsProjectTaxonomy(forCode)).OfType<ProjectTaxonomy>().ToList();
        var resolved = new ReferenceColumns(own with { Tree = Reading.Tree! }, candidates, CancellationToken.None).Resolve();
        var labelItems = Item.ProjectItems.Where(item => withLabels && item.Labels?.AreFor(Item.Code) == true);
        var labelFiles = labelItems.Select(item => Read(item)).ToList();
        resolved = LabelFiles.AddTo(resolved, own, labelFiles.Select(file => file.Item.AsLabels(file.Compiled)).OfType<ProjectTaxonomy>());
        Diagnostics.AddRange([.. labelFiles.SelectMany(file => file.Diagnostics), .. resolved.Diagnostics]);
        return new Document(Item, _source, Lock, Compiled with { Reading = Reading with { Tree = resolved.Tree } });
    }

    /// <summary>Drops the diagnostics that do not concern a verb.</summary>
    public Document Ignoring(Func<Fault, bool> isIgnored)
    {
        Diagnostics.RemoveAll(found => isIgnored(found.Fault));
        return this;
    }

    public void Report() => Terminal.Report(Diagnostics, found => TextOf(found.File));

    /// <summary>Prints the diagnostics, and ends the tool if any is an error.</summary>
    public Document Valid()
    {
        Report();
        return HasErrors || Reading.Tree is null ? throw new ToolException(Failure) : this;
    }

    /// <summary>A bad flag is a wrong call, not a fault in the file.</summary>
    public ExitCode Failure => Diagnostics.Exists(found => found.Fault == Fault.BadOption) ? ExitCode.WrongCall : ExitCode.Faulty;

    public static bool IsAboutCode(Fault fault) => fault is Fault.NameCollision or Fault.ClassChanged or Fault.NotLocked;

    private ProjectTaxonomy? AsProjectTaxonomy(bool forCode) =>
        Names is null ? null : new ProjectTaxonomy(Item, forCode ? Reading.Tree! : Reading.Whole!, Reading.Whole!);

    private string? TextOf(string file)
    {
        if (file == Item.File)
        {
            return _source.Text;
        }

        return file == Lock?.File ? Lock.Source.Text : Lock?.Maps.FirstOrDefault(map => map.File == file)?.Source.Text;
    }
}
