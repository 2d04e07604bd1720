using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>Finds the rows that the cells of one column name, by the values of another.</summary>
internal sealed class ReferenceSearch(ReadContext context, Sheet sheet)
{
    private const int MaxReferences = 200;

    private readonly TextStore _text = context.Text;
    private readonly Dictionary<int, CellIndex> _rowsByValue = [];

    /// <summary>A sample of the distinct references in a column. If the source has already listed its references, those are used.</summary>
    public List<Cell> ReferencesIn(int? column)
    {
        var all = sheet.References?.Select(reference => reference.Target) ?? sheet.Rows.Select(row => sheet.KeyAt(row, column));
        var seen = new CellIndex(_text, MaxReferences);
        return [.. all.Where(cell => !Reference.MeansNone(_text[cell]) && seen.Add(cell)).Take(MaxReferences)];
    }

    /// <summary>The first row of the whole table that has each value of a column.</summary>
    public CellIndex RowsByValue(int column)
    {
        if (!_rowsByValue.TryGetValue(column, out var index))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            _rowsByValue[column] = index = new CellIndex(_text, sheet.Rows.Length);
            foreach (var row in sheet.Rows)
            {
                index.GetOrAdd(sheet.KeyAt(row, column), row);
            }
        }

        return index;
    }

    public int CountHits(List<Cell> references, int keys) => references.Count(reference => RowsNamedBy(reference, keys).Count > 0);

    /// <summary>The rows that a cell names: by a key, by a list of keys, or by the keys from a root down.</summary>
    public List<int> RowsNamedBy(Cell reference, int keys)
    {
        if (RowOf(reference, keys) is { } row)
        {
            return [row];
        }

        var items = ListText.Items(_text, reference).ConvertAll(item => RowOf(item, keys));
        if (items.Exists(item => item is not null))
        {
            return [.. items.OfType<int>()];
        }

        var words = ListText.Words(_text, reference).ConvertAll(word => RowOf(word, keys));
        if (!words.Contains(null))
        {
            return [.. words.OfType<int>()];
        }

        // A decimal such as 4.5 is no chain of ancestors, and a path of names is no chain of keys.
        var last = KeyVariants.LastOfChain(_text, reference);
        var isChain = !last.IsEmpty && !CellKinds.IsWords(_text.String(last)) && !CellKinds.IsAmount(_text.String(reference));
        return isChain && RowOf(last, keys) is { } parent ? [parent] : [];
    }

    public int? RowOf(Cell key, int keys)
    {
        if (key.IsEmpty)
        {
            return null;
        }

        var rows = RowsByValue(keys);
        return rows.Find(_text[key]) ?? KeyVariants.OthersOf(_text[key]).Select(other => rows.Find(other)).OfType<int>().FirstOrNull();
    }
}
