using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Finds the locked nodes that the file no longer has. A branch that is gone is one fault.</summary>
internal sealed class GoneNodeCheck(ReadContext lockFile, LockMatch match)
{
    private readonly Tree _tree = match.Tree;

    public void Run(IEnumerable<LockEntry> entries)
    {
        var gone = entries.Where(match.IsGone).ToList();
        var gonePaths = gone.Select(entry => entry.Path).ToHashSet();
        foreach (var branch in gone.GroupBy(TopGonePath))
        {
            var top = branch.FirstOrDefault(entry => entry.Path == branch.Key) ?? branch.First();
            lockFile.Report(Fault.LockedNodeGone, top.At, () => Describe(top, descendants: branch.Count() - 1));
        }

        string TopGonePath(LockEntry entry) =>
            LockEntry.Lineage(entry.Path).TakeWhile(gonePaths.Contains).LastOrDefault() ?? entry.Path;
    }

    private string Describe(LockEntry gone, int descendants)
    {
        var path = Escaping.OneLine(gone.Path);
        var alsoGone = descendants switch
        {
            0 => "",
            1 => ", nor is the node under it",
            _ => $", nor are {descendants} nodes under it",
        };
        var restore = "Restore";
        if (LikelySuccessor(gone) is { } node)
        {
            restore =
                $"If it is now {Quote.Of(_tree.PathOf(node))}, run: "
                + $"taxonomy lock FILE --moved \"{path}={Escaping.OneLine(_tree.PathOf(node))}\". Otherwise restore";
        }

        return $"{Quote.Of(gone.Path)} (id {gone.Id}) is locked but is no longer in the file{alsoGone}. "
            + $"{restore} its row, or run: taxonomy lock FILE --retire \"{path}\" (or \"{path}=REPLACEMENT\").";
    }

    /// <summary>Of the new nodes: its namesake, a sibling with a like name, or the only sibling.</summary>
    private int? LikelySuccessor(LockEntry gone)
    {
        var siblings = ParentToday(gone) is { } parent ? _tree.Children.Segment(parent).Where(match.IsNew).ToList() : [];
        var nearest = new NearestText(gone.Name);
        siblings.ForEach(node => nearest.Offer(_tree.NameOf(node), node));
        var namesakes = _tree.ByPath.ChildrenNamed(ChildNames.Anywhere, gone.Name).Where(match.IsNew);
        return namesakes.OnlyOrNull() ?? nearest.Best ?? siblings.OnlyOrNull();
    }

    private int? ParentToday(LockEntry gone)
    {
        var parent = LockEntry.Lineage(gone.Path).Skip(1).Take(1).SelectMany(match.Index.NodesAt).FirstOrDefault();
        return parent is null ? _tree.Top : match.OwnerOf(parent);
    }
}
