using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Api.Export;

/// <summary>The CSV formats. Each row has the id, the columns that state the tree, and the values.</summary>
internal static class TableFormats
{
    /// <summary>Versions of the export to try: with the usual separator, and then with a leading one, which cannot be misread.</summary>
    public static IEnumerable<string> Paths(ExportView view)
    {
        view.RefuseSeveralParents("a file of paths");
        var tree = view.Tree;
        return PathSyntaxes(view)
            .Select(syntax =>
                Write(view, view.Nodes, NeedsIds(view), [view.PathColumn], node => [syntax.Join(NamesDownTo(tree, node))])
            );
    }

    public static string Adjacency(ExportView view) =>
        Write(view, view.Nodes, withIds: true, ["parent_id", "name"], node =>
            [string.Join("|", view.Tree.ParentsOf(node).Select(view.IdOf)), view.Tree.NameOf(node)]
        );

    public static string Levels(ExportView view, bool asOutline)
    {
        view.RefuseSeveralParents("level columns");
        var tree = view.Tree;
        var levels = Enumerable.Range(1, Math.Max(2, (int)tree.Depths.DefaultIfEmpty().Max())).ToList();
        var nodes = asOutline ? tree.Nodes : view.Nodes;
        return Write(view, nodes, NeedsIds(view), [.. levels.Select(level => $"level_{level}")], Cells);

        IEnumerable<object?> Cells(int node)
        {
            var lineage = tree.Lineage(node);
            var firstShown = asOutline ? lineage.Length : 1;
            return levels.Select(level =>
                level >= firstShown && level <= lineage.Length ? tree.NameOf(lineage[level - 1]) : null
            );
        }
    }

    public static string NestedSet(ExportView view)
    {
        view.RefuseSeveralParents("a nested set");
        var tree = view.Tree;

        // A nested set is meant for a database, so inherited values are written out.
        return Write(view, view.Nodes, withIds: true, ["parent_id", "name", "lft", "rgh"], Cells, withInherited: true);

        IEnumerable<object?> Cells(int node)
        {
            // Each earlier node has been entered, and all but the ancestors have been left.
            var left = (2 * node) - tree.Depths[node] + 2;
            var right = left + (2 * (tree.Ends[node] - node)) - 1;
            return [view.ParentIdOf(node), tree.NameOf(node), left, right];
        }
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

    private static IEnumerable<PathSyntax> PathSyntaxes(ExportView view)
    {
        var chosen = view.Options.PathSeparator;
        var own = view.Tree.Syntax;
        var plain = chosen is null ? new PathSyntax(own.Spelling) { Prefix = own.Prefix } : new PathSyntax(chosen);
        yield return plain;
        yield return plain with
        {
            Prefix = plain.Spelling,
        };
        if (chosen is null)
        {
            yield return new PathSyntax("|") { Prefix = "|" };
        }
    }

    private static IEnumerable<string> NamesDownTo(Tree tree, int node) => tree.Lineage(node).Select(tree.NameOf);

    private static bool NeedsIds(ExportView view)
    {
        var mayOmit = view.Options.OmitPathIds && view.Options.SerialFloor is null && !view.Tree.HasKeys;
        return !mayOmit || view.Tree.Nodes.Any(node => view.Ids[node] != StableHash.IdOfPath(NamesDownTo(view.Tree, node)));
    }

    private static string Write(
        ExportView view,
        IEnumerable<int> nodes,
        bool withIds,
        string[] headers,
        Func<int, IEnumerable<object?>> cells,
        bool withInherited = false
    )
    {
        var tree = view.Tree;
        var idHeaders = withIds ? view.IdHeaders : [];
        view.RefuseClashes([.. idHeaders, .. headers]);
        var csv = new CsvWriter(view.Options.Delimiter, view.Options.Raw);
        csv.Row([.. idHeaders, .. headers, .. tree.Columns.Select(column => column.Name)]);
        var questions = tree.Columns.Where(column => HeaderText.AsksQuestion(column.Name)).ToHashSet();
        foreach (var node in nodes)
        {
            object?[] ids = [view.Ids[node], tree.KeyOf(node)];
            csv.Row([.. ids.Take(idHeaders.Length), .. cells(node), .. tree.Columns.Select(column => ValueOf(node, column))]);
        }

        return csv.ToString();

        // Under a header such as is_active, 0 and 1 read back as they are, and a loader may need them so.
        object? ValueOf(int node, TaxonomyColumn column)
        {
            var source = withInherited ? tree.SourceOf(node, column) : node;
            var cell = tree.Text[tree.OwnCellOf(source, column)];
            return cell is "0" or "1" && questions.Contains(column) ? cell.ToString() : tree.OwnValueOf(source, column);
        }
    }
}
