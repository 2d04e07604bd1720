using System.Net;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Api.Export;

/// <summary>Fills page.html with the nodes. They are JSON that the page only ever shows as text.</summary>
internal static class HtmlFormat
{
    public static string Write(ExportView view)
    {
        var tree = view.Tree;
        var columns = ArrayOf(tree.Columns.Select(column => JsonFormat.Literal(column.Name)));
        var nodes = string.Join(",\n", tree.Nodes.Select(node => NodeOf(view, node)));
        var data = $"{{\"columns\":{columns},\"roots\":{ChildrenOf(tree, tree.Top)},\"nodes\":[\n{nodes}]}}";

        using var page = new StreamReader(typeof(HtmlFormat).Assembly.GetManifestResourceStream("page.html")!);
        var parts = page.ReadToEnd()
            .Split(["{{data}}"], StringSplitOptions.None)
            .Select(part => part.Replace("{{title}}", WebUtility.HtmlEncode(view.Options.Name)));
        return string.Join(data, parts);
    }

    /// <summary>Ids and values are strings, because JavaScript would round a large number.</summary>
    private static string NodeOf(ExportView view, int node)
    {
        var tree = view.Tree;
        return ArrayOf([
            JsonFormat.Literal(tree.NameOf(node)),
            JsonFormat.Literal(view.IdOf(node)),
            JsonFormat.Literal(view.WritesKeys ? tree.KeyOf(node) : null),
            JsonFormat.Literal(tree.Parents[node]),
            ChildrenOf(tree, node),
            .. tree.Columns.Select(column => JsonFormat.Literal(ValueText.Plain(tree.ValueOf(node, column)))),
        ]);
    }

    private static string ChildrenOf(Tree tree, int node) =>
        ArrayOf(tree.Children.Segment(node).Select(child => JsonFormat.Literal(child)));

    private static string ArrayOf(IEnumerable<string> items) => $"[{string.Join(",", items)}]";
}
