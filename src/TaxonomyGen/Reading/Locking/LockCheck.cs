namespace TaxonomyGen.Locking;

/// <summary>What a lock says once today's tree has been matched with it.</summary>
/// <param name="Index">The lock as it was read, and today's paths.</param>
/// <param name="Whole">Today's tree, before <c>Root</c> and <c>Depth</c>.</param>
/// <param name="Entries">The lock's lines, with the nodes that have been retired since, and without the classes that were given up.</param>
internal sealed record LockState(LockIndex Index, Tree Whole, List<LockEntry> Entries);

/// <summary>Holds a tree to its lock: no id may vanish, change its path's meaning, or come back.</summary>
internal sealed class LockCheck
{
    private readonly ReadContext _context;
    private readonly ReadContext _lockContext;
    private readonly Tree _tree;
    private readonly LockIndex _index;
    private readonly LockHints _hints;
    private readonly LockMatcher _matcher;

    private LockCheck(ReadContext context, Tree tree, LockInput input)
    {
        (_context, _tree, _lockContext) = (context, tree, context.Beside(input.File, input.Source.Text));
        _index = new LockIndex(tree, LockFormat.Read(_lockContext, input.Source.Problem));
        _hints = new LockHints(context, tree, _index, input);
        _matcher = new LockMatcher(context, tree, _index, _hints);
    }

    /// <summary>Gives the tree its locked ids and its history. Nothing may have looked an id up yet.</summary>
    public static LockState Apply(ReadContext context, Tree tree, LockInput input)
    {
        var check = new LockCheck(context, tree, input);
        check._matcher.Match();
        var entries = check._index.Entries.ConvertAll(check.RetireIfAsked);
        var renumbered = check.CheckPaths(entries, input.Reused);
        check.CheckIds();
        check.CheckGone(entries.FindAll(entry => check.IsGone(entry) && !renumbered.Contains(entry.Id)));
        tree.History = new History(
            entries
                .Where(entry => entry.Kind == LockKind.Retired || check.IsGone(entry))
                .Where(entry => tree.FindId(entry.Id) < 0)
                .Select(entry => (entry.Id, entry.Path, entry.ReplacedBy)),
            entries
                .Where(entry => tree.FindId(entry.Id) is var node && (node < 0 || check._index.Paths[node] != entry.Path))
                .Select(entry => (entry.Path, entry.Id))
        );
        return new LockState(check._index, tree, entries);
    }

    private bool IsGone(LockEntry entry) => entry.Kind == LockKind.Node && !_matcher.Owners.ContainsKey(entry.Id);

    /// <summary>A retired branch takes its gone descendants with it, to the same replacement.</summary>
    private LockEntry RetireIfAsked(LockEntry entry)
    {
        if (!IsGone(entry))
        {
            if (
                _hints.Commands.TryGetValue(entry, out var command)
                && !_hints.Sources[_matcher.Owners[entry.Id]].Contains((entry, true))
            )
            {
                _context.Report(
                    Fault.BadOption,
                    default,
                    () =>
                        $"{Quote.Of(command)} cannot be done: "
                        + $"{Quote.Of(entry.Path)} is still in the file, as {Quote.Of(_tree.PathOf(_matcher.Owners[entry.Id]))}."
                );
            }

            return entry;
        }

        var ancestors = LockEntry.Lineage(entry.Path).Skip(1).SelectMany(_index.NodesAt);
        var retired = _matcher.Heirs.ContainsKey(entry.Id)
            ? entry
            : ancestors.Prepend(entry).FirstOrDefault(above => _hints.Commands.ContainsKey(above) && IsGone(above));
        return retired is null
            ? entry
            : entry with
            {
                Kind = LockKind.Retired,
                ReplacedBy = _matcher.Heirs.TryGetValue(retired.Id, out var heir) ? _tree.Ids[heir] : null,
            };
    }

    /// <summary>
    /// Reports the paths that now have another id, and frees the classes of the reused ones. Returns the ids that were
    /// reported.
    /// </summary>
    private HashSet<long> CheckPaths(List<LockEntry> entries, IReadOnlyList<string> reused)
    {
        var branches = reused
            .Select(text => _index.Live(text) is >= 0 and var node ? _index.Paths[node] : NoSuchNode(text))
            .ToHashSet();
        var replacements = entries
            .Where(entry => entry.ReplacedBy is not null)
            .ToDictionary(entry => entry.Id, entry => entry.ReplacedBy);
        HashSet<long> reported = [];
        HashSet<(long Id, string Path)> givenUp = [];
        foreach (
            var node in Enumerable
                .Range(0, _tree.Count)
                .Where(node => !_index.ByPath[_index.Paths[node]].Any(entry => entry.Id == _tree.Ids[node]))
        )
        {
            var path = _index.Paths[node];
            var holders = _index.ByPath[path].GroupBy(entry => entry.Id).Select(same => same.First());
            foreach (var entry in holders.Where(entry => !IsReplacedBy(entry.Id, node) && !StillHas(entry.Id, path)))
            {
                if (LockEntry.Lineage(path).Any(branches.Contains))
                {
                    givenUp.Add((entry.Id, path));
                    continue;
                }

                reported.Add(entry.Id);
                ReportRenumbered(node, entry, IsGone(entry) && !_hints.Commands.ContainsKey(entry));
            }
        }

        for (var i = 0; i < entries.Count; i++)
        {
            entries[i] = givenUp.Contains((entries[i].Id, entries[i].Path)) ? entries[i] with { Class = "" } : entries[i];
        }

        return reported;

        string NoSuchNode(string text)
        {
            _context.Report(
                Fault.BadOption,
                default,
                () => $"{Quote.Of(text)} cannot be reused: it is not the path or key of one node in the file."
            );
            return "";
        }

        bool IsReplacedBy(long id, int node) => replacements.TryGetValue(id, out var heir) && heir == _tree.Ids[node];

        bool StillHas(long id, string path) => _matcher.Owners.TryGetValue(id, out var owner) && _index.Paths[owner] == path;
    }

    private void ReportRenumbered(int node, LockEntry entry, bool isGone) =>
        _context.Report(
            Fault.LockedPathRenumbered,
            _tree.Keys[node].IsEmpty ? _tree.Names[node] : _tree.Keys[node],
            () =>
                $"{Quote.Of(_tree.PathOf(node))} has the id {_tree.Ids[node]}, but the lock has {entry.Id} for that path "
                + $"({_lockContext.Line(entry.At)} of the lock), so stored paths and constants would change their meaning. "
                + (
                    isGone
                        ? "Restore the id, or, if it is the same category, run: "
                            + $"taxonomy lock FILE --retire \"{entry.Id}={_tree.KeyOf(node) ?? Escaping.OneLine(_tree.PathOf(node))}\""
                        : "Choose another name, or, if nothing uses the old meaning any more, run: "
                            + $"taxonomy lock FILE --reuse \"{Escaping.OneLine(_tree.PathOf(node))}\""
                )
        );

    private void CheckIds()
    {
        foreach (
            var node in Enumerable
                .Range(0, _tree.Count)
                .Where(node => _index.ById.TryGetValue(_tree.Ids[node], out var entry) && entry.Kind == LockKind.Retired)
        )
        {
            var retired = _index.ById[_tree.Ids[node]];
            _context.Report(
                Fault.RetiredIdReused,
                _tree.Keys[node],
                () =>
                    $"{Quote.Of(_tree.PathOf(node))} has the id {_context.Quoted(_tree.Keys[node])}, which was retired with "
                    + $"{Quote.Of(retired.Path)} ({_lockContext.Line(retired.At)} of the lock). "
                    + "Stored data may still hold it, so choose another."
            );
        }
    }

    private void CheckGone(List<LockEntry> gone)
    {
        // A branch that is gone is one fault.
        var paths = gone.Select(entry => entry.Path).ToHashSet();
        foreach (
            var branch in gone.GroupBy(entry =>
                LockEntry.Lineage(entry.Path).TakeWhile(paths.Contains).LastOrDefault() ?? entry.Path
            )
        )
        {
            var top = branch.FirstOrDefault(entry => entry.Path == branch.Key) ?? branch.First();
            var (path, below) = (Escaping.OneLine(top.Path), branch.Count() - 1);
            _lockContext.Report(
                Fault.LockedNodeGone,
                top.At,
                () =>
                    $"{Quote.Of(top.Path)} (id {top.Id}) is locked but is no longer in the "
                    + $"file{(below == 0 ? "" : $", nor {(below == 1 ? "is the node" : $"are {below} nodes")} under it")}. "
                    + (
                        Likely(top) is >= 0 and var node
                            ? $"If it is now {Quote.Of(_tree.PathOf(node))}, run: "
                                + $"taxonomy lock FILE --moved \"{path}={Escaping.OneLine(_tree.PathOf(node))}\". Otherwise restore"
                            : "Restore"
                    )
                    + $" its row, or run: taxonomy lock FILE --retire \"{path}\" (or \"{path}=REPLACEMENT\")."
            );
        }
    }

    /// <summary>
    /// The new node that a gone one has most likely become: its namesake, a sibling with a like name, or the only new sibling.
    /// </summary>
    private int Likely(LockEntry gone)
    {
        var name = PathSyntax.Default.Split(gone.Path)[^1];
        var parent = LockEntry
            .Lineage(gone.Path)
            .Skip(1)
            .Take(1)
            .SelectMany(_index.NodesAt)
            .Select(entry => _matcher.Owners.TryGetValue(entry.Id, out var owner) ? owner : -1)
            .DefaultIfEmpty(_tree.Count)
            .First();
        var siblings = parent < 0 ? [] : _tree.Children.Segment(parent).Where(IsNew).ToList();
        var nearest = new NearestText(name);
        siblings.ForEach(node => nearest.Offer(_tree.NameOf(node), node));
        return _tree.ByPath.ChildrenNamed(ChildNames.Anywhere, name).Where(IsNew).ToList() is [var namesake] ? namesake
            : nearest.Best >= 0 ? nearest.Best
            : siblings is [var only] ? only
            : -1;

        bool IsNew(int node) => !_index.ById.ContainsKey(_tree.Ids[node]);
    }
}
