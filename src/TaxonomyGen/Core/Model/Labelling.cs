using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model;

/// <summary>Takes the names of a tree in another language as labels. Nodes are matched by key, and nothing else is taken.</summary>
internal static class Labelling
{
    /// <param name="tree">The tree that gets the labels.</param>
    /// <param name="other">The tree in the other language.</param>
    /// <param name="language">Its tag.</param>
    /// <param name="overwrite">Whether its names replace the labels that the tree has for that tag.</param>
    public static Tree WithLabels(this Tree tree, Tree other, string language, bool overwrite)
    {
        var header = LanguageTags.LabelHeader(language);
        var tag = LanguageTags.OfLabelHeader(header);
        var known = tree.Columns.FirstOrDefault(column => column.Language == tag);
        var width = tree.Columns.Select(column => column.Index + 1).DefaultIfEmpty().Max();
        var position = tree.Columns.Select(column => column.Position).DefaultIfEmpty().Max() + 1;
        var labels = known ?? new TaxonomyColumn(header, position, width, new ColumnFormat(ColumnType.String));

        var text = tree.Text.Copy();
        var table = CopyValues(tree, width + 1);
        foreach (var source in other.Nodes)
        {
            if (MatchOf(tree, other, source) is { } node && (overwrite || table[tree.Rows[node], labels.Index].IsEmpty))
            {
                table[tree.Rows[node]][labels.Index] = text.Add(other.Text[other.Names[source]], tree.Names[node]);
            }
        }

        IReadOnlyList<TaxonomyColumn> columns = known is null ? [.. tree.Columns, labels] : tree.Columns;
        return new Tree(tree.Shape, tree.Content with { Text = text, Table = table, Columns = columns });
    }

    /// <summary>Finds the node that has the same key as a node of the other tree. Retired keys do not match their successors.</summary>
    public static int? MatchOf(Tree tree, Tree other, int source) =>
        other.HasKey(source) && tree.FindId(other.Ids[source]) is { } node && tree.HasRow(node) ? node : null;

    private static Table CopyValues(Tree tree, int width)
    {
        var table = Table.OfSize(tree.Rows.DefaultIfEmpty().Max() + 1, width);
        foreach (var row in tree.Rows.Where(row => row != Tree.None))
        {
            for (var i = 0; i < tree.Columns.Count; i++)
            {
                table[row][tree.Columns[i].Index] = tree.Content.Table[row, tree.Columns[i].Index];
            }
        }

        return table;
    }
}
