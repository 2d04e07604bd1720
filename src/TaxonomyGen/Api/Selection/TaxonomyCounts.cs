using TaxonomyGen.Core.Model.Queries;

namespace TaxonomyGen;

/// <summary>Counts items by category.</summary>
public static class TaxonomyCounts
{
    /// <summary>The number of items at or under each node. An item counts once for an ancestor, however many routes lead there.</summary>
    /// <remarks>A retired id counts in the branches whose <see cref="TaxonomyNode{TId}.SubtreeIds"/> have it.</remarks>
    /// <param name="taxonomy">The nodes.</param>
    /// <param name="counts">The number of items that each node has itself, as a <c>GROUP BY</c> gives it.</param>
    /// <exception cref="KeyNotFoundException">One of the ids is neither in use nor retired.</exception>
    public static IReadOnlyDictionary<TId, long> RollUp<TId>(
        this Taxonomy<TId> taxonomy,
        IEnumerable<KeyValuePair<TId, int>> counts
    )
        where TId : struct
    {
        ArgumentNullException.ThrowIfNull(taxonomy);
        ArgumentNullException.ThrowIfNull(counts);
        var totals = new long[taxonomy.Count];
        foreach (var count in counts)
        {
            var branches = taxonomy.IsRetired(count.Key)
                ? taxonomy.Tree.BranchesOf(TypedIds.ToNumber(count.Key))
                : taxonomy.Tree.SelfAndAbove(taxonomy[count.Key].Index);
            foreach (var node in branches)
            {
                totals[node] += count.Value;
            }
        }

        return taxonomy.ToDictionary(node => node.Id, node => totals[node.Index]);
    }
}
