namespace TaxonomyGen.Reading.Locking;

/// <summary>
/// Checks that every id and path in the lock still leads to the same node, or to a declared successor. Classes are checked in the same way
/// later, once they have names.
/// </summary>
internal sealed class LockInvariant(LockState state, CancellationToken cancellation)
{
    private readonly LockMatch _match = state.Match;
    private readonly KeyReuseCheck _keyReuse = new(state);

    public List<LockViolation> FindViolations()
    {
        var violations = SuccessorCheck.FindViolations(state.Index, state.Entries);
        foreach (var line in state.Entries)
        {
            cancellation.ThrowIfCancellationRequested();
            if (_match.OwnerOf(line.Id) is { } owner && state.Index.Paths[owner] == line.Path)
            {
                continue;
            }

            if (FollowPath(line) is { } path)
            {
                violations.Add(path);
            }

            if (line.IsMain && FollowId(line) is { } id)
            {
                violations.Add(id);
            }
        }

        return violations;
    }

    private LockViolation? FollowId(LockEntry line)
    {
        if (line.Kind == LockKind.Retired)
        {
            return state.Whole.FindId(line.Id) is { } user ? new LockViolation(ViolationKind.RetiredIdUsed, line, user) : null;
        }

        if (_match.OwnerOf(line.Id) is not { } owner)
        {
            return new LockViolation(ViolationKind.Gone, line);
        }

        var isConfirmed = _match.Answers.Of(line.Id)?.Nodes.Contains(owner) == true;
        return !isConfirmed && _keyReuse.FindReason(line, owner) is { } doubt
            ? new LockViolation(ViolationKind.KeyInDoubt, line, owner, doubt)
            : null;
    }

    private LockViolation? FollowPath(LockEntry line)
    {
        var reached = state.Index.CurrentAt(line.Path);
        var isSound = reached.Count == 0 || reached.Exists(node => state.LeadsTo(line, node) || WasGivenUpEarlier(line, node));
        return isSound ? null : new LockViolation(ViolationKind.PathTaken, line, reached[0]);
    }

    /// <summary>Whether an earlier update has already given this line's path to the node that has it now.</summary>
    private bool WasGivenUpEarlier(LockEntry line, int node)
    {
        var isBareHistory = line.Kind != LockKind.Node && line.Class.Length == 0;
        var ownLines = state.Index.ByPath[line.Path].Where(other => other.Id == state.Whole.Ids[node]);
        return ownLines.Any(own => own.Kind == LockKind.Node || isBareHistory);
    }
}
