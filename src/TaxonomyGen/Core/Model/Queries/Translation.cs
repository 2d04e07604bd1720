using TaxonomyGen.Core.Collections;

namespace TaxonomyGen.Core.Model.Queries;

/// <summary>A tree as one culture sees it: its labels, and the paths, slugs and search that follow from them.</summary>
/// <param name="tree">The nodes.</param>
/// <param name="labels">The columns of labels that suit the culture, the best first.</param>
/// <param name="slugs">The same for the columns of slugs.</param>
internal sealed class Translation(Tree tree, TaxonomyColumn[] labels, TaxonomyColumn[] slugs)
{
    private SlugIndex? _bySlug;
    private SearchIndex? _search;

    /// <summary>A cache key. Cultures that use the same columns have the same key, and so share one set of indexes.</summary>
    public string Key => string.Join(",", labels.Concat(slugs).Select(column => column.Index));

    public SlugIndex BySlug => Volatile.Read(ref _bySlug) ?? Lazily.Publish(ref _bySlug, new SlugIndex(tree, ChooseSlugs()));

    public SearchIndex Search => Volatile.Read(ref _search) ?? Lazily.Publish(ref _search, new SearchIndex(tree, this));

    public static Translation Of(Tree tree, string tag) =>
        new(tree, ColumnsFor(tree, tag, column => column.Language), ColumnsFor(tree, tag, column => column.SlugLanguage));

    public string LabelOf(int node) => FilledAt(node, labels) is { } column ? tree.CellOf(node, column).ToString() : tree.NameOf(node);

    public string PathOf(int node) =>
        Array.Exists(tree.Lineage(node), step => FilledAt(step, labels) is not null)
            ? tree.Syntax.Join(tree.Lineage(node).Select(LabelOf))
            : tree.PathOf(node);

    /// <summary>Finds a node by its address in this culture, or else by a current or former untranslated address.</summary>
    public int? FindAddress(string address) => BySlug.FindPresent(address.Trim('/')) ?? tree.BySlug.Find(address);

    /// <summary>The columns that suit a tag, best first. For de-AT that is de-AT, then de, then any other region of de.</summary>
    private static TaxonomyColumn[] ColumnsFor(Tree tree, string tag, Func<TaxonomyColumn, string?> tagOf)
    {
        List<TaxonomyColumn> found = [];
        for (; tag.Length > 0; tag = tag[..Math.Max(0, tag.LastIndexOf('-'))])
        {
            found.AddRange(tree.Columns.Where(column => tag.Equals(tagOf(column), StringComparison.OrdinalIgnoreCase)));
            found.AddRange(tree.Columns.Where(column => tagOf(column)?.StartsWith(tag + "-", StringComparison.OrdinalIgnoreCase) == true));
        }

        return [.. found.Distinct()];
    }

    private TaxonomyColumn? FilledAt(int node, TaxonomyColumn[] columns) =>
        Array.Find(columns, column => !tree.CellOf(node, column).IsEmpty);

    private string[] ChooseSlugs()
    {
        string[] chosen = [.. tree.Nodes.Select(node => Slugs.InCell(tree, node, FilledAt(node, slugs)) ?? SlugOfLabel(node))];
        Slugs.Separate(tree, chosen, (_, node) => ClaimOf(node));
        return chosen;

        SlugClaim ClaimOf(int node)
        {
            if (FilledAt(node, slugs) is not null)
            {
                return SlugClaim.GivenByUser;
            }

            return chosen[node] == tree.BySlug[node] ? SlugClaim.HadSlug : SlugClaim.None;
        }
    }

    private string SlugOfLabel(int node) =>
        FilledAt(node, labels) is { } column ? Slugs.OfName(tree.CellOf(node, column), tree.Ids[node]) : tree.BySlug[node];
}
