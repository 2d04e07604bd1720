using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Reports each locked node that is in question once, with a command that is safe to paste.</summary>
internal sealed class ViolationReport(ReadContext context, ReadContext lockFile, LockState state, string command)
{
    // More questions than this are quicker to answer in a sheet than with flags.
    private const int FewQuestions = 3;

    private readonly Tree _tree = state.Whole;
    private Dictionary<long, Suggestion>? _suggestions;
    private bool _areMany;

    public static string Propose(string command) => $"{command} --propose changes.csv";

    public void Run()
    {
        var firstOfEach = state.Violations.GroupBy(violation => violation.Line.Id).Select(same => same.OrderBy(Rank).First()).ToList();
        var gone = firstOfEach.Where(violation => violation.Kind == ViolationKind.Gone).Select(violation => violation.Line).ToList();
        var gonePaths = gone.Select(line => line.Path).ToHashSet();
        var goneBranches = gone.GroupBy(line =>
                LockEntry.Lineage(line.Path).TakeWhile(gonePaths.Contains).LastOrDefault() ?? line.Path
            )
            .ToList();
        var others = firstOfEach.FindAll(violation => violation.Kind != ViolationKind.Gone);
        _areMany = goneBranches.Count + others.Count > FewQuestions;

        others.ForEach(Report);
        foreach (var branch in goneBranches)
        {
            var top = branch.FirstOrDefault(line => line.Path == branch.Key) ?? branch.First();
            lockFile.Report(Fault.LockedNodeGone, top.At, () => DescribeGone(top, descendants: branch.Count() - 1));
        }
    }

    /// <summary>Orders a node's violations, so that the most informative one is reported.</summary>
    private static int Rank(LockViolation violation) =>
        violation.Kind switch
        {
            ViolationKind.RetiredIdUsed => 0,
            ViolationKind.PathTaken => 1,
            _ => 2,
        };

    private static string? IfSafe(string? word) => word is not null && ShellWord.IsSafeInDoubleQuotes(word) ? word : null;

    private void Report(LockViolation violation)
    {
        var line = violation.Line;
        if (violation.Kind == ViolationKind.SuccessorInDoubt)
        {
            lockFile.Report(Fault.SuccessorInDoubt, line.At, () =>
                $"Stored ids of {Quote.Of(line.Path)} (id {line.Id}) cannot be followed: {violation.Detail}. "
                + $"A merge of two branches can cause that. {Advise("To give it a successor anew", flag: null)}"
            );
            return;
        }

        var node = violation.Node!.Value;
        var at = _tree.HasKey(node) ? _tree.Keys[node] : _tree.Names[node];
        switch (violation.Kind)
        {
            case ViolationKind.RetiredIdUsed:
                context.Report(Fault.RetiredIdReused, at, () =>
                    $"{PathOf(node)} has the id {context.Quoted(at)}, which was retired with {Locked(line)}. "
                    + $"Stored data may still hold it, so choose another. {Advise("If that node is back", Flag("--restore", line))}"
                );
                break;
            case ViolationKind.KeyInDoubt:
                context.Report(Fault.KeyInDoubt, at, () =>
                    $"The id {context.Quoted(at)} of {PathOf(node)} was that of {Locked(line)}, and {violation.Detail}. "
                    + $"If it is another node, give it another id. {Advise("If it is the same", Flag("--moved", line, node))}"
                );
                break;
            default:
                context.Report(Fault.LockedPathRenumbered, at, () =>
                    $"{Quote.Of(line.Path)} has the id {_tree.Ids[node]}, but the lock has {state.IssuedId(line.Id)} for that path "
                    + $"({lockFile.Line(line.At)} of the lock), so stored paths and constants would change their meaning. "
                    + AdviseOnPath(line, node)
                );
                break;
        }
    }

    private string AdviseOnPath(LockEntry line, int taker)
    {
        var main = state.Index.ById[line.Id];
        var isUnanswered = state.Match.Answers.Of(line.Id) is null;
        if (isUnanswered && state.Match.IsGone(main))
        {
            return $"Restore the id. {Advise("If it is the same category", Flag("--retire", main, taker))}";
        }

        if (isUnanswered && main.Kind == LockKind.Retired && !_tree.HasKey(taker) && state.Match.IsNew(taker))
        {
            return $"Choose another name. {Advise("If the retired node is back", Flag("--restore", main))}";
        }

        var holder = state.Match.OwnerOf(line.Id);
        if (line.Kind == LockKind.Node && holder is not null && _tree.HasKey(holder.Value) && !state.Match.IsNew(taker))
        {
            return $"The keys seem to be swapped or shifted: restore them. {Advise("If they are meant so", flag: null)}";
        }

        var restore =
            line.Kind == LockKind.Node && _tree.HasKey(taker) ? "If the keys have shifted, restore them" : "Choose another name";
        return $"{restore}. {Advise("If nothing uses the old meaning any more", $"--reuse {ShellWord.Of(WordFor(taker))}")}";
    }

    private string DescribeGone(LockEntry gone, int descendants)
    {
        var alsoGone = descendants switch
        {
            0 => "",
            1 => ", nor is the node under it",
            _ => $", nor are {descendants} nodes under it",
        };
        var fault = $"{Quote.Of(gone.Path)} (id {gone.Id}) is locked but is no longer in the file{alsoGone}.";
        if (_areMany)
        {
            return $"{fault} Restore its row. {Advise("If it is meant to go", flag: null)}";
        }

        _suggestions ??= LockQuestions.Suggest(state);
        if (_suggestions.TryGetValue(gone.Id, out var suggestion) && suggestion.Node is { } node)
        {
            return $"{fault} Restore its row, or use {Flag("--retire", gone)} if it is gone for good. "
                + Advise($"If it is now {PathOf(node)}", Flag("--moved", gone, node));
        }

        return $"{fault} Restore its row, or use --moved {ShellWord.Of($"{WordFor(gone)}=NEW")} if it has a successor. "
            + Advise("If it is gone for good", Flag("--retire", gone));
    }

    private string Advise(string condition, string? flag) =>
        flag is null || _areMany
            ? $"{condition}, review all changes in a sheet: {Propose(command)}"
            : $"{condition}, run: {command} {flag}";

    private string Flag(string name, LockEntry old, int? node = null) =>
        $"{name} {ShellWord.Of(node is null ? WordFor(old) : $"{WordFor(old)}={WordFor(node.Value)}")}";

    private string WordFor(LockEntry line) => state.Index.WordFor(line, IfSafe(line.Path));

    private string WordFor(int node) => state.Index.WordFor(node, IfSafe(_tree.PathOf(node)));

    private string PathOf(int node) => Quote.Of(_tree.PathOf(node));

    private string Locked(LockEntry line) => $"{Quote.Of(line.Path)} ({lockFile.Line(line.At)} of the lock)";
}
