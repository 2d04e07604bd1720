namespace TaxonomyGen.Layouts;

/// <summary>A column of whole paths: <c>Kitchen &gt; Pans</c>.</summary>
internal static class PathLayout
{
    public static void Read(ReadContext context, Sheet sheet, EntryList entries)
    {
        var (table, roles) = (sheet.Table, sheet.Roles);
        var syntax = entries.Syntax =
            new SeparatorDetector(context, sheet.FilledCells(roles.Path)).Detect() ?? PathSyntax.Default;
        var splitter = new PathSplitter(context.Text, syntax);
        var namesApart = false;
        if (roles.Name >= 0)
        {
            // A name column repeats the end of the path, or completes a path that stops at the parent, or names a path of ids.
            var repeats = 2 * CountEndingWith(roles.Name) > sheet.Rows.Length;
            if (
                !repeats
                && context.Options.PathColumn is null
                && sheet.Rows.Any(row => table[row, roles.Path].IsEmpty && !table[row, roles.Name].IsEmpty)
            )
            {
                (roles.Layout, roles.Parent, roles.Path) = (TaxonomyLayout.Adjacency, roles.Path, -1);
                AdjacencyLayout.Read(context, sheet, entries);
                return;
            }

            namesApart =
                !repeats && (context.Options.NameColumn is not null || 2 * CountEndingWith(roles.Id) > sheet.Rows.Length);
            roles.Name = repeats || namesApart ? roles.Name : -1;
        }

        foreach (var row in sheet.Rows)
        {
            var path = table[row, roles.Path];
            entries.Add(
                new Entry
                {
                    Row = row,
                    Key = table[row, roles.Id],
                    Path = path,
                    At = path,
                },
                Split(row),
                EntryKind.Missing
            );
        }

        for (var i = 0; i < entries.Count && roles.Name >= 0; i++)
        {
            if (entries[i].Kind == EntryKind.Stated && table[entries[i].Row, roles.Name] is { IsEmpty: false } name)
            {
                entries[i].Name = namesApart ? name : entries[i].Name;
                ColumnAgreement.CheckName(context, name, entries[i].Name, "path");
            }
        }

        Span<Cell> Split(int row) => splitter.Split(table[row, roles.Path]);

        int CountEndingWith(int column) =>
            sheet.Rows.Count(row => Split(row) is [.., var last] && context.Text.Same(last, table[row, column]));
    }
}
