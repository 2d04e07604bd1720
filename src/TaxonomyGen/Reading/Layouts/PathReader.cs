using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>A column of whole paths: <c>Kitchen &gt; Pans</c>.</summary>
internal static class PathReader
{
    /// <summary>With <paramref name="hasNamesApart"/>, the steps are keys, and the name column has the names.</summary>
    public static EntryList Read(ReadContext context, Sheet sheet, PathSyntax syntax, bool hasNamesApart)
    {
        var entries = new EntryList(context.Text, sheet.Rows.Length, syntax);
        var placer = new PathPlacer(context, entries, sheet.Rows.Length, EntryKind.Missing);
        var splitter = new PathSplitter(context.Text, syntax);
        foreach (var row in sheet.Rows)
        {
            var path = sheet.Table[row, sheet.Roles.Path];
            placer.Place(new Entry(row, path) { Key = sheet.KeyAt(row, sheet.Roles.Id), Path = path }, splitter.Split(path));
        }

        if (sheet.Roles.Name is { } column)
        {
            ReadNames(context, sheet.Table, column, hasNamesApart, entries);
        }

        return entries;
    }

    private static void ReadNames(ReadContext context, Table table, int column, bool hasNamesApart, EntryList entries)
    {
        foreach (var index in entries.All)
        {
            ref var entry = ref entries[index];
            var name = table[entry.Row, column];
            if (!entry.IsStated || name.IsEmpty)
            {
                continue;
            }

            if (hasNamesApart)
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
