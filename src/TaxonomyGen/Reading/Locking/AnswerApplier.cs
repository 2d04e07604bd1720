using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Applies the user's answers to a lock's lines: it retires, splits and restores nodes.</summary>
internal sealed class AnswerApplier(LockMatch match)
{
    private HashSet<long>? _inDoubt;
    private History? _before;

    public List<LockEntry> Apply() => [.. match.Index.Entries.Select(line => line.IsMain ? WithParent(Decide(line)) : line)];

    private LockEntry WithParent(LockEntry line)
    {
        var parent = line.Kind == LockKind.Retired ? match.Index.ParentOf(line)?.Id : null;
        return parent == line.ParentId ? line : line with { ParentId = parent };
    }

    private LockEntry Decide(LockEntry line)
    {
        var answer = match.Answers.Of(line.Id);
        if (answer is not null && IsInDoubt(line))
        {
            line = line.WithSuccessors([]);
        }

        if (match.OwnerOf(line.Id) is { } owner)
        {
            return Keep(line, owner, answer);
        }

        if (line.Kind == LockKind.Retired)
        {
            // A map that is given again may name only those successors that are still in the file.
            var namesOthers = answer is not null && !IdsOf(answer.Nodes).All(line.Successors.Contains);
            return namesOthers ? line.WithSuccessors(IdsOf(answer!.Nodes)) : line;
        }

        return (SuccessorsOf(line) ?? OfRetiredAncestor(line)) is { } successors ? Retire(line, successors) : line;
    }

    private bool IsInDoubt(LockEntry line)
    {
        _inDoubt ??= [.. SuccessorCheck.FindViolations(match.Index, match.Index.Entries).Select(violation => violation.Line.Id)];
        return _inDoubt.Contains(line.Id);
    }

    private LockEntry Keep(LockEntry line, int owner, Answer? answer)
    {
        if (answer?.Source is not { } source)
        {
            return line;
        }

        var isContradicted = !answer.Nodes.Contains(owner) || answer is { Kind: AnswerKind.Retired, Nodes.Count: 1 };
        if (isContradicted)
        {
            source.Reject(() =>
                $"{Quote.Of(line.Path)} is still in the file, as {Quote.Of(match.Tree.PathOf(owner))}. "
                + "If only a part of it went elsewhere, list the node among its own successors."
            );
            return line;
        }

        if (answer.Nodes.Count > 1)
        {
            return line.WithSuccessors(IdsOf(answer.Nodes)) with { Kind = LockKind.Node };
        }

        return line.Kind == LockKind.Retired ? line.WithSuccessors([]) with { Kind = LockKind.Node } : line;
    }

    private IReadOnlyList<int>? SuccessorsOf(LockEntry gone) =>
        match.Answers.Of(gone.Id)?.Nodes ?? (match.MergeTargets.TryGetValue(gone.Id, out var target) ? [target] : null);

    /// <summary>
    /// The successors of the nearest ancestor that <c>--retire</c> named. That flag also retires the descendants that are gone.
    /// </summary>
    private IReadOnlyList<int>? OfRetiredAncestor(LockEntry gone)
    {
        var ancestors = LockEntry.Lineage(gone.Path).Skip(1).SelectMany(match.Index.NodesAt).Where(match.IsGone);
        var nearest = ancestors.Select(line => match.Answers.Of(line.Id)).FirstOrDefault(answer => answer is not null);
        return nearest is { Kind: AnswerKind.Retired } ? nearest.Nodes : null;
    }

    /// <summary>
    /// Retires a node. If it was split earlier and kept its id, the other parts stay in its list of successors. If it now has no successor,
    /// its own id stays in the list to mark the missing part.
    /// </summary>
    private LockEntry Retire(LockEntry line, IReadOnlyList<int> successors)
    {
        var ids = IdsOf(successors).ToHashSet();
        if (line.Successors.Contains(line.Id))
        {
            _before ??= LockHistory.OfIds(match.Index.Entries, isInUse: entry => entry.Kind == LockKind.Node);
            ids.UnionWith(_before.Ends(line.Id).Where(part => part != line.Id));
            if (successors.Count == 0 && ids.Count > 0)
            {
                ids.Add(line.Id);
            }
        }

        return line.WithSuccessors(ids) with { Kind = LockKind.Retired };
    }

    private IEnumerable<long> IdsOf(IReadOnlyList<int> nodes) => nodes.Select(node => match.Tree.Ids[node]);
}
