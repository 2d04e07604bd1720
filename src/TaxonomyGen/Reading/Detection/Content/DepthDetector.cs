using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Content;

/// <summary>Small numbers that rise by one at most, or names that are indented: the rows are in tree order.</summary>
internal static class DepthDetector
{
    public static IEnumerable<Proposal> Propose(TableSample table)
    {
        if (table.FindName(table.ColumnAt(table.Given.Depth)) is not { } name)
        {
            return [];
        }

        var given = table.Columns.Where(column => column.Index == table.Given.Depth);
        var columns = table.Given.Depth is null ? table.Columns.Where(column => HoldsDepths(table, column)) : given;
        return columns
            .DefaultIfEmpty(IsIndented(table, name) ? name : null)
            .OfType<ColumnProfile>()
            .Select(depths =>
            {
                var roles = new ColumnRoles
                {
                    Depth = depths.Index,
                    Name = name.Index,
                    Id = table.FindId(name, depths),
                };
                var meaning =
                    depths == name
                        ? $"names that are indented in {name.Quoted}"
                        : $"rows in tree order with their levels in {depths.Quoted}";
                return new Proposal(meaning, table.PinsFor(roles)) { Links = 1, Hints = IsAnnounced(depths) ? 1 : 0 };
            });
    }

    public static bool HoldsDepths(TableSample table, ColumnProfile column)
    {
        if (!column.HoldsCodes || column.Distinct < 2)
        {
            return false;
        }

        var cells = table.FirstRows.Select(row => table.TextAt(row, column)).ToList();
        var depths = cells
            .Select(cell =>
                StableHash.IsPlainNumber(NumberText.WholeDigits(cell), out var depth) && depth <= Limits.Levels
                    ? (int?)depth
                    : null
            )
            .OfType<int>()
            .ToList();
        if (!Share.IsNearlyAll(depths.Count, cells.Count) || depths[0] > 1 || depths[0] != depths.Min())
        {
            return false;
        }

        var steps = depths.Zip(depths.Skip(1), (from, to) => (From: from, To: to)).ToList();
        var rises = steps.Count(step => step.To > step.From);
        var leaps = steps.Count(step => step.To > step.From + 1);
        if (rises == 0 || !Share.IsNearlyAll(rises - leaps, rises))
        {
            return false;
        }

        // A flag has two values, a rank never falls, and a position among siblings only counts up and starts again.
        var isUnlikeOtherNumbers =
            column.Distinct > 2
            && steps.Exists(step => step.To < step.From)
            && steps.Exists(step => step.To <= step.From && step.To > depths[0]);
        return isUnlikeOtherNumbers || IsAnnounced(column);
    }

    private static bool IsAnnounced(ColumnProfile column) => column.Mentions([.. LevelHeaders.WordsForLevel, "depth", "indent"]);

    /// <summary>The first name is indented least, and unlike names that are aligned to the right, siblings are indented alike.</summary>
    private static bool IsIndented(TableSample table, ColumnProfile names)
    {
        var indents = table
            .FirstRows.Select(row => Indentation.OfCell(table.Context.Text, table.Table[row, names.Index]))
            .ToList();
        var children = Indentation
            .Parents(indents)
            .Select((parent, row) => (Parent: parent, Indent: indents[row]))
            .Where(child => child.Parent is not null)
            .ToList();
        var uneven = children.Distinct().Count() - children.Select(child => child.Parent).Distinct().Count();
        return indents[0] == indents.Min()
            && !Share.IsFew(children.Count, indents.Count)
            && Share.IsNearlyAll(children.Count - uneven, children.Count);
    }
}
