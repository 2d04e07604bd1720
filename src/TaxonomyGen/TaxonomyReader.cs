using TaxonomyGen.Layouts;
using TaxonomyGen.Locking;
using TaxonomyGen.Validation;

namespace TaxonomyGen;

/// <summary>What came of reading a taxonomy.</summary>
/// <param name="Context">The read, with its diagnostics, to which later stages can add.</param>
/// <param name="Tree">All that could be recovered, or null.</param>
/// <param name="Sheet">How the file was understood, or null if it was not.</param>
/// <param name="Refusal">Why there is no tree. It is among the diagnostics unless it was allowed.</param>
internal sealed record Reading(ReadContext Context, Tree? Tree, Sheet? Sheet, Refusal? Refusal = null)
{
    /// <summary>The diagnostics, with the refusal even if it was allowed: a caller who gets no tree has to learn why.</summary>
    public List<TaxonomyDiagnostic> Diagnostics()
    {
        var found = Context.Diagnostics.ToList();
        return Refusal is null || found.Exists(other => other.Fault == Refusal.Fault)
            ? found
            : [.. found, Context.Diagnostics.Create(Refusal.Fault, Refusal.At, Refusal.Message)];
    }
}

/// <summary>The pipeline from text to tree, which the compiler, the tool and run-time loading share.</summary>
internal static class TaxonomyReader
{
    /// <param name="file">The name that diagnostics give.</param>
    /// <param name="source">The text.</param>
    /// <param name="options">How to read it.</param>
    /// <param name="mayBeForeign">Whether a file that is not recognised is skipped as somebody else's, instead of being an error.</param>
    /// <param name="locked">The file's lock, if it has one.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Reading Read(string file, DecodedText source, TaxonomyOptions options, bool mayBeForeign, LockInput? locked, CancellationToken cancellation)
    {
        var context = new ReadContext(file, new TextStore(source.Text), options, cancellation);
        var reading = Read(context, locked, () =>
        {
            if (source.Problem is { } problem && (source.Text.Length == 0 || (problem.Fault == Fault.PastLimit && !mayBeForeign)))
            {
                throw new RefusedException(problem);
            }

            if (source.Problem is { Fault: not Fault.PastLimit })
            {
                context.Diagnostics.Report(source.Problem);
            }

            var sheet = LayoutDetector.FindSheet(context);
            return source.Problem is { Fault: Fault.PastLimit } ? throw new RefusedException(source.Problem)
                : sheet.Rows.Length == 0 ? throw new RefusedException(Fault.NotRecognised, default, "The file has no nodes. Add a row for each of them.")
                : sheet;
        });

        // Whatever else is wrong with a file that is no taxonomy is not for this generator to say.
        var skipped = mayBeForeign && reading.Refusal is { Fault: Fault.NotRecognised };
        if (skipped || (reading.Refusal is not null && source.Problem is { Fault: not Fault.NotUnicode }))
        {
            var refusal = !skipped ? source.Problem!
                : new Refusal(Fault.Skipped, default, $"{Quote.Of(Path.GetFileName(file))} is not a taxonomy and was skipped. If it is not meant as one, set Taxonomy=\"false\" on it. If it is: {reading.Refusal!.Message}");
            return Refuse(new ReadContext(file, context.Text, options, cancellation), refusal);
        }

        return reading;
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

    private static Reading Refuse(ReadContext context, Refusal refusal)
    {
        context.Diagnostics.Report(refusal);
        return new Reading(context, null, null, refusal);
    }
}
