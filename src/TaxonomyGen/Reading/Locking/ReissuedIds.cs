using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Locking;

/// <summary>
/// Frees the ids that a map gives to other nodes. The old node's lines move to a made-up id, so that its paths and classes stay protected.
/// </summary>
/// <param name="Index">The lock, with those ids changed.</param>
/// <param name="Answers">The answers, with the same change.</param>
/// <param name="OldIds">For each id that was made up, the one that was issued.</param>
internal sealed record ReissuedIds(LockIndex Index, Answers Answers, IReadOnlyDictionary<long, long> OldIds)
{
    public static ReissuedIds Apply(Tree tree, LockIndex index, Answers answers)
    {
        HashSet<long> inUse = [.. tree.Ids];
        var newIds = answers
            .All.Where(answer => FreesItsId(tree, index, answer))
            .ToDictionary(answer => answer.Id, answer => index.FreshId(index.ById[answer.Id].Path, inUse));
        if (newIds.Count == 0)
        {
            return new ReissuedIds(index, answers, newIds);
        }

        return new ReissuedIds(
            new LockIndex(tree, [.. index.Entries.Select(Displace)]),
            new Answers(answers.All.Select(answer => answer with { Id = NewId(answer.Id) }), answers.ReusedPaths),
            newIds.ToDictionary(pair => pair.Value, pair => pair.Key)
        );

        long NewId(long id) => newIds.TryGetValue(id, out var other) ? other : id;

        LockEntry Displace(LockEntry line) =>
            line with
            {
                Id = NewId(line.Id),
                Key = line is { IsMain: true, Key: "" } && newIds.ContainsKey(line.Id) ? ValueText.Plain(line.Id) : line.Key,
                Successors = [.. line.Successors.Select(NewId)],
                ParentId = line.ParentId is { } parent ? NewId(parent) : null,
            };
    }

    /// <summary>
    /// Whether an answer gives a node's id to another. An unchanged node keeps its id, so applying a swap twice does not undo it.
    /// </summary>
    private static bool FreesItsId(Tree tree, LockIndex index, Answer answer)
    {
        if (answer.Kind != AnswerKind.Mapped || tree.FindId(answer.Id) is not { } node || !tree.HasKey(node))
        {
            return false;
        }

        var line = index.ById[answer.Id];
        var isElsewhere = !answer.Nodes.Contains(node);
        return isElsewhere && (line.Kind == LockKind.Retired ? answer.GivesUp : line.Path != index.Paths[node]);
    }
}
