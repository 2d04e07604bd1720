using TaxonomyGen.Rows;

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
            "merge products.csv additions.csv --mode keep --output products.csv"
        ) => Takes([_base, _other, _mode, _to, .. _flags.All]);

    protected override ExitCode Run(Page page)
    {
        var target = ReadOne(_base);
        if (target.Item.Options is not { Root: null, Depth: null, Columns: [] })
        {
            throw new ToolException(
                ExitCode.WrongCall,
                "A merge writes the whole taxonomy, and Root, Depth or Columns would leave part of it out. "
                    + "Name the file itself, without them."
            );
        }

        var rules = new TaxonomyOptions();
        target.Item.Options.Allow.ToList().ForEach(rules.Allow.Add);
        var source = ReadOther(target);
        var merged = Terminal.While(
            "Merging",
            () =>
                target.Taxonomy.Merge(
                    source,
                    Enum.Parse<TaxonomyMergeMode>(Call.GetValue(_mode) ?? "update", ignoreCase: true),
                    rules
                )
        );

        var sheet = target.Reading.Sheet!;
        var options = _flags.Read(Call, sheet.Delimiter == CsvReader.NoDelimiter ? ',' : sheet.Delimiter);
        options.OmitPathIds = true;
        var usual = (sheet.Origin ?? sheet.Roles.Layout) switch
        {
            TaxonomyLayout.Json => "json",
            TaxonomyLayout.Codes => "adjacency",
            _ when merged.Tree.AllParents is not null => "adjacency",
            TaxonomyLayout.List => "path",
            var layout => layout.ToString()!,
        };
        page.Write(ExportFlags.Export(merged, ExportFlags.FormatOf(Call.GetValue(_to) ?? usual), options));

        var changes = target.Taxonomy.Compare(merged);
        changes.ToList().ForEach(change => Terminal.Note(change.ToString()));
        var added = changes.Count(change => change.Kind == TaxonomyChangeKind.Added);
        var changed = changes.Where(change => change.OldNode is not null).Select(change => change.OldNode).Distinct().Count();
        Terminal.Note($"{added:N0} added, {changed:N0} changed, {merged.Count - added - changed:N0} unchanged.");
        return ExitCode.Fine;
    }

    /// <summary>A file of additions need not repeat the ancestors of its paths, as long as the base has them.</summary>
    private Taxonomy<long> ReadOther(Document target)
    {
        var other = One([.. Document.ReadTaxonomies(Items(_other))], _other);
        var leansOnBase =
            other.HasErrors
            && other.Reading.Sheet?.Roles.Layout == TaxonomyLayout.Path
            && other.Diagnostics.TrueForAll(found => found.Severity != TaxonomySeverity.Error || found.Fault == Fault.Orphan)
            && other
                .Taxonomy.Except(other.Taxonomy.Rows)
                .All(ancestor => target.Taxonomy.First().Resolve(ancestor.ToPath()) is not null);
        return (leansOnBase ? other : other.Valid()).Taxonomy;
    }
}
