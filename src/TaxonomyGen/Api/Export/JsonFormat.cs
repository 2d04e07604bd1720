namespace TaxonomyGen.Export;

/// <summary>Nested objects, one to a line. A node with several parents cannot be nested, so then the array is flat.</summary>
internal static class JsonFormat
{
    public static string Write(ExportView view)
    {
        var tree = view.Tree;
        var isFlat = tree.AllParents is not null;
        view.RefuseClashes([
            "id",
            "name",
            isFlat ? "parent_ids" : "children",
            .. view.WritesKeys ? ["key"] : Array.Empty<string>(),
        ]);
        var json = new StringBuilder();
        WriteArray(isFlat ? view.Nodes : tree.Children.Segment(tree.Count), depth: 1);
        return json.Append('\n').ToString();

        void WriteArray(IReadOnlyList<int> nodes, int depth)
        {
            json.Append('[');
            for (var i = 0; i < nodes.Count; i++)
            {
                var node = nodes[i];
                json.Append(i == 0 ? "\n" : ",\n").Append(' ', 2 * depth).Append("{\"id\": ").Append(view.IdOf(node));
                Property("key", view.WritesKeys ? tree.KeyOf(node) : null);
                Property("name", tree.NameOf(node));
                foreach (var column in tree.Columns)
                {
                    // The first node names every column, so that their order is kept and an empty one is not lost.
                    Property(column.Name, tree.ValueOf(node, column), always: depth == 1 && i == 0);
                }

                if (isFlat)
                {
                    json.Append(", \"parent_ids\": [")
                        .Append(string.Join(", ", tree.ParentsOf(node).Select(view.IdOf)))
                        .Append(']');
                }
                else
                {
                    json.Append(", \"children\": ");
                    WriteArray(tree.Children.Segment(node), depth + 1);
                }

                json.Append('}');
            }

            if (nodes.Count > 0)
            {
                json.Append('\n').Append(' ', 2 * (depth - 1));
            }

            json.Append(']');
        }

        void Property(string name, object? value, bool always = false)
        {
            if (value is not null || always)
            {
                json.Append(", ").Append(Literal(name)).Append(": ").Append(Literal(value));
            }
        }
    }

    /// <summary>A value as JSON. System.Text.Json is not there on every target.</summary>
    public static string Literal(object? value) =>
        value is not string text
            ? Spellings.Plain(value) ?? "null"
            : $"\"{Escaping.Replace(text, static c => c switch
    {
        '"' or '\\' => $"\\{c}",
        '\n' => "\\n",

        // Normalising the file would join a bare accent with the last letter of an escape.
        < ' ' or '<' or (>= '\u0300' and <= '\u036F') or '\u2028' or '\u2029' => $"\\u{(int)c:X4}",
        _ => null,
    })}\"";
}
