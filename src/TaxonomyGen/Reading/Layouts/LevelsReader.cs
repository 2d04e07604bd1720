using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>A column for each level. In an outline, the blanks that a row starts with stand for the names above them.</summary>
/// <param name="context">The read.</param>
/// <param name="sheet">The rows.</param>
/// <param name="levels">Their level cells.</param>
/// <param name="holdKeys">Whether the levels hold keys, and the name column has the names.</param>
internal sealed class LevelsReader(ReadContext context, Sheet sheet, LevelCells levels, bool holdKeys)
{
    private readonly bool _skipsEmpty = context.Options.SkipEmptyLevels;
    private readonly EntryList _entries = new(context.Text, sheet.Rows.Length, sheet.Syntax);
    private readonly bool _isOutline = sheet.Layout == TaxonomyLayout.Outline;

    // The names from the root down to the row that was read last.
    private readonly Buffer<Cell> _steps = new();

    // The keys of those names, if the levels have any.
    private readonly Buffer<Cell> _keys = new();

    public EntryList Read()
    {
        var placer = new PathPlacer(context, _entries, sheet.Rows.Length, EntryKind.Implied) { FollowsRowOrder = _isOutline };
        foreach (var row in sheet.Rows)
        {
            ReadRow(row, placer);
        }

        if (sheet.Roles.Name is { } names)
        {
            ReadNames(names);
        }

        if (sheet.Roles.Parent is { } parents)
        {
            new ParentAgreement(context, _entries).Check(sheet, parents);
        }

        return _entries;
    }

    private void ReadRow(int row, PathPlacer placer)
    {
        if (levels.Deepest(row) is not { } deepest)
        {
            ReportNameless(row);
            return;
        }

        var inherited = _isOutline && !_skipsEmpty ? levels.LeadingBlanks(row) : 0;
        var gap = inherited > _steps.Count ? _steps.Count : levels.FirstGap(row, inherited, deepest);
        if (gap is not null && !_skipsEmpty)
        {
            ReportGap(row, gap.Value, levels[row, deepest]);
            return;
        }

        _steps.Truncate(inherited);
        _keys.Truncate(inherited);
        for (var level = inherited; level <= deepest; level++)
        {
            if (!levels[row, level].IsEmpty)
            {
                _steps.Add(levels[row, level]);
                _keys.Add(levels.KeyOf(row, level));
            }
        }

        var key = _keys.Last.IsEmpty ? sheet.KeyAt(row, sheet.Roles.Id) : _keys.Last;
        var entry = new Entry(row, levels[row, deepest]) { Key = key };
        placer.Place(entry, _steps.Span, inherited, sheet.Roles.LevelIds.Length > 0 ? _keys.Span : []);
    }

    private void ReadNames(int column)
    {
        foreach (var index in _entries.All)
        {
            ref var entry = ref _entries[index];
            var level = entry.Name;
            var name = entry.IsStated ? sheet.Table[entry.Row, column] : level;
            if (!holdKeys)
            {
                NameAgreement.Check(context, name, level, "deepest level");
                continue;
            }

            entry.Name = name;
            if (sheet.Roles.Id is null)
            {
                entry.Key = level;
            }
        }
    }

    private void ReportNameless(int row) =>
        context.Report(Fault.EmptyName, levels[row, 0], () =>
            $"The row on {context.Line(sheet.Table[row, 0])} has no name in any level column. Fill one in, or delete the row."
        );

    private void ReportGap(int row, int level, Cell name) =>
        context.Report(Fault.EmptyName, levels[row, level], () =>
            $"{context.Quoted(name)} has a gap above it: column {Quote.Of(sheet.Headers[sheet.Roles.Levels[level]])} is empty. "
            + $"Fill that in, move the name to the left, or set {context.OptionText(nameof(TaxonomyOptions.SkipEmptyLevels), "true")}."
        );
}
