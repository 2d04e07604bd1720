using TaxonomyGen.Api.Comparison;

namespace TaxonomyGen;

/// <summary>What a merge does with a node that both taxonomies have.</summary>
public enum TaxonomyMergeMode
{
    /// <summary>It stays as it is.</summary>
    Keep,

    /// <summary>It takes the other's name and parents, and the values that the other has.</summary>
    Update,

    /// <summary>It takes the other's name, parents and values, and loses the values that the other lacks.</summary>
    Replace,
}

/// <summary>
/// Compares and merges taxonomies, whatever their layouts. Nodes are matched by id, and otherwise by their names from the root
/// down.
/// </summary>
public static class TaxonomyComparison
{
    /// <summary>
    /// The differences from this taxonomy to a newer one; none if they are equivalent. Values are compared as values, and the order of rows
    /// is ignored. The nodes that are left are matched as a lock's proposal would match them.
    /// </summary>
    public static IReadOnlyList<TaxonomyChange> Compare<TOldId, TNewId>(this Taxonomy<TOldId> older, Taxonomy<TNewId> newer)
        where TOldId : struct
        where TNewId : struct
    {
        ArgumentNullException.ThrowIfNull(older);
        ArgumentNullException.ThrowIfNull(newer);
        return new ChangeFinder(older.Tree, newer.Tree).Find();
    }

    /// <summary>This taxonomy with the nodes of another. No node is removed, and every node that was here keeps its id.</summary>
    /// <param name="target">The taxonomy to start from.</param>
    /// <param name="source">The nodes to add or to take over.</param>
    /// <param name="mode">What to do with a node that both have.</param>
    /// <param name="options">The rules that the result must keep to, and the diagnostics to allow.</param>
    /// <exception cref="TaxonomyException">The result has errors, such as two siblings with one name.</exception>
    public static Taxonomy Merge<TTargetId, TSourceId>(
        this Taxonomy<TTargetId> target,
        Taxonomy<TSourceId> source,
        TaxonomyMergeMode mode,
        TaxonomyOptions? options = null
    )
        where TTargetId : struct
        where TSourceId : struct
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(source);
        return new TreeMerger(target.Tree, source.Tree, mode).Merge().Build(options);
    }
}
