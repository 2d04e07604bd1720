using TaxonomyGen.Core.Model;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Turns a lock's lines into the history that programs carry.</summary>
internal static class LockHistory
{
    public static History Of(LockMatch match, List<LockEntry> entries)
    {
        var tree = match.Tree;
        var formerPaths = entries.Where(line => !IsPresent(line)).Select(line => new FormerPath(line.Path, line.Id));
        return OfIds(entries, isInUse: line => tree.FindId(line.Id) is not null, formerPaths);

        bool IsPresent(LockEntry line)
        {
            if (tree.FindId(line.Id) is not { } node)
            {
                return false;
            }

            return match.Index.Paths[node] == line.Path || (line.Kind == LockKind.Also && match.Index.CurrentAt(line.Path).Contains(node));
        }
    }

    public static History OfIds(IEnumerable<LockEntry> entries, Func<LockEntry, bool> isInUse, params IEnumerable<FormerPath> formerPaths)
    {
        var mains = entries.Where(line => line.IsMain).ToList();
        var splits = mains.Where(line => line.Successors.Count > 1 && (line.Kind == LockKind.Node || !isInUse(line)));
        return new History(
            mains.Where(line => !isInUse(line)).Select(AsRetired),
            formerPaths,
            splits.Select(line => new SplitId(line.Id, line.Successors))
        );
    }

    private static RetiredId AsRetired(LockEntry line) =>
        new(line.Id, line.Path, line.Successors is [var only] ? only : null) { Key = line.Key, ParentId = line.ParentId };
}
