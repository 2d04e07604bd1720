namespace TaxonomyGen.Reading.Locking;

/// <summary>
/// Whatever id or path was issued still leads to the same node or to its declared successor. Each line of the lock is followed
/// into today's tree. Classes are held to the same test once they have names.
/// </summary>
internal sealed class LockInvariant(LockState state, CancellationToken cancellation)
{
    private readonly LockMatch _match = state.Match;
    private readonly KeyDoubts _doubts = new(state);

    public List<Breach> FindBreaches()
    {
        var breaches = SuccessorCheck.FindBreaches(state.Index, state.Entries);
        foreach (var line in state.Entries)
        {
            cancellation.ThrowIfCancellationRequested();
            if (_match.OwnerOf(line.Id) is { } owner && state.Index.Paths[owner] == line.Path)
            {
                continue;
            }

            if (FollowPath(line) is { } path)
            {
                breaches.Add(path);
            }

            if (line.IsMain && FollowId(line) is { } id)
            {
                breaches.Add(id);
            }
        }

        return breaches;
    }

    private Breach? FollowId(LockEntry line)
    {
        if (line.Kind == LockKind.Retired)
        {
            return state.Whole.FindId(line.Id) is { } user ? new Breach(BreachKind.RetiredIdUsed, line, user) : null;
        }

        if (_match.OwnerOf(line.Id) is not { } owner)
        {
            return new Breach(BreachKind.Gone, line);
        }

        var isConfirmed = _match.Answers.Of(line.Id)?.Nodes.Contains(owner) == true;
        return !isConfirmed && _doubts.About(line, owner) is { } doubt
            ? new Breach(BreachKind.KeyInDoubt, line, owner, doubt)
            : null;
    }

    private Breach? FollowPath(LockEntry line)
    {
        var reached = state.Index.LiveAt(line.Path);
        var isSound = reached.Count == 0 || reached.Exists(node => state.Leads(line, node) || WasGivenUpEarlier(line, node));
        return isSound ? null : new Breach(BreachKind.PathTaken, line, reached[0]);
    }

    /// <summary>Whether the lock has already recorded the path for the node that has it now, after this line.</summary>
    private bool WasGivenUpEarlier(LockEntry line, int node)
    {
        var isBareHistory = line.Kind != LockKind.Node && line.Class.Length == 0;
        var ownLines = state.Index.ByPath[line.Path].Where(other => other.Id == state.Whole.Ids[node]);
        return ownLines.Any(own => own.Kind == LockKind.Node || isBareHistory);
    }
}
