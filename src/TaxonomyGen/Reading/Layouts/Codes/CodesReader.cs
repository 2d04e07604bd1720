using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts.Codes;

/// <summary>The parent follows from the code, by a <see cref="CodeScheme"/> or as <see cref="OrderedCodes"/>.</summary>
internal static class CodesReader
{
    public static int ColumnOf(Sheet sheet) => (sheet.Roles.Path ?? sheet.Roles.Id)!.Value;

    public static LayoutReading SetUp(ReadContext context, Sheet sheet)
    {
        var column = ColumnOf(sheet);
        if (context.Options.CodesInTreeOrder == true)
        {
            var ordered = new OrderedCodes(context.Text, sheet.FilledCells(column));
            return new LayoutReading(sheet, () => Read(context, sheet, column, ordered.PlaceOf));
        }

        var scheme = CodeScheme.Find(context, sheet.FilledCells(column));
        return new LayoutReading(sheet, () => Read(context, sheet, column, scheme.PlaceOf)) { CodeWidths = scheme.Widths };
    }

    private static EntryList Read(ReadContext context, Sheet sheet, int column, Func<int, (int? Parent, string? Missing)> placeOf)
    {
        var entries = new EntryList(context.Text, sheet.Rows.Length, sheet.Syntax);
        foreach (var row in sheet.Rows)
        {
            var code = sheet.KeyAt(row, column);
            if (CodeScheme.IsUsable(code))
            {
                var key = sheet.KeyAt(row, sheet.Roles.Id ?? column);
                entries.Add(new Entry(row, code) { Name = sheet.Table[row, sheet.Roles.Name], Key = key });
            }
            else
            {
                ReportUnusable(context, code, sheet.Headers[column]);
            }
        }

        HashSet<string> reported = [];
        foreach (var entry in entries.All)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            (entries[entry].Parent, var missing) = placeOf(entry);
            entries[entry].LacksParent = missing is not null;
            if (missing is not null && reported.Add(missing))
            {
                ReportOrphan(context, entries, entries[entry], missing);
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
            + (context.Options.CodesInTreeOrder == true ? "no row above it in its branch " : "no row ")
            + $"has the code {Quote.Of(missing)}. {entries.AdviseOrphan(context, orphan)}"
        );
}
