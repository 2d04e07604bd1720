using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>Each row has its name and its parent's path.</summary>
internal static class ParentPathReader
{
    public static EntryList Read(ReadContext context, Sheet sheet, PathSyntax syntax)
    {
        var entries = new EntryList(context.Text, sheet.Rows.Length, syntax);
        var placer = new PathPlacer(context, entries, sheet.Rows.Length, EntryKind.Missing);
        var steps = new Buffer<Cell>();
        foreach (var row in sheet.Rows)
        {
            var parent = sheet.Table[row, sheet.Roles.Parent];
            var name = sheet.Table[row, sheet.Roles.Name];
            steps.Truncate(0);
            if (!MeansTop(context.Text[parent], syntax))
            {
                syntax.Split(context.Text, parent, steps);
            }

            steps.Add(name);
            var at = name.IsEmpty || parent.IsEmpty ? name : parent;
            placer.Place(new Entry(row, at) { Key = sheet.KeyAt(row, sheet.Roles.Id) }, steps.Span);
        }

        return entries;
    }

    private static bool MeansTop(ReadOnlySpan<char> parent, PathSyntax syntax) =>
        parent.IsEmpty || ValueText.IsFiller(parent) || parent.SequenceEqual(syntax.Token);
}
