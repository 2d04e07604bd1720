using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>The rows are in tree order, and each is under the nearest row above it that is less deep.</summary>
internal static class DepthReader
{
    public static EntryList Read(ReadContext context, Sheet sheet, int column)
    {
        var isIndented = column == sheet.Roles.Name;
        var entries = new EntryList(context.Text, sheet.Rows.Length, sheet.Syntax);
        List<int> depths = [];
        foreach (var row in sheet.Rows)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var cell = sheet.Table[row, column];
            var name = isIndented ? Indentation.WithoutDashes(context.Text, cell) : sheet.Table[row, sheet.Roles.Name];
            if ((isIndented ? Indentation.OfCell(context.Text, cell) : ReadDepth(context, cell, name)) is { } depth)
            {
                entries.Add(new Entry(row, name) { Name = name, Key = sheet.KeyAt(row, sheet.Roles.Id) });
                depths.Add(depth);
            }
        }

        var parents = Indentation.Parents(depths);
        var top = depths.Contains(0) ? 0 : 1;
        foreach (var entry in entries.All)
        {
            entries[entry].Parent = parents[entry];
            var deepestPossible = parents[entry] is { } parent ? depths[parent] + 1 : top;
            if (!isIndented && depths[entry] > deepestPossible)
            {
                ReportLeap(context, entries, entry, depths[entry]);
            }
        }

        return entries;
    }

    private static int? ReadDepth(ReadContext context, Cell cell, Cell name)
    {
        if (NumberText.WholeDigits(context.Text[cell]) is { Length: < 4 } digits)
        {
            return int.Parse(digits, CultureInfo.InvariantCulture);
        }

        context.Report(Fault.RuleBroken, cell, () =>
            $"{context.Quoted(name)} has the depth {context.Quoted(cell)}, which is no level. Write a whole number."
        );
        return null;
    }

    private static void ReportLeap(ReadContext context, EntryList entries, int entry, int depth)
    {
        var orphan = entries[entry];
        context.Report(Fault.Orphan, orphan.At, () =>
            $"{context.Quoted(orphan.Name)} is on level {depth}, but the rows above it leave no parent on level {depth - 1}. "
            + entries.AdviseOrphan(context, orphan)
        );
    }
}
