using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>Checks a parent column that repeats what the levels already say.</summary>
internal sealed class ParentAgreement(ReadContext context, EntryList entries)
{
    private readonly TextStore _text = context.Text;
    private readonly CellIndex _byKey = CellIndex.Of(context.Text, [.. entries.All.Select(entry => entries[entry].Key)]);

    public void Check(Sheet sheet, int column)
    {
        foreach (var entry in entries.All.Where(entry => entries[entry].IsStated))
        {
            var cell = sheet.KeyAt(entries[entry].Row, column);
            if (!Agrees(cell, entries[entry].Parent))
            {
                context.Report(Fault.ColumnsDisagree, cell, () => Describe(entry, cell));
            }
        }
    }

    private bool Agrees(Cell cell, int? parentEntry)
    {
        if (parentEntry is null)
        {
            return SaysNone(cell);
        }

        var parent = entries[parentEntry.Value];
        if (_text.Same(cell, parent.Name))
        {
            return true;
        }

        if (FindKey(cell) is { } named)
        {
            return _text.Same(entries[named].Key, parent.Key);
        }

        // The cell may be the parent's path, or the key of a parent that has no row to state it.
        return !SaysNone(cell) && (!parent.IsStated || _text[cell].EndsWith(_text[parent.Name]));
    }

    private int? FindKey(Cell cell)
    {
        if (cell.IsEmpty)
        {
            return null;
        }

        if (_byKey.Find(_text[cell]) is { } exact)
        {
            return exact;
        }

        return NumberText.WholeDigits(_text[cell]) is { } digits ? _byKey.Find(digits) : null;
    }

    private bool SaysNone(Cell cell) => FindKey(cell) is null && Reference.MeansNone(_text[cell]);

    private string Describe(int entry, Cell cell)
    {
        var said = SaysNone(cell) ? "that it has none" : context.Quoted(cell);
        if (FindKey(cell) is { } named)
        {
            said += $" ({context.Quoted(entries[named].Name)}, {context.Line(entries[named].At)})";
        }

        var placed = entries[entry].Parent is { } parent
            ? $"put it under {context.QuotedWithLine(entries[parent].Name, entries[parent].At)}"
            : "make it a root";
        return $"The parent column of {Quote.Of(entries.PathOf(entry))} says {said}, but its levels {placed}. "
            + "The levels are used. Make them agree.";
    }
}
