using System.Text.Json;

namespace TaxonomyGen.Tests;

/// <summary>Writes a tree in each layout, without any of the product's code.</summary>
internal static class LayoutWriters
{
    public static IEnumerable<(string File, string Text, string[] Options)> All(RandomTree tree, char delimiter, string lineEnd)
    {
        var nodes = tree.Preorder().ToList();
        var depth = Math.Max(2, nodes.Max(node => tree.Lineage(node).Length));
        object[] levelHeaders = [.. Enumerable.Range(1, depth).Select(level => $"Level {level}")];

        // Where no path has a second step, nothing says that a slash in a name is not the separator.
        string[] separator = tree.Parents.All(parents => parents.Length == 0) ? ["PathSeparator= > "] : [];
        yield return Table(["id", "path"], node => [RandomTree.IdOf(node), string.Join(" > ", Names(node))], separator);
        yield return Table(["path", "note"], node => ["|" + string.Join("|", Names(node)), ""]);
        yield return ("t.csv", RandomTree.Csv(tree.AdjacencyRows().Prepend(["id", "parent_id", "name"]), delimiter, lineEnd), []);
        yield return Table(["name", "parent_path"], node => [tree.Names[node], string.Join(" > ", Names(node).SkipLast(1))]);
        yield return Table(["id", "name", "children"], node => [RandomTree.IdOf(node), tree.Names[node], string.Join(",", tree.Children(node).Select(RandomTree.IdOf))]);
        yield return Table(levelHeaders, node => Padded(Names(node)));
        yield return Table(levelHeaders, node => Padded([.. Names(node).Skip(1).Select(_ => ""), tree.Names[node]]));
        yield return Table(["code", "title"], node => [string.Join(".", tree.Lineage(node).Select(step => $"{RandomTree.IdOf(step)}1")), tree.Names[node]], "Layout=codes");
        yield return Table(["code", "title"], node => [string.Concat(tree.Lineage(node).Select(step => $"{RandomTree.IdOf(step)}1")), tree.Names[node]], "Layout=codes");
        yield return Lines(node => $"{RandomTree.IdOf(node)} - {string.Join(" > ", Names(node))}", separator);
        yield return Lines(node => new string(' ', 2 * (Names(node).Length - 1)) + tree.Names[node], "Layout=outline");
        yield return Json(tree.Children(-1).Select(Nested));
        yield return Json(tree.Nodes.Select(node => new { id = node, name = tree.Names[node], child_ids = tree.Children(node) }));
        yield return Json(new
        {
            nodes = tree.Nodes.Select(node => new { id = node, name = tree.Names[node] }),
            edges = tree.Nodes.SelectMany(node => tree.Parents[node].Select(parent => new { from = parent, to = node })),
        });
        yield return Json(new
        {
            topLevel = tree.Children(-1).Select(node => $"k{node}"),
            taxonomyItems = tree.Nodes.ToDictionary(node => $"k{node}", node => new { name = tree.Names[node], children = tree.Children(node).Select(child => $"k{child}") }),
        });

        string[] Names(int node) => [.. tree.Lineage(node).Select(step => tree.Names[step])];

        object[] Padded(string[] names) => [.. names, .. Enumerable.Repeat("", depth - names.Length)];

        object Nested(int node) => new { name = tree.Names[node], children = tree.Children(node).Select(Nested) };

        (string, string, string[]) Table(object[] header, Func<int, object[]> row, params string[] options) =>
            ("t.csv", RandomTree.Csv(nodes.Select(row).Prepend(header), delimiter, lineEnd), options);

        (string, string, string[]) Lines(Func<int, string> line, params string[] options) => ("t.txt", string.Concat(nodes.Select(node => line(node) + lineEnd)), options);

        static (string, string, string[]) Json(object value) => ("t.json", JsonSerializer.Serialize(value), []);
    }
}
