using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>Each row names its parents or its children, by key or by name, or is nested in its parent.</summary>
/// <param name="context">The read.</param>
/// <param name="sheet">The rows.</param>
/// <param name="handleColumn">The column whose values the references are.</param>
internal sealed class AdjacencyReader(ReadContext context, Sheet sheet, int handleColumn)
{
    private readonly ColumnRoles _roles = sheet.Roles;

    /// <summary>Whether a parent that has no row is a root instead of a fault.</summary>
    public bool ParentsMayLackRows { get; init; }

    /// <summary>Whether a parent is given with its ancestors, as in <c>1/4/9</c>, of which only the last counts.</summary>
    public bool HasChains { get; init; }

    public EntryList Read()
    {
        var entries = new EntryList(context.Text, sheet.Rows.Length, sheet.Syntax)
        {
            HandleOfRow = handleColumn == _roles.Id ? null : row => sheet.Table[row, handleColumn],
            ParentsMayLackRows = ParentsMayLackRows,
        };
        foreach (var row in sheet.Rows)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var name = sheet.Table[row, _roles.Name];
            var entry = entries.Add(new Entry(row, name) { Name = name, Key = sheet.KeyAt(row, _roles.Id) });
            if (sheet.References is null)
            {
                AddUnlessEmpty(entries, new Reference(entry, ParentOf(row)));
                AddUnlessEmpty(entries, new Reference(entry, sheet.Table[row, _roles.Children], IsChild: true));
            }
        }

        if (sheet.References is not null)
        {
            AddLinksOfSource(entries, sheet.References);
        }

        return entries;
    }

    /// <summary>Adds the links that the source has already found, as in JSON. <c>Where</c> may have removed some of their rows.</summary>
    private void AddLinksOfSource(EntryList entries, IEnumerable<Reference> references)
    {
        foreach (var entry in entries.All.Where(entry => sheet.NestedIn?[sheet.Rows[entry]] is not null))
        {
            var (name, parentRow) = (entries[entry].Name, sheet.NestedIn![sheet.Rows[entry]]!.Value);
            entries[entry].Parent = EntryOf(parentRow);
            if (entries[entry].Parent is null)
            {
                context.Report(Fault.Orphan, name, () =>
                    $"{context.Quoted(name)} is inside {context.Quoted(sheet.Table[parentRow, _roles.Name])}, "
                    + $"which {context.OptionText("Where")} leaves out. Leave it out too, "
                    + $"or set {context.Allow(Fault.Orphan)} to make it a root."
                );
            }
        }

        foreach (var reference in references)
        {
            if (EntryOf(reference.Entry) is { } entry)
            {
                AddUnlessEmpty(entries, reference with { Entry = entry });
            }
        }
    }

    private int? EntryOf(int row) => Array.BinarySearch(sheet.Rows, row) is >= 0 and var entry ? entry : null;

    private Cell ParentOf(int row)
    {
        var parent = sheet.KeyAt(row, _roles.Parent);
        return HasChains && KeyVariants.LastOfChain(context.Text, parent) is { IsEmpty: false } last ? last : parent;
    }

    private static void AddUnlessEmpty(EntryList entries, Reference reference)
    {
        if (!reference.Target.IsEmpty)
        {
            entries.References.Add(reference);
        }
    }
}
