using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model;

/// <summary>A node's claim to a slug that a sibling also wants, from the weakest to the strongest.</summary>
internal enum SlugClaim
{
    None,
    HadSlug,
    HadAddress,
    GivenByUser,
}

/// <summary>The rules for slugs, and for addresses, which are the slugs from a root down with slashes between them.</summary>
internal static class Slugs
{
    /// <summary>Each node's slug before collisions are resolved.</summary>
    public static string[] Wanted(Tree tree)
    {
        var column = tree.ColumnFor(ColumnMeaning.Slug);
        return [.. tree.Nodes.Select(node => InCell(tree, node, column) ?? OfName(tree.Text[tree.Names[node]], tree.Ids[node]))];
    }

    /// <summary>The last part of a node's <c>slug</c> cell, or null if the cell is empty.</summary>
    public static string? InCell(Tree tree, int node, TaxonomyColumn? column)
    {
        var cell = tree.CellOf(node, column).TrimEnd('/');
        return cell.IsEmpty ? null : cell[(cell.LastIndexOf('/') + 1)..].ToString();
    }

    public static string OfName(ReadOnlySpan<char> name, long id) =>
        PlainWords.Of(name, '-') is { Length: > 0 } slug ? slug : ValueText.Plain(id);

    public static string WithId(string slug, long id) => $"{slug}-{ValueText.Plain(id)}";

    /// <summary>The address that the names of a path in <see cref="PathSyntax.Default"/> give by themselves.</summary>
    public static string AddressOfPath(string path) =>
        string.Join("/", PathSyntax.Default.Split(path).Select(name => PlainWords.Of(name, '-')));

    public static string AddressOf(Tree tree, string[] slugs, int node) =>
        string.Join("/", tree.Lineage(node).Select(step => slugs[step]));

    public static string LastOf(string address) => address[(address.LastIndexOf('/') + 1)..];

    /// <summary>Normalises a slug or an address for comparison: percent-decoded, in form NFC and in lower case.</summary>
    public static string Key(string text) =>
        UnicodeForms.Compose(text.Contains('%') ? Uri.UnescapeDataString(text) : text).ToLowerInvariant();

    /// <summary>
    /// Makes the slugs of siblings unique by adding id suffixes. A node keeps its plain slug only if its claim is stronger than all others.
    /// In a tie every node gets a suffix, so that the order of the rows does not matter.
    /// </summary>
    /// <param name="tree">The nodes.</param>
    /// <param name="slugs">The slug of each node, which is changed in place.</param>
    /// <param name="claimOf">Takes a parent and a node, and returns the node's claim under that parent.</param>
    public static void Separate(Tree tree, string[] slugs, Func<int, int, SlugClaim> claimOf)
    {
        while (tree.Nodes.Append(tree.Top).SelectMany(Losers).ToHashSet() is { Count: > 0 } losers)
        {
            foreach (var node in losers)
            {
                slugs[node] = WithId(slugs[node], tree.Ids[node]);
            }
        }

        IEnumerable<int> Losers(int parent)
        {
            var collisions = tree.Children.Segment(parent).GroupBy(node => Key(slugs[node])).Where(same => same.Count() > 1);
            foreach (var rivals in collisions)
            {
                var keeper = rivals.GroupBy(node => claimOf(parent, node)).OrderBy(claim => claim.Key).Last().OnlyOrNull();
                foreach (var loser in rivals.Where(node => node != keeper))
                {
                    yield return loser;
                }
            }
        }
    }
}
