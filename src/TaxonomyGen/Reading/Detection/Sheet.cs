namespace TaxonomyGen.Layouts;

/// <summary>A table whose header and layout are known: what a layout reader starts from.</summary>
/// <param name="Table">All rows, titles and header included.</param>
/// <param name="Rows">The rows of the table that hold data.</param>
/// <param name="Headers">The name of each column, which is empty for a column that is to be ignored.</param>
/// <param name="Roles">The parts that the columns play.</param>
internal sealed record Sheet(Table Table, int[] Rows, string[] Headers, ColumnRoles Roles)
{
    public char Delimiter { get; init; } = ',';

    /// <summary>Where faults in the header are reported.</summary>
    public Cell[] HeaderCells { get; init; } = [];

    /// <summary>The layout to tell the user of, where the sheet was made from another.</summary>
    public TaxonomyLayout? Origin { get; init; }

    /// <summary>The columns that the source itself marks as text.</summary>
    public HashSet<int> TextColumns { get; init; } = [];

    /// <summary>Whether no spreadsheet can have treated the keys as numbers.</summary>
    public bool KeysAreText { get; init; }

    /// <summary>For each row, the row that it is nested in, or -1.</summary>
    public int[]? NestedIn { get; init; }

    /// <summary>Parents and children that are already split into single references, with rows in place of entries.</summary>
    public List<Reference>? References { get; init; }

    /// <summary>The column that references point to, where the source settles that.</summary>
    public int HandleColumn { get; init; } = -1;

    /// <summary>Whether a parent that has no row is a root, where <see cref="References"/> are given.</summary>
    public bool ParentsMayLackRows { get; init; }

    /// <summary>How paths are to be spelled if the layout has none.</summary>
    public PathSyntax Syntax { get; init; } = PathSyntax.Default;

    /// <summary>The columns with values. A column of labels is one even if it also gives the names.</summary>
    public IEnumerable<int> ValueColumns =>
        Enumerable
            .Range(0, Headers.Length)
            .Where(column =>
                Headers[column].Length > 0
                && (Roles.IsFree(column) || (column == Roles.Name && ColumnMeanings.LanguageOf(Headers[column]) is not null))
            );

    /// <summary>A sheet made by the library itself, whose parts need no finding.</summary>
    public static Sheet Of(Table table, string[] headers, TaxonomyOptions parts) =>
        new(table, [.. Enumerable.Range(0, table.Count)], headers, new ColumnRoles(headers, parts));

    public Cell HeaderCell(int column) => column >= 0 && column < HeaderCells.Length ? HeaderCells[column] : default;

    /// <summary>The column that an option names.</summary>
    public int Require(string option, string wanted) =>
        HeaderText.Find(Headers, wanted) is >= 0 and var column
            ? column
            : throw new RefusedException(Fault.NotRecognised, HeaderCell(0), HeaderText.Missing(option, wanted, Headers));

    public Cell[] FilledCells(int column)
    {
        var cells = new Cell[Rows.Length];
        var count = 0;
        foreach (var row in Rows)
        {
            cells[count] = Table[row, column];
            count += cells[count].IsEmpty ? 0 : 1;
        }

        Array.Resize(ref cells, count);
        return cells;
    }
}
