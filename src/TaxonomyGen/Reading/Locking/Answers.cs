using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>All that the user has said about what became of locked nodes, with one answer for each.</summary>
internal sealed class Answers
{
    private readonly Dictionary<long, Answer> _byId;
    private readonly ILookup<int, Answer> _byNode;

    public Answers(IEnumerable<Answer> answers, ISet<string> reusedPaths)
    {
        All = [.. answers];
        ReusedPaths = reusedPaths;
        _byId = All.ToDictionary(answer => answer.Id);
        _byNode = All.SelectMany(answer => answer.Nodes, (answer, node) => (answer, node))
            .ToLookup(pair => pair.node, pair => pair.answer);
    }

    public IReadOnlyList<Answer> All { get; }

    /// <summary>The paths given to <c>--reuse</c>. Nodes at or under them may take over other nodes' paths and classes.</summary>
    public ISet<string> ReusedPaths { get; }

    public static Answers Read(ReadContext context, Tree tree, LockIndex index, LockInput input)
    {
        var commands = new LockCommands(context, tree, index);
        List<IEnumerable<Answer>> sources =
        [
            .. input.Moved.Select(commands.Moved),
            input.Retired.SelectMany(commands.Retired),
            input.Restored.SelectMany(commands.Restored),
            .. input.Maps.Select(map => new LockMap(context, map, index).Read()),
            new FormerlyCells(tree, index).Read(),
        ];
        var ofEachSource = sources.SelectMany(source => source.GroupBy(answer => answer.Id).Select(Join));
        var reused = input.Reused.Select(commands.Reused).OfType<string>().ToHashSet();
        return new Answers(ofEachSource.GroupBy(answer => answer.Id).Select(Agree), reused);
    }

    public Answer? Of(long id) => _byId.TryGetValue(id, out var answer) ? answer : null;

    /// <summary>The answers that lead to one of today's nodes.</summary>
    public IEnumerable<Answer> For(int node) => _byNode[node];

    /// <summary>
    /// Whether the user has released a line's path and class: with <c>give_up</c>, or with <c>--reuse</c> on a taker's path.
    /// </summary>
    public bool IsGivenUp(LockEntry line, params string[] takerPaths) =>
        Of(line.Id) is { GivesUp: true }
        || (ReusedPaths.Count > 0 && takerPaths.SelectMany(LockEntry.Lineage).Any(ReusedPaths.Contains));

    /// <summary>Combines the rows that one source has for one node. Several successors make a split.</summary>
    private static Answer Join(IEnumerable<Answer> rows)
    {
        var first = rows.First();
        if (rows.FirstOrDefault(row => row.Nodes.Count == 0 != (first.Nodes.Count == 0)) is { } other)
        {
            Contradict(first, other);
        }

        return first with
        {
            Nodes = [.. rows.SelectMany(row => row.Nodes).Distinct()],
            GivesUp = rows.Any(row => row.GivesUp),
        };
    }

    /// <summary>Combines the answers of different sources for one node, and reports any that contradict the first.</summary>
    private static Answer Agree(IEnumerable<Answer> answers)
    {
        var first = answers.First();
        foreach (var other in answers.Skip(1).Where(other => !other.Nodes.ToHashSet().SetEquals(first.Nodes)))
        {
            Contradict(first, other);
        }

        return first with
        {
            GivesUp = answers.Any(answer => answer.GivesUp),
        };
    }

    private static void Contradict(Answer first, Answer other) =>
        other.Source?.Reject(() =>
            $"it contradicts {first.Source?.Words()}. For a split, give every successor in one map, or each with --retire."
        );
}
