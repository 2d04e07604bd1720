using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>Finds whether level columns are an outline, and what a name column beside them is for.</summary>
internal static class LevelsSetup
{
    // In an outline this small, it is normal that only one row starts with a blank.
    private const int FewRows = 4;

    public static LayoutReading Run(ReadContext context, Sheet sheet)
    {
        var roles = sheet.Roles;
        if (roles.LevelIds.Length > 0 && roles.LevelIds.Length != roles.Levels.Length)
        {
            var counts = $"names {roles.LevelIds.Length} columns, but there are {roles.Levels.Length} levels";
            throw new ReadFailedException(Fault.BadOption, default, $"{context.OptionText("LevelIdColumns")} {counts}. Name one for each.");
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

        // If the name column differs from the levels, then either the levels hold keys, or that column only holds values.
        var hasOtherNames = roles.Name is not null && roles.Parent is null && !NamesRepeatLevels(context.Text, sheet, levels);
        var needsKeys = layout == TaxonomyLayout.Outline && roles.Id is null;
        var holdKeys = hasOtherNames && (context.Options.NameColumn is not null || needsKeys);
        var settled = sheet with { Layout = layout, Roles = hasOtherNames && !holdKeys ? roles with { Name = null } : roles };
        return new LayoutReading(settled, () => new LevelsReader(context, settled, levels, holdKeys).Read());
    }

    /// <summary>Whether more rows leave the top level blank, as an outline does, than repeat it, as a table does.</summary>
    private static bool IsOutline(ReadContext context, Sheet sheet, LevelCells levels)
    {
        var leavingOut = Array.FindAll(sheet.Rows, row => levels[row, 0].IsEmpty && levels.Deepest(row) is not null);
        var tops = new CellIndex(context.Text, 16);
        var repeating = sheet.Rows.Where(row => !levels[row, 0].IsEmpty && !tops.Add(levels[row, 0]));
        if (leavingOut.Length == 0 || leavingOut.Length <= repeating.Count())
        {
            return false;
        }

        if (leavingOut is [var only] && sheet.Rows.Length > FewRows)
        {
            var name = levels[only, levels.Deepest(only) ?? 0];
            context.Report(Fault.Guessed, name, () =>
                $"{context.Quoted(name)} alone starts with a blank, which is taken to mean \"as above\". "
                + $"Fill it in, or set: {context.OptionText(nameof(TaxonomyOptions.Layout), "outline")}"
            );
        }

        return true;
    }

    private static bool NamesRepeatLevels(TextStore text, Sheet sheet, LevelCells levels)
    {
        var repeating = sheet.Rows.Count(row =>
            levels.Deepest(row) is { } level && text.Same(levels[row, level], sheet.Table[row, sheet.Roles.Name])
        );
        return Fraction.IsMost(repeating, sheet.Rows.Length);
    }
}
