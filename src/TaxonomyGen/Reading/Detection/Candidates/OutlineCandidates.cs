using TaxonomyGen.Core;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Detection.Scoring;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>Proposes outlines: rows in tree order that start further right, give their level as a number, or are indented.</summary>
internal sealed class OutlineCandidates() : LayoutCandidates(TaxonomyLayout.Outline)
{
    /// <summary>From 0 to 1, how much a column is like levels: small numbers that rise by one at most.</summary>
    public static double LikenessToDepths(TableSample table, ColumnProfile column)
    {
        if (!column.HoldsCodes || column.Distinct is < 2 or > Limits.Levels)
        {
            return 0;
        }

        var numbers = table.FirstRows.Select(row => NumberText.WholeDigits(table.TextAt(row, column.Index))).OfType<string>();
        var depths = numbers.Where(digits => digits.Length <= 2).Select(digits => int.Parse(digits, CultureInfo.InvariantCulture)).ToList();
        if (!Fraction.IsNearlyAll(depths.Count, table.FirstRows.Length) || depths[0] > 1 || depths[0] != depths.Min())
        {
            return 0;
        }

        var steps = depths.Zip(depths.Skip(1), (from, to) => (From: from, To: to)).ToList();
        var rises = steps.Count(step => step.To > step.From);
        var leaps = steps.Count(step => step.To > step.From + 1);

        // A single jump of two levels is a deleted parent. That excuse fails if two top-level rows are adjacent, as in random numbers.
        var hasLoneLeap = leaps == 1 && !steps.Contains((depths[0], depths[0]));
        var risesByOne = rises > leaps && (hasLoneLeap || Fraction.IsNearlyAll(rises - leaps, rises));
        if (!risesByOne || column.Mentions(HeaderWords.DepthWords))
        {
            return risesByOne ? 1 : 0;
        }

        // This rules out other small numbers. A flag has two values, a rank never falls, and a position among siblings rarely repeats.
        var falls = steps.Exists(step => step.To < step.From) && steps.Exists(step => step.To <= step.From && step.To > depths[0]);
        var staysOften = !Fraction.IsNearlyAll(steps.Count(step => step.To != step.From || step.To == depths[0]), steps.Count);
        var likeness = staysOften ? Math.Pow(Scorer.Unusual, 1 + leaps) : Scorer.Unlikely;
        return column.Distinct > 2 && falls ? likeness : 0;
    }

    public override IEnumerable<Candidate> Propose(TableSample table)
    {
        var staircases = table.Columns.Where(_ => table.Given.Depth is null).Select(top => Staircase(table, top));
        return staircases.OfType<Candidate>().Take(1).Concat(Depths(table));
    }

    public override int[] TrialRows(TableSample table, Sheet sheet) => table.FirstRows;

    private IEnumerable<Candidate> Depths(TableSample table)
    {
        if (table.FindName(table.ColumnAt(table.Given.Depth)) is not { } name)
        {
            return [];
        }

        return table
            .Columns.Select(column => (Column: column, Likeness: Likeness(column)))
            .Where(found => found.Likeness > 0)
            .Select(found => new Candidate(Layout, RolesWith(found.Column)) { Plausibility = found.Likeness });

        double Likeness(ColumnProfile column) =>
            table.Given.Depth switch
            {
                { } given => column.Index == given ? 1 : 0,
                _ when column == name => IsIndented(table, name) ? 1 : 0,
                _ => LikenessToDepths(table, column),
            };

        ColumnRoles RolesWith(ColumnProfile depths) =>
            new() { Depth = depths.Index, Name = name.Index, Id = table.FindId(name, depths) };
    }

    /// <summary>Proposes adjacent level columns, if the first one is blank more often than it repeats a name.</summary>
    private Candidate? Staircase(TableSample table, ColumnProfile top)
    {
        var isMostlyLeftOut = !top.IsFull && top.Values.Length - top.Filled > top.Filled - top.Distinct;
        if (!isMostlyLeftOut || !IsFilled(table, table.FirstRows[0], top))
        {
            return null;
        }

        List<ColumnProfile> levels = [top];
        if (table.ColumnAt(top.Index + 1) is { HoldsWords: true } second && AreWrittenTogether(top, second))
        {
            levels = [.. new[] { top, second }.OrderBy(level => level.Distinct)];
        }

        var together = levels.Count;
        while (table.ColumnAt(top.Index + levels.Count) is { } next && Continues(table, levels, next))
        {
            levels.Add(next);
        }

        // If the levels hold abbreviations, those are the names, unless another column clearly holds names.
        var otherNames = table.FindName([.. levels]);
        var holdsNames = top.HoldsWords && !(top.HoldsCodes && otherNames is { IsUnique: true, HoldsCodes: false });
        var name = holdsNames ? null : otherNames;
        var roles = new ColumnRoles
        {
            Levels = [.. levels.Select(level => level.Index)],
            Name = name?.Index,
            Id = holdsNames ? table.FindId([.. levels]) : null,
        };
        var followsNames = holdsNames && table.Columns.Any(column => column.Index < top.Index && column.HoldsWords && column.IsFull);
        var candidate = new Candidate(Layout, roles) { Plausibility = followsNames ? Scorer.Unlikely : 1 };
        return levels.Count > together && (holdsNames || name is not null) ? candidate : null;
    }

    /// <summary>
    /// Whether two columns are filled in the same rows, and one has far fewer values. A name and its description have equally many.
    /// </summary>
    private static bool AreWrittenTogether(ColumnProfile first, ColumnProfile second) =>
        first.Values.Select(value => value.Length == 0).SequenceEqual(second.Values.Select(value => value.Length == 0))
        && !Fraction.IsMost(Math.Min(first.Distinct, second.Distinct), Math.Max(first.Distinct, second.Distinct));

    /// <summary>Whether the next column is a further level: some row starts in it, and few rows have a gap before it.</summary>
    private static bool Continues(TableSample table, List<ColumnProfile> levels, ColumnProfile next)
    {
        var rows = Array.FindAll(table.FirstRows, row => IsFilled(table, row, next));
        var starting = rows.Count(row => !levels.Exists(level => IsFilled(table, row, level)));
        var gaps = rows.Count(row => !IsFilled(table, row, levels[^1])) - starting;
        var isOfOneKind = (next.HoldsWords && levels[0].HoldsWords) || (next.HoldsCodes && levels[0].HoldsCodes);
        return starting > 0 && Fraction.IsFew(gaps, rows.Length) && isOfOneKind && (!next.IsFull || next.IsUnique);
    }

    private static bool IsFilled(TableSample table, int row, ColumnProfile column) => !table.Sheet.Table[row, column.Index].IsEmpty;

    /// <summary>Whether the names are an indented outline. Unlike right-aligned names, siblings in an outline are indented alike.</summary>
    private static bool IsIndented(TableSample table, ColumnProfile names)
    {
        var cells = table.FirstRows.Select(row => table.Sheet.Table[row, names.Index]);
        int[] indents = [.. cells.Select(cell => Indentation.OfCell(table.Context.Text, cell))];
        var children = Indentation
            .Parents(indents)
            .Select((parent, row) => (Parent: parent, Indent: indents[row]))
            .Where(child => child.Parent is not null)
            .ToList();
        var uneven = children.Distinct().Count() - children.Select(child => child.Parent).Distinct().Count();
        return indents[0] == indents.Min()
            && !Fraction.IsFew(children.Count, indents.Length)
            && Fraction.IsNearlyAll(children.Count - uneven, children.Count);
    }
}
