using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model.Queries;

/// <summary>The other words for a node: its synonyms.</summary>
internal static class Wording
{
    public static string[] SynonymsOf(this Tree tree, int node) =>
        ListText.Items(tree.CellOf(node, tree.ColumnFor(ColumnMeaning.Synonyms)).ToString());
}
