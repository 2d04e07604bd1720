using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection;

/// <summary>Finds whether level columns are an outline, and what a name column beside them is for.</summary>
internal sealed class LevelsFormFinder(ReadContext context, Sheet sheet)
{
    private const int FewRows = 4;

    private readonly LevelCells _levels = new(sheet);
    private readonly ColumnRoles _roles = sheet.Roles;

    public (Sheet Sheet, TreeForm Form) Find()
    {
        CheckLevelIds();
        BlankFillers();
        BlankRunsOfFillers();
        var skipsEmpty = context.Options.SkipEmptyLevels;
        var mayBeOutline = context.Options.Layout is null or TaxonomyLayout.Json && !skipsEmpty;
        var layout = mayBeOutline && IsOutline() ? TaxonomyLayout.Outline : sheet.Layout;
        if (_roles.Name is null || _roles.Parent is not null || NamesRepeatLevels())
        {
            return (sheet with { Layout = layout }, new LevelsForm(HoldKeys: false, skipsEmpty));
        }

        // A name column that does not repeat the levels means that they hold keys, or else it is a column of values.
        var holdKeys = context.Options.NameColumn is not null || (layout == TaxonomyLayout.Outline && _roles.Id is null);
        var roles = holdKeys ? _roles : _roles with { Name = null };
        return (sheet with { Layout = layout, Roles = roles }, new LevelsForm(holdKeys, skipsEmpty));
    }

    private void CheckLevelIds()
    {
        if (_roles.LevelIds.Length > 0 && _roles.LevelIds.Length != _levels.Count)
        {
            var message =
                $"LevelIdColumns names {_roles.LevelIds.Length} columns, but there are {_levels.Count} levels. Name one for each.";
            throw new RefusedException(Fault.BadOption, default, message);
        }
    }

    /// <summary>An outline leaves out the top level where it would repeat, and a table writes it again. The more rows decide.</summary>
    private bool IsOutline()
    {
        var leavingOut = sheet.Rows.Where(StartsWithBlank).ToList();
        if (leavingOut.Count == 0)
        {
            return false;
        }

        var tops = new CellIndex(context.Text, 16);
        var repeating = sheet.Rows.Count(row => !_levels[row, 0].IsEmpty && !tops.Add(_levels[row, 0]));
        if (leavingOut.Count <= repeating)
        {
            return false;
        }

        if (leavingOut is [var only] && sheet.Rows.Length > FewRows)
        {
            var name = _levels[only, _levels.Deepest(only) ?? 0];
            context.Report(Fault.Guessed, name, () =>
                $"{context.Quoted(name)} alone starts with a blank, which is taken to mean \"as above\". "
                + $"Fill it in, or set: {context.Spell(nameof(TaxonomyOptions.Layout), "outline")}"
            );
        }

        return true;
    }

    private bool StartsWithBlank(int row) => _levels[row, 0].IsEmpty && _levels.Deepest(row) is not null;

    private bool NamesRepeatLevels()
    {
        var repeating = sheet.Rows.Count(row =>
            _levels.Deepest(row) is { } level && context.Text.Same(_levels[row, level], sheet.Table[row, _roles.Name])
        );
        return Share.IsMost(repeating, sheet.Rows.Length);
    }

    /// <summary>R and databases write a word such as NA into every unused level. A file that also has real blanks means it as a name.</summary>
    private void BlankFillers()
    {
        var last = _levels.Count - 1;
        if (sheet.Rows.Any(row => _levels[row, last].IsEmpty))
        {
            return;
        }

        var isNameCalledNa = IsNameCalledNa(last);
        foreach (var row in sheet.Rows)
        {
            for (var level = last; level > 0 && IsFiller(context.Text[_levels[row, level]]); level--)
            {
                Blank(row, level);
            }
        }

        bool IsFiller(ReadOnlySpan<char> cell) => (cell is "NA" && !isNameCalledNa) || Spellings.IsFiller(cell);
    }

    /// <summary>NA may be a name, but NA under NA is two levels that are not known.</summary>
    private void BlankRunsOfFillers()
    {
        foreach (var row in sheet.Rows)
        {
            var run = 0;
            for (var level = 0; level < _levels.Count; level++)
            {
                run =
                    context.Text[_levels[row, level]] is "NA" || Spellings.IsFiller(context.Text[_levels[row, level]])
                        ? run + 1
                        : 0;
                if (run > 1)
                {
                    Blank(row, level - 1);
                    Blank(row, level);
                }
            }
        }
    }

    private void Blank(int row, int level) => sheet.Table[row][_roles.Levels[level]] = _levels[row, level].Slice(0, 0);

    /// <summary>A row that stops at an inner node comes before that node's children. North America stands among its siblings.</summary>
    private bool IsNameCalledNa(int last)
    {
        var rows = Array.FindAll(sheet.Rows, row => context.Text[_levels[row, last]] is "NA");
        if (rows.Length == 0 || last == 0 || rows.Any(row => context.Text[_levels[row, last - 1]] is "NA"))
        {
            return false;
        }

        var firstUnderParent = sheet
            .Rows.GroupBy(row => context.Text.String(_levels[row, last - 1]))
            .Select(siblings => siblings.First());
        var couldBeEither = !firstUnderParent.Intersect(rows).Any();
        var isPinned = context.Options.LevelColumns.Count > 0 && sheet.Guess is null;
        if (couldBeEither && !isPinned)
        {
            context.Report(Fault.OddCell, _levels[rows[0], last], () =>
                "'NA' is taken for a name here, since it follows its siblings. If it stands for no value, empty the cell."
            );
        }

        return couldBeEither;
    }
}
