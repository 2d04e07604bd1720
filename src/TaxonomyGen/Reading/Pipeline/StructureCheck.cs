using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Detection;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Reading.Pipeline;

/// <summary>
/// Looks for structure that a file has gained since it was locked, such as a column of parents, a further level or a first path.
/// The locked reading would take that for values or names.
/// </summary>
/// <param name="reading">The locked reading.</param>
/// <param name="asLocked">The result of reading the file in the locked way.</param>
internal sealed class StructureCheck(LockedReading reading, ReadResult asLocked)
{
    private static readonly Fault[] FaultsOfStructure = [Fault.Orphan, Fault.Cycle, Fault.ColumnsDisagree];

    private readonly Tree _tree = asLocked.Lock!.Whole;

    /// <summary>
    /// Returns the new reading if well-known headers state it. A guessed one only causes a warning, because a guess must not change a
    /// locked tree.
    /// </summary>
    public ReadResult Run(Func<LockedReading, LockContent?, ReadResult> read)
    {
        var newColumns = reading.NewColumnsOf(asLocked.Description!);
        var unchanged = CountUnchanged(asLocked);
        if (newColumns.Count == 0 && unchanged == _tree.Count && !_tree.IsFlat)
        {
            return asLocked;
        }

        // Most edits add no structure. This first read finds that out without the cost of checking the lock again.
        if (!ShowsMore(read(reading.WithoutStructure(), null)))
        {
            return asLocked;
        }

        var anew = read(reading.WithoutStructure(), asLocked.Lock!.Before);
        var file = anew.Description!;

        // Only new columns and rows count. Anything older was already there when the user locked this reading.
        var isInNewColumn = newColumns.Exists(column => !file.Columns.Any(other => other.Name == column.Name));
        var isInNewRows = unchanged < _tree.Count && CountUnchanged(anew) >= unchanged;
        if (reading.IsFlatSoFar || isInNewColumn || isInNewRows)
        {
            if (file.Sheet is { Guess: null, HeaderRow: not null })
            {
                return anew;
            }

            Warn(file, anew.Whole!);
        }

        return asLocked with { IsLayoutChosen = true };
    }

    private static int CountUnchanged(ReadResult result) => result.Lock!.Whole.Nodes.Count(result.Lock.Match.IsAsLocked);

    private static int CountFaults(ReadResult result) => FaultsOfStructure.Sum(result.Context.Diagnostics.Count);

    private static long SumOfDepths(Tree tree) => tree.Depths.Sum(depth => (long)depth);

    private bool ShowsMore(ReadResult anew)
    {
        if (anew.Whole is not { Count: > 0 } tree)
        {
            return false;
        }

        return CountFaults(anew) > CountFaults(asLocked) || tree.Count != _tree.Count || SumOfDepths(tree) > SumOfDepths(_tree);
    }

    private void Warn(FileDescription other, Tree otherTree)
    {
        var context = asLocked.Context;
        context.Diagnostics.ReportFirst(Fault.Guessed, asLocked.Description!.Sheet.FirstCell, () =>
            $"The file is read as it was when it was locked, but it now looks like {other.Sheet.Guess ?? "another tree"}. "
            + $"{GuessReport.Summarise(otherTree)}. To keep the locked reading, update the lock. "
            + $"To take the new one, set: {context.OptionText(other.PinnedOptions)}"
        );
    }
}
