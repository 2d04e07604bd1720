using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>
/// The cells of the level columns, by row and by level from 0. Markers such as <c>NULL</c> in unused levels count as empty.
/// </summary>
internal sealed class LevelCells
{
    private const string NotAvailable = "NA";

    private readonly TextStore _text;
    private readonly Sheet _sheet;
    private readonly int[] _columns;

    // R and databases write NA or NULL into every unused level. If the last level also has real blanks, NA is a name.
    private readonly bool _endsWithFillers;

    public LevelCells(TextStore text, Sheet sheet)
    {
        _text = text;
        _sheet = sheet;
        _columns = sheet.Roles.Levels;
        _endsWithFillers = Array.TrueForAll(sheet.Rows, row => !Written(row, Count - 1).IsEmpty);
        NameCalledNa = _endsWithFillers ? FindNameCalledNa() : null;
    }

    public int Count => _columns.Length;

    /// <summary>The first <c>NA</c> in the last level, if that is taken for a name.</summary>
    public Cell? NameCalledNa { get; }

    public Cell this[int row, int level] =>
        MayBeFiller(row, level) && IsUnused(row, level) ? Written(row, level).Slice(0, 0) : Written(row, level);

    /// <summary>The key of a level, which is empty if the levels have none.</summary>
    public Cell KeyOf(int row, int level) =>
        level < _sheet.Roles.LevelIds.Length ? _sheet.KeyAt(row, _sheet.Roles.LevelIds[level]) : default;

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

    private Cell Written(int row, int level) => _sheet.Table[row, _columns[level]];

    private bool IsNa(int row, int level) => _text[Written(row, level)] is NotAvailable;

    private bool MayBeFiller(int row, int level) =>
        level >= 0 && level < Count && (IsNa(row, level) || ValueText.IsFiller(_text[Written(row, level)]));

    /// <summary>Whether a marker such as NA means an unused level. One NA may be a name, but two in a row are not.</summary>
    private bool IsUnused(int row, int level)
    {
        var isLast = level > 0 && level == Count - 1;
        var isName = NameCalledNa is not null && IsNa(row, level);
        return MayBeFiller(row, level - 1) || MayBeFiller(row, level + 1) || (_endsWithFillers && isLast && !isName);
    }

    /// <summary>
    /// Finds an <c>NA</c> that is a name, such as North America. An NA that means "no child" is the first row under its parent, while a
    /// name follows its siblings.
    /// </summary>
    private Cell? FindNameCalledNa()
    {
        var last = Count - 1;
        var rows = Array.FindAll(_sheet.Rows, row => IsNa(row, last));
        if (rows.Length == 0 || last == 0 || rows.Any(row => IsNa(row, last - 1)))
        {
            return null;
        }

        var firstUnderParent = _sheet.Rows.GroupBy(row => _text.String(Written(row, last - 1))).Select(siblings => siblings.First());
        return firstUnderParent.Intersect(rows).Any() ? null : Written(rows[0], last);
    }
}
