using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Tool.Input;
using TaxonomyGen.Tool.Merging;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Verbs;

internal sealed class MergeVerb : Verb
{
    private readonly Argument<string> _base = FileArgument("BASE");
    private readonly Argument<string> _other = FileArgument("OTHER");
    private readonly Option<string> _mode = Choice(
        "--mode",
        "For a node in both: keep it; update its name, parents and filled cells (the default); or replace them all",
        "keep",
        "update",
        "replace"
    );
    private readonly Option<string> _to = Choice(
        "--to",
        "The layout of the result. The default is that of BASE, or else adjacency",
        "path",
        "adjacency",
        "levels",
        "outline",
        "json"
    );
    private readonly ExportFlags _flags = new();

    public MergeVerb()
        : base(
            "merge",
            "Apply OTHER to BASE, write the result, and report what changed. No node is removed.",
            "merge products.csv additions.csv --mode keep --output products.csv",
            "merge google.txt google.ja.txt --language ja --output google.csv"
        ) => Takes([_base, _other, _mode, _to, .. _flags.All]);

    /// <summary>The result replaces BASE, so labels from the project's other files must not be written into it.</summary>
    protected override bool TakesLabelsOfProject => false;

    protected override ExitCode Run(VerbOutput output)
    {
        var target = ReadOne(_base);
        if (target.Item.Options is not { Root: null, Depth: null, Columns: [] })
        {
            throw new ToolException(
                ExitCode.WrongCall,
                "A merge writes the whole taxonomy, and --root, --depth or --columns would leave part of it out. "
                    + "Name the file itself, without them."
            );
        }

        var mode = Enum.Parse<TaxonomyMergeMode>(Call.GetValue(_mode) ?? "update", ignoreCase: true);
        var addsLabels = IsGiven(nameof(LabelOptions.Language));
        var merged = addsLabels ? AddLabels(target, mode) : Merge(target, mode);

        var sheet = target.Sheet;
        var options = _flags.Read(Call, sheet.Delimiter == CsvReader.NoDelimiter ? ',' : sheet.Delimiter);
        options.OmitPathIds = true;
        var format = Call.GetValue(_to) is { } word ? ExportFlags.FormatOf(word) : FormatLike(sheet, merged);
        _flags.Write(Call, output, merged, format, options);
        Report(target.Taxonomy, merged, listsChanges: !addsLabels);
        return ExitCode.Fine;
    }

    private Taxonomy Merge(Document target, TaxonomyMergeMode mode)
    {
        var rules = new TaxonomyOptions();
        target.Item.Options.Allow.ToList().ForEach(rules.Allow.Add);
        var merger = new PartialFile(target, mode).MergerFor(One([.. Document.ReadTaxonomies(Items(_other))], _other));
        return Terminal.WithSpinner("Merging", () => merger.Merge().Build(rules));
    }

    private Taxonomy<long> AddLabels(Document target, TaxonomyMergeMode mode)
    {
        var other = One([.. Document.ReadTaxonomies(Items(_other, labelsFor: target.Item.Code.ClassName))], _other).Valid();
        var labels = other.Item.AsLabels(other.Compiled)!;
        var tree = target.Reading.Tree!;
        Terminal.Report(LabelFiles.FindUnknownKeys(tree, labels), _ => null);
        return new(tree.WithLabels(labels.Tree, other.Item.Labels!.Language!, overwrite: mode != TaxonomyMergeMode.Keep));
    }

    private static TaxonomyFormat FormatLike(Sheet sheet, Taxonomy<long> merged) =>
        (sheet.SourceLayout ?? sheet.Layout) switch
        {
            TaxonomyLayout.Json => TaxonomyFormat.Json,
            _ when merged.Tree.HasSeveralParents => TaxonomyFormat.Adjacency,
            TaxonomyLayout.Path or TaxonomyLayout.List => TaxonomyFormat.Path,
            TaxonomyLayout.Levels => TaxonomyFormat.Levels,
            TaxonomyLayout.Outline => TaxonomyFormat.Outline,
            _ => TaxonomyFormat.Adjacency,
        };

    private static void Report(Taxonomy<long> before, Taxonomy<long> merged, bool listsChanges)
    {
        var changes = before.Compare(merged);
        changes.Where(_ => listsChanges).ToList().ForEach(change => Terminal.Note(change.ToString()));
        var added = changes.Count(change => change.Kind == TaxonomyChangeKind.Added);
        var changed = changes.Where(change => change.OldNode is not null).Select(change => change.OldNode).Distinct().Count();
        Terminal.Note($"{added:N0} added, {changed:N0} changed, {merged.Count - added - changed:N0} unchanged.");
        if (Fraction.IsMost(changes.Count(change => change.Kind == TaxonomyChangeKind.Renamed), before.Count))
        {
            Terminal.Note("note: Most nodes were renamed. If OTHER is a translation, --language takes its names as labels instead.");
        }
    }
}
