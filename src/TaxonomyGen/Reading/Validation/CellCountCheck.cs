using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Finds the rows of a delimited table that have more or fewer cells than the others.</summary>
internal static class CellCountCheck
{
    public static void Run(ReadContext context, Sheet sheet)
    {
        if (sheet.SourceLayout is not null || sheet.IsFromCode)
        {
            return;
        }

        var (fewest, most) = Expected(sheet);
        var areAllLonger = new Lazy<bool>(() => sheet.Rows.All(row => sheet.Table[row].Length > most));
        foreach (var row in sheet.Rows)
        {
            // An extra empty cell is how an unquoted comma shows when the last column is empty. It is accepted only if every row has one.
            var cells = sheet.Table[row];
            if (cells.Length > most && !(IsBlank(cells[most..]) && areAllLonger.Value))
            {
                Report(context, sheet.Table, row, most, "Put quotes around a cell that holds the delimiter, or remove the extra cells.");
            }
            else if (cells.Length < fewest)
            {
                Report(context, sheet.Table, row, fewest, "Add the missing cells, even if they are empty.");
            }
        }
    }

    /// <summary>The fewest and the most cells that a row may have. Trailing level cells and unnamed columns may be left out.</summary>
    public static (int Fewest, int Most) Expected(Sheet sheet)
    {
        var hasHeader = sheet.HeaderRow is not null;
        var needed = Enumerable
            .Range(0, sheet.Headers.Count)
            .Where(column => hasHeader ? !sheet.HeaderCell(column).IsEmpty : !sheet.Roles.IsFree(column));
        var fewest = needed.Except(sheet.Roles.Levels).Select(column => column + 1).DefaultIfEmpty().Max();
        if (hasHeader || sheet.Roles.Levels.Length > 0 || sheet.Rows.Length == 0)
        {
            return (fewest, sheet.Headers.Count);
        }

        var widths = sheet.Rows.GroupBy(row => sheet.Table[row].Length);
        var usual = Math.Max(fewest, widths.OrderByDescending(same => (same.Count(), -same.Key)).First().Key);
        return (usual, usual);
    }

    private static bool IsBlank(Span<Cell> cells) => Array.TrueForAll(cells.ToArray(), cell => cell.IsEmpty);

    private static void Report(ReadContext context, Table table, int row, int expected, string advice)
    {
        var count = table[row].Length;
        var has = Limits.Show(count, "cell");
        var needs = expected == 1 ? "1 is" : $"{expected} are";
        context.Report(Fault.CellCount, table[row, Math.Min(expected, count - 1)], () =>
            $"The row that starts with {context.Quoted(table[row, 0])} has {has} where {needs} expected. {advice}"
        );
    }
}
