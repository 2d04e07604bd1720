using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Api.Export;

/// <summary>Diagrams. Nodes are known by their ids, and names appear only in labels.</summary>
internal static class GraphFormats
{
    // What Mermaid allows unless the page that draws the chart raises it.
    private const int MermaidEdges = 500;
    private const int MermaidCharacters = 50_000;

    public static string Dot(ExportView view) =>
        Lines([
            $"digraph {DotText(view.Options.Name)} {{",
            "  rankdir=LR;",
            "  node [shape=box];",
            .. view.Nodes.Select(node => $"  n{view.IdOf(node)} [label={DotText(view.Tree.NameOf(node))}];"),
            .. view.Links().Select(link => $"  n{view.IdOf(link.Parent)} -> n{view.IdOf(link.Child)};"),
            "}",
        ]);

    public static string Mermaid(ExportView view, Action<string> onLoss)
    {
        var text = Lines([
            "flowchart LR",
            .. view.Nodes.Select(node => $"  n{view.IdOf(node)}[\"{MermaidText(view.Tree.NameOf(node))}\"]"),
            .. view.Links().Select(link => $"  n{view.IdOf(link.Parent)} --> n{view.IdOf(link.Child)}"),
        ]);
        var edges = view.Links().Count();
        if (edges > MermaidEdges || text.Length > MermaidCharacters)
        {
            onLoss(
                $"Mermaid draws at most {MermaidEdges} edges and {Limits.Show(MermaidCharacters)} characters, and this has "
                    + $"{Limits.Show(edges)} and {Limits.Show(text.Length)}. Narrow the tree with --depth or --root, or use dot."
            );
        }

        return text;
    }

    private static string Lines(IEnumerable<string> lines) => string.Join("\n", lines) + "\n";

    private static string DotText(string text) => $"\"{Escaping.Replace(text, EscapeForDot)}\"";

    // Mermaid takes any line with "direction TB" in it for that statement, even inside quotes.
    private static string MermaidText(string text) =>
        Escaping.Replace(text, EscapeForMermaid).Replace("direction", "#100;irection");

    // Graphviz reads HTML entities even in plain labels.
    private static string? EscapeForDot(char c) =>
        c switch
        {
            '"' or '\\' => $"\\{c}",
            '&' => "&amp;",
            '\n' => "\\n",
            < ' ' => " ",
            _ => null,
        };

    // Mermaid reads HTML, Markdown and directives inside labels, so all punctuation is written as entity codes.
    private static string? EscapeForMermaid(char c) =>
        c switch
        {
            < ' ' or '\u2028' or '\u2029' => " ",
            > ' ' and < '\u007F' when !char.IsLetterOrDigit(c) => $"#{(int)c};",
            _ => null,
        };
}
