using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>Each value of a column goes with one value of a coarser column: they are levels, in any order of columns.</summary>
internal sealed class LevelsCandidates() : LayoutCandidates(TaxonomyLayout.Levels)
{
    // An outline of so few rows needs no warning that only one of them starts with a blank.
    private const int FewRows = 4;

    /// <summary>Finds whether level columns are an outline, and what a name column beside them is for.</summary>
    public static LayoutReading SetUpLevels(ReadContext context, Sheet sheet)
    {
        var roles = sheet.Roles;
        if (roles.LevelIds.Length > 0 && roles.LevelIds.Length != roles.Levels.Length)
        {
            var counts = $"names {roles.LevelIds.Length} columns, but there are {roles.Levels.Length} levels";
            throw new RefusedException(Fault.BadOption, default, $"{context.Spell("LevelIdColumns")} {counts}. Name one for each.");
        }

        var levels = new LevelCells(context.Text, sheet);
        if (levels.NameCalledNa is { } name && (context.Options.LevelColumns.Count == 0 || sheet.Guess is not null))
        {
            context.Report(Fault.OddCell, name, () =>
                "'NA' is taken for a name here, since it follows its siblings. If it stands for no value, empty the cell."
            );
        }

        var mayBeOutline = context.Options.Layout is null or TaxonomyLayout.Json && !context.Options.SkipEmptyLevels;
        var layout = mayBeOutline && IsOutline(context, sheet, levels) ? TaxonomyLayout.Outline : sheet.Layout;

        // A name column that does not repeat the levels means that they hold keys, or else it is a column of values.
        var hasOtherNames = roles.Name is not null && roles.Parent is null && !NamesRepeatLevels(context.Text, sheet, levels);
        var holdKeys = hasOtherNames && (context.Options.NameColumn is not null || (layout == TaxonomyLayout.Outline && roles.Id is null));
        var settled = sheet with { Layout = layout, Roles = hasOtherNames && !holdKeys ? roles with { Name = null } : roles };
        return new LayoutReading(settled, () => new LevelsReader(context, settled, levels, holdKeys).Read());
    }

    public override IEnumerable<Candidate> Propose(TableSample table)
    {
        foreach (var chain in new LevelChains(table).Find())
        {
            var ids = new LevelIdFinder(table, chain.Levels);
            var roles = new ColumnRoles
            {
                Levels = [.. chain.Levels.Select(level => level.Index)],
                LevelIds = ids.Columns,
                Id = ids.Columns.Length == 0 && table.ColumnAt(table.FindId(chain.Levels)) is { IsUnique: true } id ? id.Index : null,
            };
            var candidate = new Candidate(Layout, roles) { Plausibility = chain.Plausibility };
            yield return candidate
                .With(nameof(TaxonomyOptions.IdScope), ids.AreScoped ? "parent" : "")
                .With(nameof(TaxonomyOptions.SkipEmptyLevels), chain.HasGaps ? "true" : "");
        }
    }

    /// <summary>Levels that leave the top out are an outline, which needs its rows in order.</summary>
    public override int[] TrialRows(TableSample table, Sheet sheet) =>
        table.ColumnAt(sheet.Roles.Levels[0]) is { IsFull: true } ? table.Rows : table.FirstRows;

    protected override LayoutReading SetUpReader(ReadContext context, Sheet sheet) => SetUpLevels(context, sheet);

    /// <summary>An outline leaves out the top level where it would repeat, and a table writes it again. The more rows decide.</summary>
    private static bool IsOutline(ReadContext context, Sheet sheet, LevelCells levels)
    {
        var leavingOut = Array.FindAll(sheet.Rows, row => levels[row, 0].IsEmpty && levels.Deepest(row) is not null);
        var tops = new CellIndex(context.Text, 16);
        if (leavingOut.Length == 0 || leavingOut.Length <= sheet.Rows.Count(row => !levels[row, 0].IsEmpty && !tops.Add(levels[row, 0])))
        {
            return false;
        }

        if (leavingOut is [var only] && sheet.Rows.Length > FewRows)
        {
            var name = levels[only, levels.Deepest(only) ?? 0];
            context.Report(Fault.Guessed, name, () =>
                $"{context.Quoted(name)} alone starts with a blank, which is taken to mean \"as above\". "
                + $"Fill it in, or set: {context.Spell(nameof(TaxonomyOptions.Layout), "outline")}"
            );
        }

        return true;
    }

    private static bool NamesRepeatLevels(TextStore text, Sheet sheet, LevelCells levels)
    {
        var repeating = sheet.Rows.Count(row => levels.Deepest(row) is { } level && text.Same(levels[row, level], sheet.Table[row, sheet.Roles.Name]));
        return Share.IsMost(repeating, sheet.Rows.Length);
    }
}
