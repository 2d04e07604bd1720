using TaxonomyGen.Reading.Detection;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>Each row names its parents or its children, by key or by name, or is nested in its parent.</summary>
internal static class AdjacencyReader
{
    public static EntryList Read(ReadContext context, Sheet sheet, ReferenceForm form)
    {
        var table = sheet.Table;
        var roles = sheet.Roles;
        var entries = new EntryList(context.Text, sheet.Rows.Length, sheet.Syntax)
        {
            HandleOfRow = form.HandleColumn == roles.Id ? null : row => table[row, form.HandleColumn],
            ParentsMayLackRows = form.ParentsMayLackRows,
        };
        foreach (var row in sheet.Rows)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var name = table[row, roles.Name];
            var entry = entries.Add(
                new Entry
                {
                    Row = row,
                    Name = name,
                    Key = table[row, roles.Id],
                    At = name,
                    Parent = sheet.NestedIn?[row],
                }
            );
            if (sheet.References is null)
            {
                AddUnlessEmpty(entries, new Reference(entry, table[row, roles.Parent]));
                AddUnlessEmpty(entries, new Reference(entry, table[row, roles.Children], IsChild: true));
            }
        }

        foreach (var reference in sheet.References ?? [])
        {
            AddUnlessEmpty(entries, reference);
        }

        return entries;
    }

    private static void AddUnlessEmpty(EntryList entries, Reference reference)
    {
        if (!reference.Target.IsEmpty)
        {
            entries.References.Add(reference);
        }
    }
}
