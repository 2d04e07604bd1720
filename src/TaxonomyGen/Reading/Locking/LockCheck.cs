using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Checks a tree against its lock, and gives it the locked ids and their history.</summary>
internal static class LockCheck
{
    public static LockState Run(ReadContext context, FileDescription file, Tree tree, LockInput input, LockContent content)
    {
        var lockFile = context.Beside(input.File, input.Source);
        content.Damage.ToList().ForEach(lockFile.Diagnostics.Report);

        var classes = ProjectClasses.Choose(tree, content, input, OptionSet.Of(context.Options));
        var asRead = SuccessorCheck.Redirect(tree, new LockIndex(tree, classes.Entries));
        var (index, answers, oldIds) = ReissuedIds.Apply(tree, asRead, Answers.Read(context, tree, asRead, input));
        var match = new LockMatcher(context, tree, index, answers).Match();
        var entries = new AnswerApplier(match).Apply();
        if (!content.HasAddresses)
        {
            entries = new AddressMigration(match).AddAddresses(entries);
        }

        var whole = new Tree(tree.Shape, match.Tree.Content with { History = LockHistory.Of(match, entries) });
        var matched = new LockState(content, asRead, match, oldIds, whole, entries)
        {
            TrustsKeys = content.Version == 1 && !input.IsForUpdate,
            RecordsClasses = classes.AreRecorded && content.Damage.Count == 0,
            Project = input.Project,
        };
        var state = new AddressIssuer(WithViolations(matched, context.Cancellation)).Issue(context, input.Command);

        new ViolationReport(context, lockFile, state, input.Command).Run();
        EnumCheck.Run(context, file, input, content);
        if (state.Violations.Count == 0 && content.Damage.Count == 0 && context.Diagnostics.Count(Fault.EnumRenumbered) == 0)
        {
            StaleLockCheck.Report(context, input.Command, new StaleLockCheck(state, file).FindChanges());
        }

        return state;
    }

    /// <summary>Finds the violations. A path that the user has released is not one, and its class becomes free for the new node.</summary>
    private static LockState WithViolations(LockState state, CancellationToken cancellation)
    {
        var violations = new LockInvariant(state, cancellation).FindViolations().ToLookup(IsGivenUp);
        var freed = violations[true].Select(violation => violation.Line).ToHashSet();
        return state with
        {
            Violations = [.. violations[false]],
            Entries = [.. state.Entries.Select(line => freed.Contains(line) ? line with { Class = "" } : line)],
        };

        bool IsGivenUp(LockViolation violation) =>
            violation is { Kind: ViolationKind.PathTaken, Node: { } taker }
            && state.Match.Answers.IsGivenUp(violation.Line, violation.Line.Path, state.Index.Paths[taker]);
    }
}
