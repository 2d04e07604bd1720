namespace TaxonomyGen.Export;

/// <summary>The CSV formats. Each row has the id, the columns that state the tree, and the values.</summary>
internal static class TableFormats
{
    /// <summary>The paths in the chosen or the tree's own spelling; then with a leading separator, which no reader can mistake.</summary>
    public static IEnumerable<string> Paths(ExportView view)
    {
        view.RefuseSeveralParents("a file of paths");
        var (tree, chosen) = (view.Tree, view.Options.PathSeparator);
        var own = new PathSyntax(chosen ?? tree.Syntax.Spelling) { Prefix = chosen is null ? tree.Syntax.Prefix : "" };
        return new[]
        {
            own,
            own with
            {
                Prefix = own.Spelling,
            },
            chosen is null
                ? new PathSyntax("|") { Prefix = "|" }
                : own,
        }.Select(syntax =>
            Write(
                view,
                view.Nodes,
                NeedsIds(view),
                [view.Options.PathColumn],
                node => [syntax.Join(tree.Lineage(node).Select(tree.NameOf))]
            )
        );
    }

    public static string Adjacency(ExportView view) =>
        Write(
            view,
            view.Nodes,
            withIds: true,
            ["parent_id", "name"],
            node => [string.Join("|", view.Tree.ParentsOf(node).Select(view.IdOf)), view.Tree.NameOf(node)]
        );

    public static string Levels(ExportView view, bool asOutline)
    {
        view.RefuseSeveralParents("level columns");
        var tree = view.Tree;
        var levels = Enumerable.Range(1, Math.Max(2, (int)tree.Depths.DefaultIfEmpty().Max())).ToList();
        return Write(
            view,
            asOutline ? Enumerable.Range(0, tree.Count) : view.Nodes,
            NeedsIds(view),
            [.. levels.Select(level => $"level_{level}")],
            node =>
            {
                var lineage = tree.Lineage(node);
                return levels.Select(level =>
                    level == lineage.Length || (level < lineage.Length && !asOutline) ? tree.NameOf(lineage[level - 1]) : null
                );
            }
        );
    }

    public static string NestedSet(ExportView view)
    {
        view.RefuseSeveralParents("a nested set");
        var tree = view.Tree;
        return Write(
            view,
            view.Nodes,
            withIds: true,
            ["parent_id", "name", "lft", "rgh"],
            node =>
            {
                // Each earlier node has been entered, and all but the ancestors have been left.
                var left = (2 * node) - tree.Depths[node] + 2;
                return
                [
                    tree.Parents[node] < 0 ? null : view.IdOf(tree.Parents[node]),
                    tree.NameOf(node),
                    left,
                    left + (2 * (tree.Ends[node] - node)) - 1,
                ];
            }
        );
    }

    public static string Closure(ExportView view)
    {
        var csv = new CsvWriter(view.Options.Delimiter);
        csv.Row(["ancestor_id", "descendant_id", "depth"]);
        foreach (var (ancestor, descendant, distance) in view.Closure())
        {
            csv.Row([view.Ids[ancestor], view.Ids[descendant], distance]);
        }

        return csv.ToString();
    }

    private static bool NeedsIds(ExportView view) =>
        !view.Options.OmitPathIds
        || view.Options.SerialFloor is not null
        || view.Tree.HasKeys
        || Enumerable
            .Range(0, view.Tree.Count)
            .Any(node => view.Ids[node] != StableHash.IdOfPath(view.Tree.Lineage(node).Select(view.Tree.NameOf)));

    private static string Write(
        ExportView view,
        IEnumerable<int> nodes,
        bool withIds,
        string[] headers,
        Func<int, IEnumerable<object?>> cells
    )
    {
        var tree = view.Tree;
        var idColumns =
            !withIds ? 0
            : view.WritesKeys ? 2
            : 1;
        headers = [.. new List<string> { "id", "key" }.Take(idColumns), .. headers];
        view.RefuseClashes(headers);
        var csv = new CsvWriter(view.Options.Delimiter, view.Options.Raw);
        csv.Row(headers.Concat(tree.Columns.Select(column => column.Name)));
        var keepsDigits = tree.Columns.Select(column => HeaderText.AsksQuestion(column.Name)).ToList();
        foreach (var node in nodes)
        {
            var values = tree.Columns.Select(
                (column, i) =>
                    keepsDigits[i] && tree.CellOf(node, column) is "0" or "1"
                        ? tree.CellOf(node, column).ToString()
                        : tree.ValueOf(node, column)
            );
            csv.Row(
                new object?[] { view.Ids[node], tree.KeyOf(node) }
                    .Take(idColumns)
                    .Concat(cells(node))
                    .Concat(values)
            );
        }

        return csv.ToString();
    }
}
