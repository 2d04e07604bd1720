namespace TaxonomyGen.Naming;

/// <summary>Gives siblings different C# names, in a way that the order of the rows has no say in.</summary>
internal sealed class SiblingNames
{
    private readonly ReadContext _context;
    private readonly Tree _tree;

    // Each node's name before its siblings have had their say.
    private readonly string[] _plain;

    // For each parent whose children could not all keep those, their names.
    private readonly Dictionary<int, string[]> _changed = [];

    public SiblingNames(ReadContext context, Tree tree)
    {
        (_context, _tree, _plain) = (context, tree, new string[tree.Count]);
        var identifiers = tree.ColumnFor(ColumnMeaning.Identifier);
        for (var node = 0; node < tree.Count; node++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var given = tree.CellOf(node, identifiers).TrimStart('@');
            _plain[node] = Identifiers.IsValid(given)
                ? given.ToString()
                : Identifiers.From(given.IsEmpty ? tree.Text[tree.Names[node]] : given);
        }
    }

    public IEnumerable<string> All => _plain.Concat(_changed.Values.SelectMany(names => names));

    /// <summary>Gives every name that repeats the suffix of its id, unless it is pinned.</summary>
    public static void AddSuffixes(string[] names, Func<int, long> idOf, Func<int, bool>? isPinned = null)
    {
        for (HashSet<string> seen = []; names.Where(name => !seen.Add(name)).ToHashSet() is { Count: > 0 } repeated; seen.Clear())
        {
            for (var i = 0; i < names.Length; i++)
            {
                names[i] += repeated.Contains(names[i]) && isPinned?.Invoke(i) != true ? $"_{idOf(i)}" : "";
            }
        }
    }

    /// <summary>A new array of the names of a parent's children, which must have been separated.</summary>
    public string[] Of(int parent) =>
        _changed.TryGetValue(parent, out var names)
            ? [.. names]
            : Array.ConvertAll(_tree.Children[parent].ToArray(), child => _plain[child]);

    /// <param name="parent">The parent, or <see cref="Tree.Count"/> for the roots.</param>
    /// <param name="locked">The parent's class as the lock knows it, if it does.</param>
    public void Separate(int parent, LockedClass? locked)
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        var children = _tree.Children[parent].ToArray();
        var names = Of(parent);
        var pinned = locked is null ? [] : FollowLock(children, names, locked);
        AddSuffixes(names, i => _tree.Ids[children[i]], pinned.Contains);
        if (!names.Where((name, i) => name != _plain[children[i]]).Any())
        {
            return;
        }

        _changed[parent] = names;
        foreach (
            var same in Enumerable
                .Range(0, children.Length)
                .GroupBy(i => _plain[children[i]])
                .Select(same => same.OrderByDescending(pinned.Contains).ToList())
        )
        {
            foreach (
                var i in same.Skip(same.Count > 1 ? 1 : 0)
                    .Where(i => names[i] != _plain[children[i]] && (same.Count > 1 || !pinned.Contains(i)))
            )
            {
                Report(children[i], names[i], children[same[0]], names[same[0]]);
            }
        }
    }

    /// <summary>
    /// A node keeps the name that the lock has for it, and no other node gets that name. Returns the positions of those that
    /// keep theirs.
    /// </summary>
    private HashSet<int> FollowLock(int[] children, string[] names, LockedClass locked)
    {
        var classes = locked.Children.Where(pair => pair.Value.Entry is not null).ToList();
        var byId = classes.ToLookup(pair => pair.Value.Entry!.Id);
        var byStem = classes.ToLookup(pair => pair.Key.TrimEnd('_'), pair => pair.Value.Entry!);
        HashSet<int> pinned = [];
        HashSet<string> pinnedNames = [];
        for (var i = 0; i < children.Length; i++)
        {
            var (id, plain) = (_tree.Ids[children[i]], names[i]);
            var own = byId[id]
                .OrderBy(pair => pair.Value.Entry!.Kind)
                .Select(pair => pair.Key)
                .FirstOrDefault(name => name.TrimEnd('_') == plain.TrimEnd('_') || name == $"{plain}_{id}");
            var name = _tree.NameOf(children[i]);
            if (own is not null && pinnedNames.Add(own.TrimEnd('_') == plain.TrimEnd('_') ? plain : own))
            {
                names[i] = own.TrimEnd('_') == plain.TrimEnd('_') ? plain : own;
                pinned.Add(i);
            }
            // A node with the very path of a former one is TAX021, and the file decides.
            else if (
                byStem[plain.TrimEnd('_')]
                    .Any(other => PathSyntax.Default.Split(other.Path)[^1] != name && _tree.History.Final(other.Id) != id)
            )
            {
                names[i] = $"{plain}_{id}";
            }
        }

        return pinned;
    }

    private void Report(int node, string name, int first, string firstName) =>
        _context.Report(
            Fault.NameCollision,
            _tree.Names[node],
            () =>
                node == first
                    ? $"{_context.Quoted(_tree.Names[node])} would be {_plain[node]} in C#, which the lock keeps for another "
                        + $"node, so it is {name}. To choose its name, fill in a column called 'identifier'."
                    : $"{_context.Quoted(_tree.Names[node])} and its sibling {_context.Quoted(_tree.Names[first])} "
                        + $"({_context.Line(_tree.Names[first])}) would both be {_plain[node]} in C#, "
                        + $"so they are {name} and {firstName}. To choose their names, fill in a column called 'identifier'."
        );
}
