using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model;

/// <summary>A node's cells and values: its own, or in an inherited column those of the nearest ancestor that has a value.</summary>
internal static class NodeValues
{
    public static object? ValueOf(this Tree tree, int node, TaxonomyColumn column) =>
        tree.OwnValueOf(tree.SourceOf(node, column), column);

    public static object? ValueForProgram(this Tree tree, int node, TaxonomyColumn column) =>
        column.Format.ForProgram(tree.ValueOf(node, column));

    public static object? ValueForCode(this Tree tree, int node, TaxonomyColumn column) =>
        column.Format.ForCode(tree.ValueOf(node, column));

    /// <summary>The text of a node's value. A column that the tree does not have is empty.</summary>
    public static ReadOnlySpan<char> CellOf(this Tree tree, int node, TaxonomyColumn? column) =>
        column is null ? [] : tree.Text[tree.OwnCellOf(tree.SourceOf(node, column), column)];

    public static string[] SynonymsOf(this Tree tree, int node) =>
        ListText.Items(tree.CellOf(node, tree.ColumnFor(ColumnMeaning.Synonyms)).ToString());

    /// <summary>The synonyms that differ from the node's name and from each other.</summary>
    public static IEnumerable<string> OtherNamesOf(this Tree tree, int node) => tree.SynonymsOf(node).Except([tree.NameOf(node)]);

    /// <summary>The value in the node's own cell, without inheritance. An export writes this value.</summary>
    public static object? OwnValueOf(this Tree tree, int node, TaxonomyColumn column) =>
        column.Format.Read(tree.Text[tree.OwnCellOf(node, column)]);

    public static Cell OwnCellOf(this Tree tree, int node, TaxonomyColumn column)
    {
        if (tree.Content.CellsFromAbove?.TryGetValue((node, column.Index), out var fromAbove) == true)
        {
            return fromAbove;
        }

        return tree.HasRow(node) ? tree.Content.Table[tree.Rows[node], column.Index] : default;
    }

    /// <summary>The node whose cell supplies a node's value: the node itself, or the ancestor that it inherits from.</summary>
    public static int SourceOf(this Tree tree, int node, TaxonomyColumn column)
    {
        while (column.Format.IsInherited && tree.OwnValueOf(node, column) is null && tree.InheritsFrom(node, column) is { } parent)
        {
            node = parent;
        }

        return node;
    }

    /// <summary>The parent to inherit from. It is null if <c>Root</c> or <c>Depth</c> has removed the canonical parent.</summary>
    public static int? InheritsFrom(this Tree tree, int node, TaxonomyColumn column) =>
        tree.Content.CellsFromAbove?.ContainsKey((node, column.Index)) == true ? null : tree.ParentOf(node);
}
