using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>What the sampled cells of one column are like.</summary>
internal sealed class ColumnProfile
{
    private readonly TableSample _table;
    private CellIndex? _rowsByValue;

    public ColumnProfile(TableSample table, int index, string header)
    {
        table.Context.Cancellation.ThrowIfCancellationRequested();
        _table = table;
        Index = index;
        Header = header;
        Values = Array.ConvertAll(table.Rows, row => Plain(table.TextAt(row, this)));

        var filled = Array.FindAll(Values, value => value.Length > 0);
        Filled = filled.Length;
        Distinct = filled.Distinct().Count();
        HoldsFlags = Share.IsNearlyAll(filled.Count(value => Spellings.Flag(value) is not null), Filled);
        HoldsWords = Share.IsMost(filled.Count(value => CellKinds.IsWords(value) && Spellings.Flag(value) is null), Filled);
        HoldsCodes = Share.IsMost(filled.Count(CellKinds.IsCode), Filled);
        HoldsAmounts = Share.IsMost(filled.Count(CellKinds.IsAmount), Filled);
        HoldsSlugs = Share.IsMost(filled.Count(CellKinds.IsSlug), Filled);
    }

    public int Index { get; }

    public string Header { get; }

    /// <summary>The cell of each sampled row. A program's word for "no value" is empty here, and 12.0 is 12.</summary>
    public string[] Values { get; }

    public int Filled { get; }

    public int Distinct { get; }

    public bool HoldsFlags { get; }

    public bool HoldsWords { get; }

    public bool HoldsCodes { get; }

    public bool HoldsAmounts { get; }

    public bool HoldsSlugs { get; }

    /// <summary>Whether all rows but a few fill it.</summary>
    public bool IsFull => Share.IsFew(Values.Length - Filled, Values.Length);

    /// <summary>Whether all rows but a few have a value of their own.</summary>
    public bool IsUnique => IsFull && Share.IsFew(Filled - Distinct, Filled);

    /// <summary>In a sample of a large table, a column whose values each come a few times looks unique too.</summary>
    public bool IsUniqueInWholeTable => Share.IsFew(_table.AllRows.Length - RowsByValue.Count, _table.AllRows.Length);

    /// <summary>Whether it counts the rows, so that any small number is among its values, and any prefix of one.</summary>
    public bool IsSerial => CellKinds.AreSerial(Values, _table.AllRows.Length);

    public string Quoted => Header.Length > 0 ? Quote.Of(Header) : $"column {Index + 1}";

    private CellIndex RowsByValue => _rowsByValue ??= IndexRows();

    public bool Mentions(params string[] words) => HeaderText.Words(Header).Exists(words.Contains);

    /// <summary>The first row of the whole table that has a value.</summary>
    public int? RowOf(ReadOnlySpan<char> value) => value.IsEmpty ? null : RowsByValue.Find(value);

    private static string Plain(string cell)
    {
        if (Spellings.IsFiller(cell))
        {
            return "";
        }

        return cell.AsSpan().IndexOfAny('.', ',') > 0 ? NumberText.WholeDigits(cell) ?? cell : cell;
    }

    private CellIndex IndexRows()
    {
        _table.Context.Cancellation.ThrowIfCancellationRequested();
        var index = new CellIndex(_table.Context.Text, _table.AllRows.Length);
        foreach (var row in _table.AllRows)
        {
            index.GetOrAdd(_table.Table[row, Index], row);
        }

        return index;
    }
}
