using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Content;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>A bounded part of a table, for the detectors. Which rows are in it depends on their text, and not on their order.</summary>
internal sealed class TableSample
{
    private const int WantedRows = 1000;
    private const int MaxColumns = 64;
    private const int HashedColumns = 4;

    // A longer text is a description rather than a name.
    private const int LongestUsualName = 60;

    private readonly Draft _draft;

    /// <param name="context">The read.</param>
    /// <param name="draft">The table.</param>
    /// <param name="given">The roles that every proposal has to keep.</param>
    public TableSample(ReadContext context, Draft draft, ColumnRoles given)
    {
        _draft = draft;
        Context = context;
        Given = given;
        Rows = ChooseRows();
        Headers = new HeaderIndex(draft.Headers);

        // An unnamed first column holds a data frame's row numbers.
        var indexes = Enumerable.Range(0, draft.Headers.Count).Where(index => index > 0 || draft.Headers[0].Length > 0);
        var chosen = indexes.OrderBy(given.IsFree).Take(MaxColumns).OrderBy(index => index);
        Columns =
        [
            .. chosen.Select(index => new ColumnProfile(this, index, draft.Headers[index])).Where(column => column.Filled > 0),
        ];
    }

    public ReadContext Context { get; }

    public ColumnRoles Given { get; }

    public HeaderIndex Headers { get; }

    public Table Table => _draft.Table;

    public int[] AllRows => _draft.Rows;

    public int[] Rows { get; }

    /// <summary>The first rows, for the layouts that are stated by the rows' order.</summary>
    public IEnumerable<int> FirstRows => AllRows.Take(WantedRows);

    /// <summary>The columns that hold something, from left to right.</summary>
    public IReadOnlyList<ColumnProfile> Columns { get; }

    public ColumnProfile? ColumnAt(int? index) => Columns.FirstOrDefault(column => column.Index == index);

    public string TextAt(int row, ColumnProfile column) => Context.Text.String(Table[row, column.Index]);

    public Pins PinsFor(ColumnRoles roles) => _draft.Pins.With(_draft.Headers, roles);

    /// <summary>The column that is most like the nodes' names, of those that have no other role.</summary>
    public ColumnProfile? FindName(params ColumnProfile?[] taken)
    {
        if (Given.Name is not null)
        {
            return ColumnAt(Given.Name);
        }

        var candidates = Columns
            .Except(taken)
            .OfType<ColumnProfile>()
            .Where(column => column.HoldsWords && column.IsFull)
            .ToList();
        var mostDistinct = candidates.Select(column => column.Distinct).DefaultIfEmpty().Max();
        var byHeader = Headers.FindName(Given);
        return candidates
            .Where(column => Share.IsMost(column.Distinct, mostDistinct))
            .OrderByDescending(column => column.Index == byHeader)
            .ThenBy(column => column.HoldsSlugs)
            .ThenBy(column => column.Values.Average(value => value.Length) > LongestUsualName)
            .ThenByDescending(column => Share.IsNearlyAll(column.Distinct, mostDistinct))
            .FirstOrDefault();
    }

    /// <summary>The column of keys by its header, or else a first column of codes that all differ.</summary>
    public int? FindId(params ColumnProfile?[] taken)
    {
        var byHeader = ColumnAt(Given.Id ?? Headers.FindId(Given));
        var first =
            Columns[0] is { HoldsCodes: true, HoldsAmounts: false, IsFull: true } codes
            && Share.IsNearlyAll(codes.Distinct, codes.Filled)
                ? codes
                : null;
        return new[] { byHeader, first }.Except(taken).FirstOrDefault(column => column is not null)?.Index;
    }

    private int[] ChooseRows()
    {
        var oneIn = (uint)(AllRows.Length / WantedRows);
        if (oneIn < 2)
        {
            return AllRows;
        }

        // Rows that are all alike are all in or all out.
        int[] chosen = [.. AllRows.Where(row => HashOf(row) % oneIn == 0).Take(3 * WantedRows)];
        return chosen.Length < WantedRows / 2 ? [.. FirstRows] : chosen;
    }

    private uint HashOf(int row)
    {
        var cells = Table[row];
        var step = 1 + ((cells.Length - 1) / HashedColumns);
        var hash = 0u;
        for (var column = 0; column < cells.Length; column += step)
        {
            hash = TextHash.Repeatable(Context.Text[cells[column]], (int)hash);
        }

        return hash;
    }
}
