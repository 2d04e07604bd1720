using TaxonomyGen.Layouts;
using TaxonomyGen.Locking;
using TaxonomyGen.Validation;

namespace TaxonomyGen;

/// <summary>The pipeline from text to tree, which the compiler, the tool and run-time loading share.</summary>
internal static class TaxonomyReader
{
    /// <param name="file">The name that diagnostics give.</param>
    /// <param name="source">The text.</param>
    /// <param name="options">How to read it.</param>
    /// <param name="mayBeForeign">Whether a file that is not recognised is skipped as somebody else's, instead of being an error.</param>
    /// <param name="locked">The file's lock, if it has one.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Reading Read(
        string file,
        DecodedText source,
        TaxonomyOptions options,
        bool mayBeForeign,
        LockInput? locked,
        CancellationToken cancellation
    )
    {
        var context = new ReadContext(file, new TextStore(source.Text), options, cancellation);
        var reading = Read(context, locked, () => FindSheet(context, source.Problem, mayBeForeign));
        if (mayBeForeign && reading.Refusal is { Fault: Fault.NotRecognised } unrecognised)
        {
            return RefuseOnlyFor(
                new Refusal(
                    Fault.Skipped,
                    default,
                    $"{Quote.Of(Path.GetFileName(file))} is not a taxonomy and was skipped. "
                        + $"If it is not meant as one, set Taxonomy=\"false\" on it. If it is: {unrecognised.Message}"
                )
            );
        }

        return reading.Refusal is not null && source.Problem is { Fault: not Fault.NotUnicode } cause
            ? RefuseOnlyFor(cause)
            : reading;

        // Whatever else was found in somebody else's file, or in what is left of an unreadable one, would only mislead.
        Reading RefuseOnlyFor(Refusal refusal) => Refuse(new ReadContext(file, context.Text, options, cancellation), refusal);
    }

    public static Reading Read(ReadContext context, LockInput? locked, Func<Sheet> findSheet)
    {
        try
        {
            var sheet = findSheet();
            var entries = LayoutDetector.ReadEntries(context, sheet);
            if (context.Options.Strict)
            {
                StrictRules.Check(context, sheet, entries.Syntax);
            }

            var graph = Validator.Validate(context, entries);
            var columns = new ColumnReader(context, sheet);
            var all = columns.Read();
            var tree = TreeBuilder.Build(context, sheet, graph, all);
            context.Lock = locked is null ? null : LockCheck.Apply(context, tree, locked);
            new TeamRules(context, sheet, tree).Check();
            tree.Columns = columns.Keep(all).AsReadOnly();
            return new Reading(context, BranchCutter.Cut(context, tree), sheet);
        }
        catch (RefusedException e)
        {
            return Refuse(context, e.Refusal);
        }
    }

    private static Sheet FindSheet(ReadContext context, Refusal? undecoded, bool mayBeForeign)
    {
        // The start of an oversized file is enough to tell whether it is somebody else's.
        var isOversized = undecoded?.Fault == Fault.PastLimit;
        if (undecoded is not null && (context.Text.Source.Length == 0 || (isOversized && !mayBeForeign)))
        {
            throw new RefusedException(undecoded);
        }

        var sheet = LayoutDetector.FindSheet(context);
        if (isOversized || sheet.Rows.Length == 0)
        {
            throw new RefusedException(
                isOversized ? undecoded! : new(Fault.NotRecognised, default, "The file has no nodes. Add a row for each of them.")
            );
        }

        if (undecoded is not null)
        {
            context.Diagnostics.Report(undecoded);
        }

        return sheet;
    }

    private static Reading Refuse(ReadContext context, Refusal refusal)
    {
        context.Diagnostics.Report(refusal);
        return new Reading(context, null, null, refusal);
    }
}
