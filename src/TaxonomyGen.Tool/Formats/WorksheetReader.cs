using ExcelDataReader;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Reads the rows of the sheet that a reader is at.</summary>
internal sealed class WorksheetReader(IExcelDataReader reader, SheetMarkup markup)
{
    /// <summary>The memory that the cells of a workbook may take, in characters.</summary>
    public const long MaxSize = 2L * Limits.Bytes;

    // Formatting alone can stretch a sheet to its last row or its last column, but hardly to both.
    private const long MaxArea = 1 << 27;

    // The memory that each cell takes beside its text, in characters.
    private const int CellSize = 4;

    private readonly WorkbookCell _cells = new(reader);
    private readonly List<SheetRow> _rows = [];
    private long _size;

    /// <summary>Returns null for an empty sheet.</summary>
    public WorksheetData? Read()
    {
        if ((long)reader.RowCount * reader.FieldCount > MaxArea)
        {
            var corner = WorksheetData.CellName(reader.RowCount, reader.FieldCount);
            var message = $"The sheet {Quote.Of(reader.Name)} reaches to {corner}. Delete the rows and columns past the data.";
            throw new UnreadableException(Fault.PastLimit, message);
        }

        ReadRows();
        return _rows.Count == 0 ? null : new WorksheetData(reader.Name, _rows, markup) { Size = _size };
    }

    /// <summary>Reads the rows. A merged cell's text is repeated in each of its rows, but only in its first column.</summary>
    private void ReadRows()
    {
        var merges = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);

        // For each column, the merged cell that last started in it.
        Dictionary<int, (int LastRow, string? Text)> spanning = [];
        for (var row = 0; reader.Read(); row++)
        {
            var width = Enumerable.Range(0, reader.FieldCount).LastOrDefault(column => IsFilled(row, column), -1) + 1;
            if (width == 0)
            {
                continue;
            }

            var fromAbove = spanning.Where(merged => merged.Value.LastRow >= row).ToList();
            var cells = new string?[fromAbove.Select(merged => merged.Key + 1).Append(width).Max()];
            fromAbove.ForEach(merged => cells[merged.Key] = merged.Value.Text);
            for (var column = 0; column < width; column++)
            {
                cells[column] = _cells.Text(column) ?? TextFromMarkup(row, column) ?? cells[column];
            }

            foreach (var range in merges[row].Where(range => range.FromColumn < width))
            {
                spanning[range.FromColumn] = (range.ToRow, cells[range.FromColumn]);
            }

            Keep(new SheetRow(row + 1, cells));
        }
    }

    private void Keep(SheetRow row)
    {
        _size += row.Cells.Sum(cell => (long)CellSize + (cell?.Length ?? 0));
        if (_size > MaxSize)
        {
            throw UnreadableException.TooLarge("expands to");
        }

        _rows.Add(row);
    }

    private bool IsFilled(int row, int column) =>
        reader.GetValue(column) is not (null or "") || reader.GetCellError(column) is not null || TextFromMarkup(row, column) is not null;

    /// <summary>A formula without a result gets an empty text, so that its row is kept and the fault has a place.</summary>
    private string? TextFromMarkup(int row, int column) =>
        markup.UncalculatedCells.Contains((row + 1, column + 1)) ? "" : markup.Errors.GetValueOrDefault((row + 1, column + 1));
}
