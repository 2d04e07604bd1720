namespace TaxonomyGen.Locking;

/// <summary>
/// What the user has said about where nodes came from: in <c>formerly</c> cells, and with <c>--moved</c> and <c>--retire</c>.
/// </summary>
internal sealed class LockHints
{
    private readonly LockIndex _index;
    private readonly List<(int Node, LockEntry Old, bool IsSame)> _hints = [];

    public LockHints(ReadContext context, Tree tree, LockIndex index, LockInput input)
    {
        _index = index;
        ReadFormerly(tree);
        foreach (
            var (text, isMove) in input.Moved.Select(text => (text, true)).Concat(input.Retired.Select(text => (text, false)))
        )
        {
            // A name can hold '=' too, so each is tried as the one that separates.
            var readings = Enumerable
                .Range(0, text.Length)
                .Where(at => text[at] == '=')
                .Select(at => (Old: Locked(text[..at]), New: index.Live(text[(at + 1)..].Trim())))
                .Where(pair => pair.New >= 0)
                .Concat(isMove ? [] : [(Locked(text), -1)])
                .Where(pair => pair.Item1 is not null)
                .ToList();
            if (readings is [(LockEntry old, var node), ..])
            {
                _hints.Add((node, old, isMove));
                Commands[old] = text;
            }
            else
            {
                context.Report(
                    Fault.BadOption,
                    default,
                    () =>
                        $"{Quote.Of(text)} must be {(isMove ? "OLD=NEW" : "OLD or OLD=NEW")}, where OLD is the path, key or "
                        + "id of one node in the lock, and NEW is the path or key of one in the file."
                );
            }
        }

        Sources = _hints.ToLookup(hint => hint.Node, hint => (hint.Old, hint.IsSame));
        Wanted = _hints.Select(hint => hint.Old).ToHashSet();
    }

    /// <summary>
    /// For each node, the locked nodes that it is (<c>IsSame</c>) or that it replaces. Under -1 are those retired without a
    /// replacement.
    /// </summary>
    public ILookup<int, (LockEntry Old, bool IsSame)> Sources { get; }

    /// <summary>The locked nodes that some hint speaks for, and that a node at the same path therefore is not.</summary>
    public HashSet<LockEntry> Wanted { get; }

    /// <summary>Those that the command line speaks for, and its words.</summary>
    public Dictionary<LockEntry, string> Commands { get; } = [];

    private LockEntry? Locked(string text) =>
        _index.Named(text.Trim()).FindAll(entry => entry.Kind == LockKind.Node) is [var only] ? only : null;

    private void ReadFormerly(Tree tree)
    {
        if (tree.ColumnFor(ColumnMeaning.Formerly) is not { } column)
        {
            return;
        }

        var oldPaths = new string[tree.Count];
        for (var node = 0; node < tree.Count; node++)
        {
            var parentPath = tree.Parents[node] < 0 ? "" : oldPaths[tree.Parents[node]];
            _index.ById.TryGetValue(tree.Ids[node], out var keyed);
            var own = tree.Keys[node].IsEmpty ? _index.NodesAt(_index.Paths[node]).FirstOrDefault() : keyed;
            oldPaths[node] = tree.Keys[node].IsEmpty || own is null ? LockEntry.Join(parentPath, tree.NameOf(node)) : own.Path;
            var cell = tree.CellOf(node, column).ToString();
            var items =
                cell.Length == 0 ? []
                : _index.Named(cell, parentPath).Count > 0 ? [cell]
                : cell.Split([';'], StringSplitOptions.RemoveEmptyEntries);
            foreach (var named in items.Select(item => _index.Named(item.Trim(), parentPath)))
            {
                // The cell stays in the file after the lock has taken note of it. It must not then claim a new node at the old path.
                var isSpent =
                    own is not null
                    && named.Exists(entry => entry.Kind != LockKind.Node && (entry.ReplacedBy ?? entry.Id) == own.Id);
                if (!isSpent && named.FindAll(entry => entry.Kind == LockKind.Node) is [var old] && old != own)
                {
                    oldPaths[node] =
                        tree.Keys[node].IsEmpty && !(_hints is [.., var last] && last.Node == node) ? old.Path : oldPaths[node];
                    _hints.Add((node, old, true));
                }
            }
        }
    }
}
