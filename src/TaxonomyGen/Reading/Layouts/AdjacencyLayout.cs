namespace TaxonomyGen.Layouts;

/// <summary>Each row names its parents or its children, by key, by name or by path.</summary>
internal static class AdjacencyLayout
{
    public static void Read(ReadContext context, Sheet sheet, EntryList entries)
    {
        var (table, roles) = (sheet.Table, sheet.Roles);
        var targets = new ReferenceTargets(context, sheet);
        if (targets.PathSyntax is { } syntax)
        {
            ReadParentPaths(context, sheet, entries, syntax);
            return;
        }

        var handle = targets.Column;
        roles.Id = roles.Id < 0 && handle != roles.Name && sheet.HandleColumn < 0 ? handle : roles.Id;
        entries.Handle =
            handle == roles.Id
                ? null
                : entry => entries[entry].Kind == EntryKind.Implied ? entries[entry].Name : table[entries[entry].Row, handle];
        var hasRootRow = sheet.References is null ? roles.Parent < 0 : !sheet.ParentsMayLackRows;
        foreach (var row in sheet.Rows)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var entry = entries.Add(row, table[row, roles.Name], table[row, roles.Id], sheet.NestedIn?[row] ?? -1);
            if (sheet.References is null)
            {
                hasRootRow = hasRootRow || ReferenceText.MeansNone(context.Text[table[row, roles.Parent]]);
                Refer(new Reference(entry, table[row, roles.Parent]));
                Refer(new Reference(entry, table[row, roles.Children], IsChild: true));
            }
        }

        sheet.References?.ForEach(Refer);

        // Pairs of parent and child names have no way to give a root a row.
        entries.ParentsMayLackRows = !hasRootRow && handle == roles.Name;

        void Refer(Reference reference)
        {
            if (!reference.Target.IsEmpty)
            {
                entries.References.Add(reference);
            }
        }
    }

    private static void ReadParentPaths(ReadContext context, Sheet sheet, EntryList entries, PathSyntax syntax)
    {
        var (table, roles) = (sheet.Table, sheet.Roles);
        var steps = new Buffer<Cell>();
        entries.Syntax = syntax;
        foreach (var row in sheet.Rows)
        {
            var (parent, name) = (table[row, roles.Parent], table[row, roles.Name]);
            steps.Truncate(0);
            if (!parent.IsEmpty && !Spellings.IsFiller(context.Text[parent]) && !context.Text[parent].SequenceEqual(syntax.Token))
            {
                syntax.Split(context.Text, parent, steps);
            }

            steps.Add(name);
            entries.Add(
                new Entry
                {
                    Row = row,
                    Key = table[row, roles.Id],
                    At = name.IsEmpty || parent.IsEmpty ? name : parent,
                },
                steps.Span,
                EntryKind.Missing
            );
        }
    }
}
