using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Paths;

namespace TaxonomyGen.Reading.TreeBuilding;

/// <summary>Cuts what the lock knows down to the part that concerns a cut tree.</summary>
/// <param name="whole">The whole tree.</param>
/// <param name="cut">The cut tree, which still has the history of the whole.</param>
/// <param name="root">The node of the whole tree that <c>Root</c> names, if it is set.</param>
/// <param name="maxDepth">The number of levels that are kept.</param>
internal sealed class HistoryCutter(Tree whole, Tree cut, int? root, int maxDepth)
{
    private readonly History _history = whole.History;

    public TreeContent Cut()
    {
        var ids = KeptIds();

        // All former holders of a path are kept, because a path that two nodes have had must lead to neither.
        var paths = _history.FormerPaths.Where(former => ids.Contains(former.Id)).Select(former => former.Path).ToHashSet();
        var history = new History(
            _history.Retired.Where(retired => ids.Contains(retired.Id)),
            _history.FormerPaths.Where(former => paths.Contains(former.Path)),
            _history.Splits.Where(split => ids.Contains(split.Id))
        );
        return cut.Content with { History = history, Addresses = CutAddresses(ids) };
    }

    /// <summary>The ids of the cut tree, and the retired ids that were once inside it or that lead into it.</summary>
    private HashSet<long> KeptIds()
    {
        var present = root is { } node ? PathSyntax.Default.Join(whole.Lineage(node).Select(whole.NameOf)) : "";
        var rootPaths = OfRoot(_history.FormerPaths).Append(present).ToHashSet();
        var wasInside = _history.FormerPaths.Where(former => IsInside(former.Path, rootPaths)).Select(former => former.Id).ToHashSet();
        var retired = _history.Retired.Select(entry => entry.Id);
        return [.. cut.Ids, .. retired.Where(id => wasInside.Contains(id) || cut.Successors(id).Length > 0)];
    }

    private bool IsInside(string path, HashSet<string> rootPaths)
    {
        var steps = PathSyntax.Default.Split(path);
        if (root is null)
        {
            return steps.Length <= maxDepth;
        }

        var possibleRootDepths = Enumerable.Range(1, steps.Length).Where(depth => steps.Length - depth < maxDepth);
        return possibleRootDepths.Any(depth => rootPaths.Contains(PathSyntax.Default.Join(steps.Take(depth))));
    }

    /// <summary>The addresses of a cut tree start at its root, which has no siblings there and so no suffix.</summary>
    private LockedAddresses CutAddresses(HashSet<long> ids)
    {
        var (slugs, former) = whole.Content.Addresses;
        var kept = former.Where(address => ids.Contains(address.Id));
        if (root is { } node && former.Count > 0)
        {
            var rootAddresses = OfRoot(former).Append(new SlugIndex(whole).PathOf(node)).Distinct().ToList();
            kept = kept.SelectMany(address => FromRoot(address, rootAddresses));
        }

        var keptSlugs = slugs.Where(slug => ids.Contains(slug.Key) && whole.FindId(slug.Key) != root);
        return new LockedAddresses(keptSlugs.ToDictionary(slug => slug.Key, slug => slug.Value), [.. kept.Distinct()]);
    }

    private static IEnumerable<FormerPath> FromRoot(FormerPath address, List<string> rootAddresses) =>
        rootAddresses
            .Where(start => (address.Path + "/").StartsWith(start + "/", StringComparison.Ordinal))
            .Select(start => address with { Path = Slugs.LastOf(start) + address.Path[start.Length..] });

    private IEnumerable<string> OfRoot(IEnumerable<FormerPath> formers) =>
        formers.Where(former => root is not null && whole.Resolve(former.Id) == root).Select(former => former.Path);
}
