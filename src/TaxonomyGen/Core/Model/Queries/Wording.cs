using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model.Queries;

/// <summary>The other words for a node: its synonyms, and its labels in other languages.</summary>
internal static class Wording
{
    public static string[] SynonymsOf(this Tree tree, int node) =>
        ListText.Items(tree.CellOf(node, tree.ColumnFor(ColumnMeaning.Synonyms)).ToString());

    /// <summary>The label for the tag itself, then for ever shorter tags, then for any region of the language; at last the name.</summary>
    public static string LabelOf(this Tree tree, int node, string tag)
    {
        var labels = tree.Columns.Where(column => column.Language is not null && !tree.CellOf(node, column).IsEmpty).ToList();
        while (tag.Length > 0)
        {
            var found = labels.Find(label => label.Language!.Equals(tag, StringComparison.OrdinalIgnoreCase))
                ?? labels.Find(label => label.Language!.StartsWith(tag + "-", StringComparison.OrdinalIgnoreCase));
            if (found is not null)
            {
                return tree.CellOf(node, found).ToString();
            }

            tag = tag[..Math.Max(0, tag.LastIndexOf('-'))];
        }

        return tree.NameOf(node);
    }
}
