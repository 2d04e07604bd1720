using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Api.Export;

/// <summary>Nested objects, one to a line. A node with several parents cannot be nested, so then the array is flat.</summary>
internal sealed class JsonFormat(ExportView view)
{
    private readonly Tree _tree = view.Tree;
    private readonly bool _isFlat = view.Tree.HasSeveralParents;
    private readonly StringBuilder _json = new();

    /// <summary>A value as JSON. System.Text.Json is not there on every target.</summary>
    public static string Literal(object? value) =>
        value switch
        {
            string or DateTime => $"\"{Escaping.Replace(ValueText.Plain(value), Escape)}\"",
            ListValue items => $"[{string.Join(", ", items.Select(Literal))}]",
            _ => ValueText.Plain(value) ?? "null",
        };

    public string Write()
    {
        view.RefuseClashes([.. view.IdHeaders, "name", _isFlat ? "parent_ids" : "children"]);
        WriteArray(_isFlat ? view.Nodes : _tree.Children.Segment(_tree.Top), depth: 0);
        return _json.Append('\n').ToString();
    }

    private static string? Escape(char c) =>
        c switch
        {
            '"' or '\\' => $"\\{c}",
            '\n' => "\\n",

            // Normalising the file would join a bare accent with the last letter of an escape.
            < ' ' or '<' or (>= '\u0300' and <= '\u036F') or '\u2028' or '\u2029' => $"\\u{(int)c:X4}",
            _ => null,
        };

    private void WriteArray(IReadOnlyList<int> nodes, int depth)
    {
        _json.Append('[');
        for (var i = 0; i < nodes.Count; i++)
        {
            _json.Append(i == 0 ? "\n" : ",\n");
            WriteNode(nodes[i], depth + 1, isFirst: depth == 0 && i == 0);
        }

        if (nodes.Count > 0)
        {
            _json.Append('\n').Append(' ', 2 * depth);
        }

        _json.Append(']');
    }

    private void WriteNode(int node, int depth, bool isFirst)
    {
        _json.Append(' ', 2 * depth).Append("{\"id\": ").Append(view.IdOf(node));
        if (view.WritesKeys && _tree.KeyOf(node) is { } key)
        {
            WriteName("key").Append(Literal(key));
        }

        WriteName("name").Append(Literal(_tree.NameOf(node)));
        foreach (var column in _tree.Columns)
        {
            // The first node names every column, so that their order is kept and an empty one is not lost.
            var value = _tree.OwnValueOf(node, column);
            if (value is not null || isFirst)
            {
                WriteName(column.Name).Append(Literal(value));
            }
        }

        if (_isFlat)
        {
            WriteName("parent_ids").Append('[').Append(string.Join(", ", _tree.ParentsOf(node).Select(view.IdOf))).Append(']');
        }
        else
        {
            WriteName("children");
            WriteArray(_tree.Children.Segment(node), depth);
        }

        _json.Append('}');
    }

    private StringBuilder WriteName(string name) => _json.Append(", ").Append(Literal(name)).Append(": ");
}
