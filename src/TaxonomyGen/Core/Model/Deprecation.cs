using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model;

/// <summary>The nodes that are being phased out: those that <c>DeprecatedColumn</c> marks, and their branches.</summary>
internal static class Deprecation
{
    public static bool IsDeprecated(this Tree tree, int node) => tree.DeprecatedBy(node) is not null;

    /// <summary>The nearest node on the canonical path that is marked, which may be the node itself.</summary>
    public static int? DeprecatedBy(this Tree tree, int node)
    {
        if (tree.DeprecatedColumn is not { } column)
        {
            return null;
        }

        for (int? at = node; at is not null; at = tree.InheritsFrom(at.Value, column))
        {
            var cell = tree.Text[tree.OwnCellOf(at.Value, column)];
            if (!ValueText.IsNothing(cell) && ValueText.Flag(cell) != false)
            {
                return at;
            }
        }

        return null;
    }

    /// <summary>The deprecation message: the cell's text, or a default if the cell only says "true". Null if not deprecated.</summary>
    public static string? DeprecationOf(this Tree tree, int node)
    {
        if (tree.DeprecatedBy(node) is not { } marked)
        {
            return null;
        }

        var cell = tree.Text[tree.OwnCellOf(marked, tree.DeprecatedColumn!)];
        return ValueText.Flag(cell) is null ? cell.ToString() : $"{Quote.Of(tree.PathOf(marked))} is being phased out.";
    }
}
