using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Tool.Input;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Verbs;

internal sealed class DiffVerb : Verb
{
    private readonly Argument<string> _old = FileArgument("OLD");
    private readonly Argument<string> _new = FileArgument("NEW");
    private readonly Option<string> _format = Choice("--format", "How to write the differences", "text", "json");

    public DiffVerb()
        : base(
            "diff",
            "List what was added, removed, renamed, moved and changed. Exits with 1 if anything was.",
            "diff old.csv new.csv",
            "diff old.csv new.json --format json"
        ) => Takes(_old, _new, _format);

    protected override ExitCode Run(VerbOutput output)
    {
        var older = Read(_old);
        var newer = Read(_new);
        var changes = Terminal.WithSpinner("Comparing", () => older.Compare(newer));
        if (Call.GetValue(_format) == "json")
        {
            output.Write(JsonOutput.Changes(changes));
        }
        else
        {
            foreach (var change in changes)
            {
                output.Line((change.ToString(), ColourOf(change.Kind)));
            }
        }

        return changes.Count == 0 ? ExitCode.Fine : ExitCode.Faulty;
    }

    /// <summary>Reads a file and ignores its lock errors, because that is when a comparison is most needed.</summary>
    private Taxonomy<long> Read(Argument<string> file)
    {
        var document = One([.. Document.ReadTaxonomies(Items(file))], file).Ignoring(FaultExtensions.IsLockQuestion);
        if (document is { HasErrors: true, Lock: not null })
        {
            var unlocked = document.With(locked: null).Ignoring(Document.IsAboutCode);
            document = unlocked.HasErrors ? document : unlocked;
        }

        return document.Valid().Taxonomy;
    }

    private static string ColourOf(TaxonomyChangeKind kind) =>
        kind switch
        {
            TaxonomyChangeKind.Added => "green",
            TaxonomyChangeKind.Removed => "red",
            _ => "yellow",
        };
}
