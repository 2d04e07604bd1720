using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Pipeline;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.CodeModel;

/// <summary>A file with the options that a project or a command line gives it.</summary>
internal sealed class TaxonomyItem
{
    /// <summary>The option that says whether a file is a taxonomy.</summary>
    public const string Mark = "Taxonomy";

    private readonly ItemMetadata _metadata;
    private readonly List<string> _problems;

    public TaxonomyItem(string file, ItemMetadata metadata, string? rootNamespace, bool isFromCommandLine = false)
    {
        IsFromCommandLine = isFromCommandLine;
        _metadata = metadata;
        _problems = [.. metadata.Problems];
        File = file;
        Options = OptionTable.Read(ValueOf);
        Code = CodeOptions.Read(ValueOf, file, rootNamespace);

        Labels = LabelOptions.Read(ValueOf);
        var isWanted = ValueOf(Mark).Flag() ?? (HasClaimedName(file) || Labels is not null || metadata.Values.ContainsKey(Mark));
        IsClaimed = isWanted && !LockInput.IsLock(file);
        MayBeForeign = !HasMarkedName(file) && !metadata.Values.Keys.Any(MarksTheFile);
    }

    public string File { get; }

    public TaxonomyOptions Options { get; }

    public CodeOptions Code { get; }

    /// <summary>It is null unless the file only holds labels for another taxonomy.</summary>
    public LabelOptions? Labels { get; }

    /// <summary>Whether a project that lists the file means it for this generator.</summary>
    public bool IsClaimed { get; }

    /// <summary>Whether nothing marks the file as a taxonomy, so that it may be another generator's.</summary>
    public bool MayBeForeign { get; }

    /// <summary>Whether the options are flags of the tool, which messages then speak in.</summary>
    public bool IsFromCommandLine { get; }

    public OptionFormatter Formatter => IsFromCommandLine ? OptionFormatter.Flags : OptionFormatter.Attributes;

    /// <summary>The sheet of a workbook that the tool was told to read.</summary>
    public string? Sheet { get; init; }

    /// <summary>The <c>--sheet</c> flag for suggested commands, or an empty string.</summary>
    public string SheetFlag => Sheet is null ? "" : $" --sheet {ShellWord.Of(Sheet)}";

    /// <summary>The project that lists the file, if that is known.</summary>
    public string? Project { get; init; }

    /// <summary>Its name, under which a lock keeps its classes.</summary>
    public string? ProjectName { get; init; }

    /// <summary>The solution that the tool was given, if it found the project there.</summary>
    public string? Solution { get; init; }

    /// <summary>The options that the tool was given beside that project.</summary>
    public OptionSet Overrides { get; init; } = new();

    /// <summary>All taxonomies of that project, as the build has them. The tool looks up references in these.</summary>
    public IReadOnlyList<TaxonomyItem> ProjectItems { get; init; } = [];

    /// <summary>The command that locks the file with the options that it is read with here.</summary>
    public string LockCommand =>
        Project is null
            ? ToolCommands.Lock(File, OptionSet.Of(_metadata.Values).Without(Mark)) + SheetFlag
            : ToolCommands.Lock(Solution ?? Project, Overrides.With(nameof(Code.ClassName), Code.ClassName));

    public static bool HasClaimedName(string file) =>
        HasMarkedName(file)
        || file.EndsWith(".csv", StringComparison.OrdinalIgnoreCase)
        || file.EndsWith(".tsv", StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads the file as the compiler does, and names its classes.</summary>
    /// <param name="source">The file's text.</param>
    /// <param name="locked">Its lock, if it has one.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="limitCode">Whether the limits and the advice on the size of generated code apply.</param>
    public CompiledFile Compile(DecodedText source, LockInput? locked, CancellationToken cancellation, bool limitCode = true)
    {
        var request = new ReadRequest(File, source, Options)
        {
            MayBeForeign = MayBeForeign && locked is null,
            ResolvesReferences = true,
            Formatter = Formatter,
            Lock = locked is null ? null : locked with { Project = ProjectName },
            Cancellation = cancellation,
        };
        var reading = Labels is null ? TaxonomyReader.Read(request) : LabelFiles.Read(request);
        var diagnostics = reading.Context.Diagnostics;
        if (reading.Failure is { Fault: Fault.Skipped } skipped)
        {
            // The metadata may be another generator's too, so a misspelled name is only a hint.
            var message = string.Join(" ", _metadata.Problems.Append(skipped.Message));
            return new CompiledFile(reading, null, [diagnostics.Create(skipped.Fault, skipped.At, message)]);
        }

        foreach (var problem in _problems)
        {
            diagnostics.Report(Fault.BadOption, default, () => problem);
        }

        if (reading.Tree is not { } tree)
        {
            return new CompiledFile(reading, null, diagnostics.ToListWith(reading.Failure!, mayBeExcused: true));
        }

        if (Labels is not null)
        {
            return new CompiledFile(reading, Names: null, diagnostics.ToList());
        }

        if (limitCode && CodeSize.Check(reading.Context, tree, Code.Emit) is { } tooLarge)
        {
            diagnostics.Report(tooLarge);
            return new CompiledFile(reading, null, diagnostics.ToListWith(tooLarge, mayBeExcused: true));
        }

        var names = new CodeNames(reading.Context, tree, reading.Lock, Code.ClassName);
        var classes = reading.Lock is { } state ? new ClassCheck(state, tree, names).Run(reading.Context, locked!.Command) : null;
        var found = tree.Count > 0 ? diagnostics.ToList() : ExplainEmptyTree(diagnostics);
        return new CompiledFile(reading, names, found) { Classes = classes };
    }

    /// <summary>The tree of a valid file of labels, or null for any other file.</summary>
    public ProjectTaxonomy? AsLabels(CompiledFile compiled) =>
        Labels?.Language is not null && compiled.Reading.Tree is { } tree ? new ProjectTaxonomy(this, tree, tree) : null;

    private static bool HasMarkedName(string file) =>
        Path.GetFileName(file).AsSpan().Contains(".taxonomy.".AsSpan(), StringComparison.OrdinalIgnoreCase);

    private List<TaxonomyDiagnostic> ExplainEmptyTree(DiagnosticBag diagnostics)
    {
        var allow = Formatter.Name(nameof(Options.Allow));
        var message = $"The file yields no nodes, because every row has a fault that {allow} excuses. Remove {allow} to see them.";
        var found = diagnostics.ToList();
        if (!found.Exists(other => other.Severity == TaxonomySeverity.Error))
        {
            found.Add(diagnostics.Create(Fault.NotRecognised, default, message).AsWarning());
        }

        return found;
    }

    private OptionValue ValueOf(string option) =>
        new(Formatter.Name(option), _metadata.Values.TryGetValue(option, out var text) ? text : null, _problems);

    /// <summary>Whether an option marks the file as a taxonomy. All do, except those that may have been set for another reason.</summary>
    private bool MarksTheFile(string option)
    {
        var expectsToBeSkipped = option == nameof(TaxonomyOptions.Allow) && Options.Allows(Fault.Skipped);
        return !expectsToBeSkipped && option != nameof(Labels.Language) && !_metadata.IsShared(option);
    }
}
