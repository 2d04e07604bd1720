using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>What a lock says once today's tree has been matched with it.</summary>
/// <param name="Index">The lock as it was read, and today's paths.</param>
/// <param name="Whole">Today's tree with its locked ids and its history, before <c>Root</c> and <c>Depth</c>.</param>
/// <param name="Entries">The lock's lines, with the nodes that have been retired since, and without the classes that were given up.</param>
internal sealed record LockState(LockIndex Index, Tree Whole, IReadOnlyList<LockEntry> Entries);

/// <summary>Holds a tree to its lock: no id may vanish, change its path's meaning, or come back.</summary>
internal static class LockCheck
{
    public static LockState Run(ReadContext context, Tree tree, LockInput input)
    {
        var lockFile = context.Beside(input.File, input.Source.Text);
        var index = new LockIndex(tree, new LockReader(lockFile).Read(input.Source.Problem));
        var hints = LockHints.Read(context, tree, index, input);
        var match = new LockMatcher(context, tree, index, hints).Match();

        var withRetired = new Retirements(context, match).Apply();
        var (entries, renumbered) = new LockedPathCheck(context, lockFile, match).Run(withRetired, input.Reused);
        CheckRetiredIds(context, lockFile, match);
        new GoneNodeCheck(lockFile, match).Run(entries.Where(entry => !renumbered.Contains(entry.Id)));

        var whole = new Tree(tree.Shape, match.Tree.Content with { History = HistoryOf(match, entries) });
        return new LockState(index, whole, entries);
    }

    private static void CheckRetiredIds(ReadContext context, ReadContext lockFile, LockMatch match)
    {
        var tree = match.Tree;
        foreach (var node in tree.Nodes)
        {
            if (match.Index.WithId(tree.Ids[node]) is { Kind: LockKind.Retired } retired)
            {
                context.Report(Fault.RetiredIdReused, tree.Keys[node], () =>
                    $"{Quote.Of(tree.PathOf(node))} has the id {context.Quoted(tree.Keys[node])}, which was retired with "
                    + $"{Quote.Of(retired.Path)} ({lockFile.Line(retired.At)} of the lock). "
                    + "Stored data may still hold it, so choose another."
                );
            }
        }
    }

    private static History HistoryOf(LockMatch match, List<LockEntry> entries)
    {
        var retired = entries.Where(entry => entry.Kind == LockKind.Retired || match.IsGone(entry));
        return new History(
            retired
                .Where(entry => PathToday(entry) is null)
                .Select(entry => new RetiredId(entry.Id, entry.Path, entry.ReplacedBy)),
            entries.Where(entry => PathToday(entry) != entry.Path).Select(entry => new FormerPath(entry.Path, entry.Id)),
            splits: []
        );

        string? PathToday(LockEntry entry) => match.Tree.FindId(entry.Id) is { } node ? match.Index.Paths[node] : null;
    }
}
