using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>
/// A sample of a table's rows, with a profile of each column. It holds the first rows, and others chosen by a hash of their text. Identical
/// rows count once.
/// </summary>
internal sealed class TableSample
{
    private const int WantedRows = 500;
    private const int MaxRows = 8 * WantedRows;
    private const int RowsForEachColumn = 50;
    private const int MaxColumns = 64;
    private const int HashedColumns = 4;

    // The rows that are spread evenly over the table.
    private readonly int[] _spread;
    private readonly Dictionary<int, int[]> _lowestRows = [];

    /// <param name="context">The read.</param>
    /// <param name="sheet">The table.</param>
    /// <param name="given">The roles that every candidate has to keep.</param>
    public TableSample(ReadContext context, Sheet sheet, ColumnRoles given)
    {
        Context = context;
        Sheet = sheet;
        Given = given;
        Headers = new HeaderIndex(sheet.Headers);
        Search = new ReferenceSearch(context, sheet);

        // An unnamed first column holds a data frame's row numbers.
        var named = Enumerable.Range(0, sheet.Headers.Count).Where(index => index > 0 || sheet.Headers[0].Length > 0);
        var ofValues = context.Options.ValueColumns.Select(name => HeaderText.Find(sheet.Headers, name)).OfType<int>();
        var usable = named.Except(ofValues.Where(index => sheet.Roles.IsFree(index) && given.IsFree(index)));
        var indexes = usable.OrderBy(sheet.Roles.IsFree).Take(MaxColumns).OrderBy(index => index).ToList();

        // The deepest level may be filled in a few rows only.
        var filling = indexes.SelectMany(index => sheet.Rows.Where(row => !sheet.Table[row, index].IsEmpty).Take(RowsForEachColumn));
        _spread = IsWhole ? sheet.Rows : ChooseRows();
        FirstRows = WithoutRepeats(IsWhole ? sheet.Rows : sheet.Rows.Take(WantedRows));
        Rows = IsWhole ? FirstRows : WithoutRepeats(FirstRows.Union(_spread).Union(filling));
        Columns = [.. indexes.Select(Profile).Where(column => column.Filled > 0)];

        var names = Headers.NameColumns(given).Select(index => ColumnAt(index)).OfType<ColumnProfile>().ToList();
        NameByHeader = names.Find(column => names.TrueForAll(other => Fraction.IsNearlyAll(column.Distinct, other.Distinct)));
    }

    public ReadContext Context { get; }

    public Sheet Sheet { get; }

    public ColumnRoles Given { get; }

    public HeaderIndex Headers { get; }

    public ReferenceSearch Search { get; }

    /// <summary>Whether the table is small enough to be its own sample.</summary>
    public bool IsWhole => Sheet.Rows.Length < 2 * WantedRows;

    public int[] Rows { get; }

    /// <summary>The first rows, for the layouts in which the order of the rows matters.</summary>
    public int[] FirstRows { get; }

    /// <summary>The columns that hold something, from left to right.</summary>
    public IReadOnlyList<ColumnProfile> Columns { get; }

    /// <summary>
    /// The name column according to the headers. Of several, the first wins unless a later one has clearly more distinct values.
    /// </summary>
    public ColumnProfile? NameByHeader { get; }

    /// <summary>The number of rows in the whole table, without the repeats that are known.</summary>
    private int DistinctRows => IsWhole ? Rows.Length : Sheet.Rows.Length;

    public ColumnProfile? ColumnAt(int? index) => Columns.FirstOrDefault(column => column.Index == index);

    public string TextAt(int row, int column) => Context.Text.String(Sheet.Table[row, column]);

    /// <summary>Checks uniqueness in all rows, because a column with repeats can look unique in a sample.</summary>
    public bool IsUniqueInWholeTable(ColumnProfile column) =>
        Fraction.IsOneOrFew(DistinctRows - Search.RowsByValue(column.Index).Count, DistinctRows);

    /// <summary>Whether a column just counts the rows. Any small number would match one of its values.</summary>
    public bool IsSerial(ColumnProfile column) => CellKinds.AreSerial(column.Values, DistinctRows);

    /// <summary>
    /// The rows that sort first by a column. Paths and codes sort after their ancestors, so these rows form a complete tree.
    /// </summary>
    public int[] LowestRows(int column)
    {
        if (_lowestRows.TryGetValue(column, out var known))
        {
            return known;
        }

        var text = Context.Text;
        var sorted = _spread.Select(row => TextAt(row, column)).OrderBy(cell => cell, StringComparer.Ordinal).ToList();
        var last = sorted[Math.Min(sorted.Count - 1, (int)((long)sorted.Count * WantedRows / Sheet.Rows.Length))];
        var lowest = Sheet.Rows.Where(row => text[Sheet.Table[row, column]].SequenceCompareTo(last) <= 0);
        return _lowestRows[column] = WithoutRepeats(lowest.Take(MaxRows));
    }

    /// <summary>The column that is most like the nodes' names, of those that have no other role.</summary>
    public ColumnProfile? FindName(params ColumnProfile?[] taken)
    {
        if (Given.Name is not null)
        {
            return ColumnAt(Given.Name);
        }

        var candidates = Columns.Where(column => column.HoldsWords && column.IsFull && !taken.Contains(column)).ToList();
        var mostDistinct = candidates.Select(column => column.Distinct).DefaultIfEmpty().Max();

        // Slugs are ranked below names, except in a file that is all in lower case, where the two look the same.
        var showsSlugs = !candidates.TrueForAll(column => column.IsLowerCaseAscii);
        return candidates
            .Where(column => Fraction.IsMost(column.Distinct, mostDistinct))
            .OrderByDescending(column => column == NameByHeader)
            .ThenBy(column => column.HoldsCodes || (showsSlugs && column.HoldsSlugs))
            .ThenBy(column => column.HoldsProse)
            .ThenByDescending(column => Fraction.IsNearlyAll(column.Distinct, mostDistinct))
            .FirstOrDefault();
    }

    /// <summary>The column of keys by its header, or else a first column of codes that all differ.</summary>
    public int? FindId(params ColumnProfile?[] taken)
    {
        var byHeader = ColumnAt(Given.Id ?? Headers.FindId(Given));
        var first = Columns[0];
        var allDiffer = Fraction.IsNearlyAll(first.Distinct, first.Filled) || (first.Distinct > 2 && first.Distinct == first.Filled - 1);
        var areKeys = first.HoldsCodes && !first.HoldsMeasures && first.IsFull && allDiffer;
        return new[] { byHeader, areKeys ? first : null }.Except(taken).FirstOrDefault(column => column is not null)?.Index;
    }

    private ColumnProfile Profile(int index)
    {
        Context.Cancellation.ThrowIfCancellationRequested();
        return new ColumnProfile(index, Sheet.Headers[index], Array.ConvertAll(Rows, row => TextAt(row, index)));
    }

    private int[] ChooseRows()
    {
        // Identical rows have the same hash, so too few may be chosen. The first rows are then used.
        var oneIn = (uint)(Sheet.Rows.Length / WantedRows);
        int[] chosen = [.. Sheet.Rows.Where(row => HashOf(row) % oneIn == 0).Take(MaxRows)];
        return chosen.Length < WantedRows / 2 ? [.. Sheet.Rows.Take(WantedRows)] : chosen;
    }

    private int[] WithoutRepeats(IEnumerable<int> rows)
    {
        HashSet<StableHash> seen = [];
        return [.. rows.Where(row => seen.Add(FingerprintOf(row)))];
    }

    private StableHash FingerprintOf(int row) =>
        Sheet.Table[row].ToArray().Aggregate(StableHash.Empty.Step("row"), (hash, cell) => hash.Step(Context.Text[cell]));

    private uint HashOf(int row)
    {
        var cells = Sheet.Table[row];
        var step = 1 + ((cells.Length - 1) / HashedColumns);
        var hash = 0u;
        for (var column = 0; column < cells.Length; column += step)
        {
            hash = TextHash.Repeatable(Context.Text[cells[column]], (int)hash);
        }

        return hash;
    }
}
