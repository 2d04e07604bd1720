using TaxonomyGen.Tool.Input;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Verbs;

internal sealed class TreeVerb : Verb
{
    private readonly Argument<string> _file = FileArgument();

    public TreeVerb()
        : base(
            "tree",
            "Show the tree, with the number of descendants behind each name.",
            "tree products.csv --depth 2",
            "tree products.csv --root \"Kitchen > Pans\""
        ) => Takes(_file);

    protected override ExitCode Run(VerbOutput output)
    {
        // The depth only limits what is shown, so that the counts still say what is below.
        var items = Items(_file);
        var depths = items.ToDictionary(item => item, item => item.Options.Depth);
        foreach (var item in items.Where(item => item.Options.Depth > 0))
        {
            item.Options.Depth = null;
        }

        ForEach(output, [.. Document.ReadTaxonomies(items).Select(document => document.Valid())], ShowRoots);
        return ExitCode.Fine;

        void ShowRoots(Document document)
        {
            foreach (var root in document.Taxonomy.Roots)
            {
                Show(output, root, lead: "", childLead: "", depths[document.Item] ?? int.MaxValue);
            }
        }
    }

    private static void Show(VerbOutput output, TaxonomyNode<long> node, string lead, string childLead, int levels)
    {
        output.Line(
            (lead, "dim"),
            (node.Name, lead.Length == 0 ? "bold" : null),
            (node.IsLeaf ? "" : $" ({node.DescendantCount():N0})", "dim"),
            (node.IsDeprecated ? " [deprecated]" : "", "dim")
        );
        var children = levels > 1 ? node.Children : [];
        for (var i = 0; i < children.Count; i++)
        {
            var isLast = i == children.Count - 1;
            Show(output, children[i], childLead + (isLast ? "└── " : "├── "), childLead + (isLast ? "    " : "│   "), levels - 1);
        }
    }
}
