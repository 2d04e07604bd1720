using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>A column of whole paths: <c>Kitchen &gt; Pans</c>.</summary>
internal static class PathReader
{
    public static EntryList Read(ReadContext context, Sheet sheet, PathForm form)
    {
        var entries = new EntryList(context.Text, sheet.Rows.Length, form.Syntax);
        var placer = new PathPlacer(context, entries, sheet.Rows.Length, EntryKind.Missing);
        var splitter = new PathSplitter(context.Text, form.Syntax);
        foreach (var row in sheet.Rows)
        {
            var path = sheet.Table[row, sheet.Roles.Path];
            var entry = new Entry
            {
                Row = row,
                Key = sheet.Table[row, sheet.Roles.Id],
                Path = path,
                At = path,
            };
            placer.Place(entry, splitter.Split(path));
        }

        if (sheet.Roles.Name is { } column)
        {
            ReadNames(context, sheet.Table, column, form, entries);
        }

        return entries;
    }

    private static void ReadNames(ReadContext context, Table table, int column, PathForm form, EntryList entries)
    {
        foreach (var index in entries.All)
        {
            ref var entry = ref entries[index];
            var name = table[entry.Row, column];
            if (!entry.IsStated || name.IsEmpty)
            {
                continue;
            }

            if (form.HasNamesApart)
            {
                entry.Name = name;
            }
            else
            {
                NameAgreement.Check(context, name, entry.Name, "path");
            }
        }
    }
}
