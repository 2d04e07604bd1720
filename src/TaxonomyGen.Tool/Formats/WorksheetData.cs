using TaxonomyGen.Api.Export;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Tool.Formats;

/// <param name="Number">The row's number in the sheet, counted from 1.</param>
/// <param name="Cells">Its cells, up to the last one that is filled. An empty cell is null.</param>
internal readonly record struct SheetRow(int Number, string?[] Cells);

/// <summary>The rows of a sheet that has something in it, and the CSV that they make.</summary>
internal sealed class WorksheetData(string name, List<SheetRow> rows, SheetMarkup markup)
{
    public string Name => name;

    public int RowCount => rows.Count;

    /// <summary>The memory that the rows take, in characters.</summary>
    public long Size { get; init; }

    public bool HasGroups => markup.GroupLevels.Count > 0;

    public static string CellName(int row, int column) => $"{Letters(column)}{row}";

    public DecodedText ToCsv() => Write(rows, $"sheet {Quote.Of(name)}");

    /// <summary>
    /// The CSVs in which grouped rows are indented. People put a group's heading above it even if the sheet says that summaries
    /// are below, so that order is tried first.
    /// </summary>
    public IEnumerable<DecodedText> ToOutlines()
    {
        if (!HasGroups)
        {
            yield break;
        }

        var description = $"sheet {Quote.Of(name)}, with its grouped rows as indentation";
        var indented = rows.ConvertAll(row => row with { Cells = Array.ConvertAll(row.Cells, cell => IndentCell(row, cell)) });
        yield return Write(indented, description);
        if (markup.HasSummariesBelow && LevelOf(rows[^1]) == 0)
        {
            yield return Write(WithSummariesFirst(indented), description);
        }

        string? IndentCell(SheetRow row, string? cell) => cell is null ? null : WorkbookCell.Indent(cell, LevelOf(row));
    }

    private static string Letters(int column) => column == 0 ? "" : Letters((column - 1) / 26) + (char)('A' + ((column - 1) % 26));

    private int LevelOf(SheetRow row) => markup.GroupLevels.GetValueOrDefault(row.Number);

    /// <summary>Moves each row above the deeper rows that come directly before it.</summary>
    private List<SheetRow> WithSummariesFirst(List<SheetRow> summariesLast)
    {
        List<List<SheetRow>> branches = [];
        foreach (var row in summariesLast)
        {
            var firstChild = branches.FindLastIndex(branch => LevelOf(branch[0]) <= LevelOf(row)) + 1;
            List<SheetRow> ownBranch = [row, .. branches[firstChild..].SelectMany(child => child)];
            branches.RemoveRange(firstChild, branches.Count - firstChild);
            branches.Add(ownBranch);
        }

        return [.. branches.SelectMany(branch => branch)];
    }

    private DecodedText Write(List<SheetRow> ordered, string description)
    {
        // The empty columns before the data are only a margin.
        var first = ordered.Min(row => Math.Max(0, Array.FindIndex(row.Cells, cell => cell is not null)));
        var end = ordered.Max(row => row.Cells.Length);
        var text = new ConvertedText(new SourceMap((row, column) => $"{name}!{CellName(row, column)}"));
        var csv = new CsvWriter();
        text.Append("sep=,\n");
        foreach (var (number, cells) in ordered)
        {
            for (var column = first; column < end; column++)
            {
                var cell = cells.ElementAtOrDefault(column);

                // A run of empty cells needs only one entry in the source map.
                var startsRun = column == first || cells.ElementAtOrDefault(column - 1) is not null;
                if (cell is not null || startsRun)
                {
                    text.Mark(number, column + 1);
                    ReportFaultyCell(text, (number, column + 1));
                }

                text.Append(csv.Cell(cell));
                text.Append(column + 1 < end ? "," : "\n");
            }
        }

        return text.Finish(description, ".csv");
    }

    private void ReportFaultyCell(ConvertedText text, (int Row, int Column) cell)
    {
        if (markup.UncalculatedCells.Contains(cell))
        {
            text.ReportUnreadable("The cell has a formula, but the workbook does not hold its result. Open it in a spreadsheet, and save it.");
        }
        else if (markup.Errors.TryGetValue(cell, out var error) && !ValueText.IsFiller(error))
        {
            text.Report(Fault.OddCell, $"The cell has the error {Quote.Of(error)}, which is read as text. Correct its formula.");
        }
    }
}
