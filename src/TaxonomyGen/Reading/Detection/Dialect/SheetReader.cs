using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Content;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Dialect;

/// <summary>Makes a sheet of a table and its heading, and checks that the rows fit the header.</summary>
internal static class SheetReader
{
    public static Sheet Read(ReadContext context, SplitText split, TableHeader found, char delimiter)
    {
        var table = split.Table;
        var headerCells = found.HeaderRow is { } headerRow ? table[headerRow].ToArray() : [];
        (int Fewest, int Most)? cellCounts = found.Guess.IsComplete ? CellCounts(table, found, headerCells) : null;
        var rows = new DataRows(context.Text, table, found).Find(cellCounts?.Fewest ?? found.Headers.Count);
        var at = table[found.HeaderRow ?? 0, 0];
        var draft = new Draft(table, rows, found.Headers, found.Guess, new Pins().WithTable(found.HeaderRow, delimiter), at);
        var heading = found with { Guess = Judge.Settle(context, draft) };
        if (!heading.Guess.IsComplete)
        {
            throw new RefusedException(split.Problems.FirstOrDefault() ?? new(Fault.NotRecognised, at, heading.Guess.Advice(heading.Headers)));
        }

        foreach (var problem in split.Problems)
        {
            if (problem.Fault == Fault.PastLimit || table.Count <= heading.FirstRow)
            {
                throw new RefusedException(problem);
            }

            context.Diagnostics.Report(problem);
        }

        var headers = ColumnNames.WithoutRepeats(context, heading.Headers, headerCells);
        if (cellCounts is null || heading.Guess.ByContent is not null)
        {
            cellCounts = CellCounts(table, heading, headerCells);
        }

        CheckCellCounts(context, table, rows, cellCounts.Value);
        HeaderDoubts.PointOut(context, table, heading);
        var sheet = new Sheet(table, rows, headers, heading.Guess.Layout!.Value, heading.Roles)
        {
            Delimiter = delimiter,
            HeaderRow = heading.HeaderRow,
            HeaderCells = headerCells,
            Guess = heading.Guess.ByContent,
        };
        return sheet with { Headers = ColumnNames.ForFilledColumns(context.Text, sheet) };
    }

    private static void CheckCellCounts(ReadContext context, Table table, int[] rows, (int Fewest, int Most) expected)
    {
        var areAllLonger = new Lazy<bool>(() => rows.All(row => table[row].Length > expected.Most));
        foreach (var row in rows)
        {
            // One empty cell too many is how an unquoted comma looks when the last column is empty, unless every row has it.
            var cells = table[row];
            var isTooLong = cells.Length > expected.Most && !(IsBlank(cells[expected.Most..]) && areAllLonger.Value);
            if (isTooLong || cells.Length < expected.Fewest)
            {
                ReportCellCount(context, table, row, isTooLong ? expected.Most : expected.Fewest);
            }
        }
    }

    /// <summary>The fewest and the most cells that a row may have. It may stop where only levels and unnamed columns are left.</summary>
    private static (int Fewest, int Most) CellCounts(Table table, TableHeader heading, Cell[] header)
    {
        var roles = heading.Roles;
        var hasHeader = header.Length > 0;
        var needed = Enumerable
            .Range(0, heading.Headers.Count)
            .Where(column => hasHeader ? !header[column].IsEmpty : !roles.IsFree(column));
        var fewest = needed.Except(roles.Levels).Select(column => column + 1).DefaultIfEmpty().Max();
        if (hasHeader || roles.Levels.Length > 0 || table.Count <= heading.FirstRow)
        {
            return (fewest, heading.Headers.Count);
        }

        var usual = Math.Max(fewest, UsualWidth(table, heading.FirstRow));
        return (usual, usual);
    }

    private static int UsualWidth(Table table, int firstRow) =>
        Enumerable
            .Range(firstRow, table.Count - firstRow)
            .GroupBy(row => table[row].Length)
            .OrderByDescending(same => (same.Count(), -same.Key))
            .First()
            .Key;

    private static bool IsBlank(Span<Cell> cells) => Array.TrueForAll(cells.ToArray(), cell => cell.IsEmpty);

    private static void ReportCellCount(ReadContext context, Table table, int row, int expected)
    {
        var count = table[row].Length;
        var isTooLong = count > expected;
        context.Report(Fault.CellCount, table[row, isTooLong ? expected : count - 1], Message);

        string Message()
        {
            var has = count == 1 ? "1 cell" : $"{count} cells";
            var needs = expected == 1 ? "1 is" : $"{expected} are";
            var advice = isTooLong
                ? "Put quotes around a cell that holds the delimiter, or remove the extra cells."
                : "Add the missing cells, even if they are empty.";
            return $"The row that starts with {context.Quoted(table[row, 0])} has {has} where {needs} expected. {advice}";
        }
    }
}
