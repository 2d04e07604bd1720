using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Reading.Sheets;

/// <summary>A table with its headers, data rows and column roles. Every input, also JSON and plain text, becomes a sheet.</summary>
/// <param name="Table">All rows, titles and header included.</param>
/// <param name="Rows">The rows of the table that hold data.</param>
/// <param name="Headers">The name of each column, which is empty for a column that is to be ignored.</param>
/// <param name="Layout">How the rows state the tree. It is null until the options, the headers or the cells have settled that.</param>
/// <param name="Roles">The columns that do so.</param>
internal sealed record Sheet(Table Table, int[] Rows, IReadOnlyList<string> Headers, TaxonomyLayout? Layout, ColumnRoles Roles)
{
    public char Delimiter { get; init; } = ',';

    /// <summary>The row of the table that holds the headers, if one does.</summary>
    public int? HeaderRow { get; init; }

    /// <summary>Where faults in the headers are reported.</summary>
    public IReadOnlyList<Cell> HeaderCells { get; init; } = [];

    /// <summary>The faults of the text that the table was split from.</summary>
    public IReadOnlyList<PendingDiagnostic> Problems { get; init; } = [];

    /// <summary>The layout of the original file, if it was not a table: JSON, a list or indented text.</summary>
    public TaxonomyLayout? SourceLayout { get; init; }

    /// <summary>A description of the reading for messages, if it was guessed from the cells. Otherwise it is null.</summary>
    public string? Guess { get; init; }

    /// <summary>The restored keys of each row, for the columns in which they differ from the cells.</summary>
    public IReadOnlyDictionary<int, Cell[]> RestoredKeys { get; init; } = new Dictionary<int, Cell[]>();

    /// <summary>The columns that the source itself marks as text.</summary>
    public IReadOnlyCollection<int> TextColumns { get; init; } = [];

    /// <summary>The columns that hold JSON arrays.</summary>
    public IReadOnlyCollection<int> ArrayColumns { get; init; } = [];

    /// <summary>For a sheet that is made from a tree, the formats that its columns had there.</summary>
    public IReadOnlyDictionary<int, ColumnFormat> Formats { get; init; } = new Dictionary<int, ColumnFormat>();

    /// <summary>Whether the columns are those of the file, so that options can name them.</summary>
    public bool HasOwnColumns { get; init; } = true;

    /// <summary>Whether some names come from other JSON properties than the name column. No option can express that.</summary>
    public bool HasNamesOfLevels { get; init; }

    /// <summary>Whether a program has supplied the rows, so that no key needs restoring.</summary>
    public bool IsFromCode { get; init; }

    /// <summary>For each row, the row that it is nested in.</summary>
    public IReadOnlyList<int?>? NestedIn { get; init; }

    /// <summary>The links that the source has already parsed, as JSON does. They hold row numbers in place of entry numbers.</summary>
    public IReadOnlyList<Reference>? References { get; init; }

    /// <summary>The column that references point to, where the source settles that.</summary>
    public int? HandleColumn { get; init; }

    /// <summary>A column that looks like keys but is not used as such, because no header or option says so.</summary>
    public int? UnusedIdColumn { get; init; }

    /// <summary>Whether a parent that has no row is a root, where <see cref="References"/> are given.</summary>
    public bool ParentsMayLackRows { get; init; }

    /// <summary>How paths are to be spelled if the layout has none.</summary>
    public PathSyntax Syntax { get; init; } = PathSyntax.Default;

    /// <summary>The columns with values. A column of labels is one even if it also gives the names.</summary>
    public IEnumerable<int> ValueColumns =>
        NamedColumns.Where(column => Roles.IsFree(column) || (column == Roles.Name && IsLabel(column)));

    public IEnumerable<int> NamedColumns => Enumerable.Range(0, Headers.Count).Where(column => Headers[column].Length > 0);

    /// <summary>A sheet in which every row of the table holds data.</summary>
    public static Sheet Of(Table table, IReadOnlyList<string> headers, TaxonomyLayout? layout, ColumnRoles roles) =>
        new(table, [.. table.Rows], headers, layout, roles);

    /// <summary>The cell at which a diagnostic about the whole file is reported.</summary>
    public Cell FirstCell => HeaderCells.Count > 0 || Rows.Length == 0 ? HeaderCell(0) : Table[Rows[0], 0];

    public Cell HeaderCell(int column) => column < HeaderCells.Count ? HeaderCells[column] : default;

    /// <summary>A cell of a column of keys, as the key that it stands for.</summary>
    public Cell KeyAt(int row, int? column) =>
        RestoredKeys.Count > 0 && RestoredKeys.TryGetValue(column ?? -1, out var keys) ? keys[row] : Table[row, column];

    /// <summary>The column that an option names.</summary>
    public int Require(string option, string wanted) =>
        HeaderText.Find(Headers, wanted)
        ?? throw new ReadFailedException(Fault.NotRecognised, HeaderCell(0), HeaderText.Missing(option, wanted, Headers));

    /// <summary>A column's cells, or its keys, that are not empty.</summary>
    public Cell[] FilledCells(int? column)
    {
        var cells = new Buffer<Cell>(Rows.Length);
        foreach (var row in Rows)
        {
            if (KeyAt(row, column) is { IsEmpty: false } cell)
            {
                cells.Add(cell);
            }
        }

        return cells.Finish();
    }

    private bool IsLabel(int column) => LanguageTags.OfPlainLabelHeader(Headers[column]) is not null;
}
