using ExcelDataReader;
using TaxonomyGen.Api.Export;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Makes a CSV of the sheet that a reader is at.</summary>
internal sealed class SheetConverter(IExcelDataReader reader)
{
    // Formatting alone can stretch a sheet to its last row or its last column, but hardly to both.
    private const long MaxArea = 1 << 27;

    // What a cell counts for beside its text. An empty one is only a delimiter in the end, but takes more room until then.
    private const int CellSize = 4;

    private readonly string _name = reader.Name;
    private readonly List<(int Number, string?[] Cells)> _rows = [];
    private long _size;

    public DecodedText? Convert()
    {
        if ((long)reader.RowCount * reader.FieldCount > MaxArea)
        {
            throw new UnreadableException(
                Fault.PastLimit,
                $"The sheet {Quote.Of(_name)} reaches to {CellName(reader.RowCount, reader.FieldCount)}. Delete the rows and columns past the data."
            );
        }

        ReadRows();
        return _rows.Count == 0 ? null : Write();
    }

    private static string CellName(int row, int column) => $"{Letters(column)}{row}";

    private static string Letters(int column) =>
        column == 0 ? "" : Letters((column - 1) / 26) + (char)('A' + ((column - 1) % 26));

    /// <summary>A merged cell counts for each row that it spans. Across columns it stays in the first, as a title does.</summary>
    private void ReadRows()
    {
        var merges = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);

        // For a column, the merged cell that last started in it.
        Dictionary<int, (int LastRow, string? Text)> spanning = [];
        for (var row = 0; reader.Read(); row++)
        {
            var width = Enumerable.Range(0, reader.FieldCount).LastOrDefault(IsFilled, -1) + 1;
            if (width == 0)
            {
                continue;
            }

            var fromAbove = spanning.Where(merged => merged.Value.LastRow >= row).ToList();
            var cells = new string?[fromAbove.Select(merged => merged.Key + 1).Append(width).Max()];
            fromAbove.ForEach(merged => cells[merged.Key] = merged.Value.Text);
            for (var column = 0; column < width; column++)
            {
                cells[column] = WorkbookCell.Text(reader, column) ?? cells[column];
            }

            foreach (var range in merges[row].Where(range => range.FromColumn < width))
            {
                spanning[range.FromColumn] = (range.ToRow, cells[range.FromColumn]);
            }

            Keep(row + 1, cells);
        }
    }

    private void Keep(int number, string?[] cells)
    {
        _size += cells.Sum(cell => (long)CellSize + (cell?.Length ?? 0));
        if (_size > 2L * Limits.Bytes)
        {
            throw UnreadableException.TooLarge("expands to");
        }

        _rows.Add((number, cells));
    }

    private bool IsFilled(int column) => reader.GetValue(column) is not (null or "") || reader.GetCellError(column) is not null;

    private DecodedText Write()
    {
        // The empty columns before the data are only a margin.
        var first = _rows.Min(row => Math.Max(0, Array.FindIndex(row.Cells, cell => cell is not null)));
        var end = _rows.Max(row => row.Cells.Length);
        var text = new ConvertedText(new SourceMap((row, column) => $"{_name}!{CellName(row, column)}"));
        var csv = new CsvWriter();
        text.Append("sep=,\n");
        foreach (var (number, cells) in _rows)
        {
            for (var column = first; column < end; column++)
            {
                var cell = cells.ElementAtOrDefault(column);

                // One mark serves a run of empty cells.
                var startsRun = column == first || cells.ElementAtOrDefault(column - 1) is not null;
                if (cell is not null || startsRun)
                {
                    text.Mark(number, column + 1);
                }

                text.Append(csv.Cell(cell));
                text.Append(column + 1 < end ? "," : "\n");
            }
        }

        return text.Finish($"sheet {Quote.Of(_name)}", ".csv");
    }
}
