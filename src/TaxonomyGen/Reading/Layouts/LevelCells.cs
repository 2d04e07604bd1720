using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>The cells of a sheet's level columns, by row and by level from 0.</summary>
internal sealed class LevelCells(Sheet sheet)
{
    private readonly Table _table = sheet.Table;
    private readonly int[] _columns = sheet.Roles.Levels;

    public int Count => _columns.Length;

    public Cell this[int row, int level] => _table[row, _columns[level]];

    /// <summary>The key of a level, which is empty if the levels have none.</summary>
    public Cell KeyOf(int row, int level) =>
        level < sheet.Roles.LevelIds.Length ? _table[row, sheet.Roles.LevelIds[level]] : default;

    /// <summary>The last level that a row fills.</summary>
    public int? Deepest(int row)
    {
        for (var level = Count - 1; level >= 0; level--)
        {
            if (!this[row, level].IsEmpty)
            {
                return level;
            }
        }

        return null;
    }

    /// <summary>The number of empty levels that a row starts with.</summary>
    public int LeadingBlanks(int row)
    {
        var level = 0;
        while (level < Count && this[row, level].IsEmpty)
        {
            level++;
        }

        return level;
    }

    /// <summary>The first empty level in a range.</summary>
    public int? FirstGap(int row, int from, int to)
    {
        for (var level = from; level < to; level++)
        {
            if (this[row, level].IsEmpty)
            {
                return level;
            }
        }

        return null;
    }
}
