using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts.Codes;

/// <summary>The parent follows from the code: it is the row with the longest code that this one extends.</summary>
internal static class CodesReader
{
    public static EntryList Read(ReadContext context, Sheet sheet, int column, CodeScheme scheme)
    {
        var entries = new EntryList(context.Text, sheet.Rows.Length, sheet.Syntax);
        foreach (var row in sheet.Rows)
        {
            var code = sheet.KeyAt(row, column);
            if (CodeScheme.IsUsable(code))
            {
                entries.Add(new Entry(row, code) { Name = sheet.Table[row, sheet.Roles.Name], Key = sheet.KeyAt(row, sheet.Roles.Id ?? column) });
            }
            else
            {
                ReportUnusable(context, code, sheet.Headers[column]);
            }
        }

        var reported = new CellIndex(context.Text, 16);
        foreach (var entry in entries.All)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            entries[entry].Parent = scheme.NearestAncestor(entry, out var missing);
            entries[entry].LacksParent = !missing.IsEmpty;
            if (!missing.IsEmpty && reported.Add(missing))
            {
                ReportOrphan(context, entries, entries[entry], scheme.Spell(missing));
            }
        }

        return entries;
    }

    private static void ReportUnusable(ReadContext context, Cell code, string header) =>
        context.Report(Fault.EmptyName, code, () =>
            $"The row on {context.Line(code)} has no usable code in column {Quote.Of(header)}. Fill it in, or delete the row."
        );

    private static void ReportOrphan(ReadContext context, EntryList entries, Entry orphan, string missing) =>
        context.Report(Fault.Orphan, orphan.At, () =>
            $"{context.Quoted(orphan.Name)}, code {context.Quoted(orphan.At)}, has no parent: "
            + $"no row has the code {Quote.Of(missing)}. {entries.AdviseOrphan(context, orphan)}"
        );
}
