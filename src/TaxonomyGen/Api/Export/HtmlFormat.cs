using System.Net;

namespace TaxonomyGen.Export;

/// <summary>Fills page.html with the nodes. They are JSON that the page only ever shows as text.</summary>
internal static class HtmlFormat
{
    public static string Write(ExportView view)
    {
        var tree = view.Tree;

        // Ids and values are strings, because JavaScript would round a large number.
        var nodes = Enumerable
            .Range(0, tree.Count)
            .Select(node =>
                List([
                    JsonFormat.Literal(tree.NameOf(node)),
                    JsonFormat.Literal(view.IdOf(node)),
                    JsonFormat.Literal(view.WritesKeys ? tree.KeyOf(node) : null),
                    JsonFormat.Literal(tree.Parents[node]),
                    Children(node),
                    .. tree.Columns.Select(column => JsonFormat.Literal(Spellings.Plain(tree.ValueOf(node, column)))),
                ])
            );
        var data =
            $"{{\"columns\":{List(tree.Columns.Select(column => JsonFormat.Literal(column.Name)))},\"roots\":{Children(tree.Count)},\"nodes\":[\n{string.Join(",\n", nodes)}]}}";

        using var page = new StreamReader(typeof(HtmlFormat).Assembly.GetManifestResourceStream("page.html")!);
        var parts = page.ReadToEnd()
            .Split(["{{data}}"], StringSplitOptions.None)
            .Select(part => part.Replace("{{title}}", WebUtility.HtmlEncode(view.Options.Name)));
        return string.Join(data, parts);

        string Children(int node) => List(tree.Children.Segment(node).Select(child => JsonFormat.Literal(child)));

        static string List(IEnumerable<string> items) => $"[{string.Join(",", items)}]";
    }
}
