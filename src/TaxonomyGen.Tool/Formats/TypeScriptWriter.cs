using TaxonomyGen.Api.Export;
using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Writes a TypeScript module with the ids and the names of the generated C#, and with the tree.</summary>
internal sealed class TypeScriptWriter(Tree tree, CodeNames names)
{
    private const long LargestExactNumber = (1L << 53) - 1;

    private readonly StringBuilder _code = new();
    private readonly string _ids = names.ClassName + GeneratedNames.EnumSuffix;
    private readonly List<TaxonomyColumn> _labels = [.. tree.Columns.Where(column => column.Meaning == ColumnMeaning.Label)];
    private readonly bool _idsAreText = tree.Ids.Any(id => id > LargestExactNumber);

    /// <param name="onLoss">Receives a note if the ids are too large to be numbers.</param>
    public string Write(Action<string> onLoss)
    {
        if (_idsAreText)
        {
            onLoss("Some ids are too large for a JavaScript number, so all are strings. Have your API send them as keys.");
        }

        Line(0, "// Written by 'taxonomy export'. Change the taxonomy, and not this file.\n");
        WriteIds();

        // Any reserved word of TypeScript is all in small letters.
        var className = names.ClassName.All(char.IsAsciiLetterLower) ? names.ClassName + "_" : names.ClassName;
        Line(0, $"export const {className} = {{");
        WriteClasses(tree.Top, names.ClassName, depth: 1);
        Line(0, "} as const;\n");
        WriteTree();
        return _code.ToString();
    }

    /// <summary>An object literal takes a plain <c>__proto__</c> for its prototype, but not a computed one.</summary>
    private static string Property(string name) =>
        name.All(char.IsAscii) && name != "__proto__" ? name : $"[{JsonFormat.Literal(name)}]";

    private void WriteIds()
    {
        Line(0, $"export const {_ids} = {{");
        foreach (var node in tree.Nodes)
        {
            WriteComment(node, depth: 1);
            Line(1, $"{Property(names.MemberOf(node))}: {IdOf(node)},");
        }

        Line(0, "} as const;\n");
        Line(0, $"export type {_ids} = (typeof {_ids})[keyof typeof {_ids}];\n");
    }

    // The recursion is as deep as the tree, which validation has limited.
    private void WriteClasses(int parent, string enclosing, int depth)
    {
        foreach (var (node, name) in tree.Children.Segment(parent).Zip(names.ChildrenOf(parent, enclosing)))
        {
            var key = tree.KeyOf(node) is { } text ? $" {GeneratedNames.Key}: {JsonFormat.Literal(text)}," : "";
            WriteComment(node, depth);
            Line(depth, $"{Property(name)}: {{");
            Line(depth + 1, $"{GeneratedNames.Id}: {IdOf(node)},{key}");
            Line(depth + 1, $"{GeneratedNames.Name}: {JsonFormat.Literal(tree.NameOf(node))},");
            Line(depth + 1, $"{GeneratedNames.Path}: {JsonFormat.Literal(tree.PathOf(node))},");
            WriteClasses(node, name, depth + 1);
            Line(depth, "},");
        }
    }

    private void WriteTree()
    {
        var type = names.ClassName + "Node";
        Line(
            0,
            $$"""
            export interface {{type}} {
              readonly id: {{_ids}};
              readonly name: string;
              /** By language tag. */
              readonly labels?: { readonly [language: string]: string | undefined };
              readonly isDeprecated?: true;
              readonly children: readonly {{type}}[];
            }

            export const {{names.ClassName}}Tree: readonly {{type}}[] = [
            """
        );
        WriteNodes(tree.Top, depth: 1);
        Line(0, "];");
    }

    private void WriteNodes(int parent, int depth)
    {
        foreach (var node in tree.Children.Segment(parent))
        {
            var deprecated = tree.IsDeprecated(node) ? " isDeprecated: true," : "";
            var start = $"{{ id: {IdOf(node)}, name: {JsonFormat.Literal(tree.NameOf(node))},{LabelsOf(node)}{deprecated} children: [";
            if (tree.IsLeaf(node))
            {
                Line(depth, start + "] },");
                continue;
            }

            Line(depth, start);
            WriteNodes(node, depth + 1);
            Line(depth, "] },");
        }
    }

    private string LabelsOf(int node)
    {
        var filled = _labels.Where(column => !tree.CellOf(node, column).IsEmpty).DistinctBy(column => column.Language);
        var labels = filled.Select(column => $"\"{column.Language}\": {JsonFormat.Literal(tree.CellOf(node, column).ToString())}").ToList();
        return labels.Count == 0 ? "" : $" labels: {{ {string.Join(", ", labels)} }},";
    }

    /// <summary>A space keeps a name from ending the comment, or from starting a tag in it.</summary>
    private void WriteComment(int node, int depth)
    {
        var path = Escaping.OneLine(tree.PathOf(node)).Replace("*/", "* /").Replace("@", "@ ");
        Line(depth, $"/** {path}{(tree.IsDeprecated(node) ? " @deprecated" : "")} */");
    }

    private string IdOf(int node) => JsonFormat.Literal(_idsAreText ? ValueText.Plain(tree.Ids[node]) : tree.Ids[node]);

    private void Line(int depth, string text) => _code.Append(' ', 2 * depth).Append(text).Append('\n');
}
