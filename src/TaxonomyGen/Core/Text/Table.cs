using System.Runtime.CompilerServices;
using TaxonomyGen.Core.Collections;

namespace TaxonomyGen.Core.Text;

/// <summary>Rows of trimmed cells. Blank rows are left out.</summary>
internal sealed class Table(int rowCapacity = 16, int cellCapacity = 16)
{
    private readonly Buffer<Cell> _cells = new(cellCapacity);
    private readonly Buffer<int> _rowEnds = new(rowCapacity);

    public int Count => _rowEnds.Count;

    public IEnumerable<int> Rows => Enumerable.Range(0, Count);

    public Span<Cell> this[int row] => _cells.Span[StartOf(row).._rowEnds[row]];

    /// <summary>A cell. One that the row lacks is empty and is located at the row's start.</summary>
    public Cell this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var start = StartOf(row);
            return (uint)column < (uint)(_rowEnds[row] - start) ? _cells[start + column] : new Cell(_cells[start].Start, 0);
        }
    }

    /// <summary>A cell of an optional column. It is empty if the column is null.</summary>
    public Cell this[int row, int? column] => this[row, column ?? int.MaxValue];

    /// <summary>A table of empty cells, to be filled in any order.</summary>
    public static Table OfSize(int rows, int columns)
    {
        var table = new Table(rows + 1, (rows * columns) + 1);
        for (var row = 1; row <= rows; row++)
        {
            table._cells.Truncate(row * columns);
            table.EndRow();
        }

        return table;
    }

    /// <summary>A copy of the first rows.</summary>
    public Table Take(int count)
    {
        var first = new Table();
        foreach (var row in Rows.Take(count))
        {
            first._cells.AddRange(this[row]);
            first.EndRow();
        }

        return first;
    }

    public void Add(Cell cell) => _cells.Add(cell);

    public void EndRow() => _rowEnds.Add(_cells.Count);

    public void DiscardRow() => _cells.Truncate(StartOf(Count));

    public void EndRowUnlessBlank()
    {
        for (var i = StartOf(Count); i < _cells.Count; i++)
        {
            if (!_cells[i].IsEmpty)
            {
                EndRow();
                return;
            }
        }

        DiscardRow();
    }

    /// <summary>Whether two rows have the same cells.</summary>
    public bool AreSame(TextStore text, int row, int other)
    {
        var same = this[row].Length == this[other].Length;
        for (var column = 0; same && column < this[row].Length; column++)
        {
            same = text.Same(this[row, column], this[other, column]);
        }

        return same;
    }

    /// <summary>The number of cells in a row that hold something.</summary>
    public int Filled(int row)
    {
        var filled = 0;
        foreach (var cell in this[row])
        {
            if (!cell.IsEmpty)
            {
                filled++;
            }
        }

        return filled;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int StartOf(int row) => row == 0 ? 0 : _rowEnds[row - 1];
}
