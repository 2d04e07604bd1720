using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Content;

/// <summary>Neighbouring columns in which rows start ever further right, by one step at most: an outline.</summary>
internal static class StaircaseDetector
{
    public static IEnumerable<Proposal> Propose(TableSample table)
    {
        var tops = table.Columns.Where(column => !column.IsFull && table.TextAt(table.AllRows[0], column).Length > 0);
        return tops.Select(top => Try(table, top)).OfType<Proposal>().Take(1);
    }

    private static Proposal? Try(TableSample table, ColumnProfile top)
    {
        List<ColumnProfile> levels = [top];
        while (table.ColumnAt(levels[^1].Index + 1) is { } next && Continues(table, levels, next))
        {
            levels.Add(next);
        }

        var starts = table.FirstRows.Select(row => levels.FindIndex(level => IsFilled(table, row, level))).ToList();
        var ends = table.FirstRows.Select(row => levels.FindLastIndex(level => IsFilled(table, row, level))).ToList();
        var faults = starts.Skip(1).Where((start, above) => start < 0 || start > ends[above] + 1).Count();
        var name = top.HoldsWords ? null : table.FindName([.. levels]);
        if (levels.Count < 2 || (name is null && !top.HoldsWords))
        {
            return null;
        }

        var roles = new ColumnRoles
        {
            Levels = [.. levels.Select(level => level.Index)],
            Name = name?.Index,
            Id = name is null ? table.FindId([.. levels]) : null,
        };
        var pins = table.PinsFor(roles).With(nameof(TaxonomyOptions.Layout), TaxonomyLayout.Outline);
        return new Proposal("an outline", pins) { Links = starts.Count(start => start > 0), Faults = faults };
    }

    /// <summary>The next column is a level if some row starts in it, and it leaves no gap in other rows.</summary>
    private static bool Continues(TableSample table, List<ColumnProfile> levels, ColumnProfile next)
    {
        var rows = table.FirstRows.Where(row => IsFilled(table, row, next)).ToList();
        var starting = rows.Count(row => !levels.Exists(level => IsFilled(table, row, level)));
        var gaps = rows.Count(row => !IsFilled(table, row, levels[^1])) - starting;
        return starting > 0 && Share.IsFew(gaps, rows.Count) && next.HoldsWords == levels[0].HoldsWords;
    }

    private static bool IsFilled(TableSample table, int row, ColumnProfile column) => !table.Table[row, column.Index].IsEmpty;
}
