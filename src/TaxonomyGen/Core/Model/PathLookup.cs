namespace TaxonomyGen.Queries;

/// <summary>Finds nodes by path: at once when it is spelled as the node's own, and otherwise name by name.</summary>
internal sealed class PathLookup(Tree tree)
{
    private const int Ambiguous = -2;
    private static readonly PathSyntax[] OtherSyntaxes = [PathSyntax.Default, new(">"), new("/")];

    private ExactPaths? _exact;
    private ChildNames? _children;

    private ChildNames Children => Volatile.Read(ref _children) ?? Tree.Publish(ref _children, new ChildNames(tree));

    /// <summary>The one node with this path, or a negative number.</summary>
    public int Find(ReadOnlySpan<char> path) =>
        Exact(path) is var node && node != -1 ? node
        : All(path.ToString()) is [var only] ? only
        : -1;

    /// <summary>Every node with this path. There are several only where TAX001 was allowed.</summary>
    public List<int> All(string path) =>
        Exact(path) is >= 0 and var node ? [node]
        : Match(path, fromRoot: true) is { Count: > 0 } live ? live
        : Former(path);

    /// <summary>Every node with a path that ends with these names, or failing that with these names in another case.</summary>
    public List<int> EndingWith(string path) =>
        Match(path, fromRoot: false) is { Count: > 0 } exact
            ? exact
            : Readings(path).Select(EndingWithAnyCase).FirstOrDefault(found => found.Count > 0) ?? Former(path);

    /// <summary>The children of a node, or of <see cref="Tree.Count"/> for the roots, that have a name.</summary>
    public IEnumerable<int> ChildrenNamed(int parent, string name) => Children.Named(parent, name);

    /// <summary>Says why a whole path does not name exactly one node.</summary>
    public string Explain(string path) => Explain(path, All(path));

    /// <summary>Says why a path did not give exactly one node.</summary>
    public string Explain(string path, List<int> found)
    {
        if (found.Count > 1)
        {
            return $"{Quote.Of(path)} matches {found.Count} nodes: {string.Join(", ", found.Take(20).Select(node => $"{Quote.Of(tree.PathOf(node))} (id {tree.Ids[node]})"))}{(found.Count > 20 ? " and more" : "")}.";
        }

        if (FormerId(path) is { } id && tree.History.RetiredPath(tree.History.Final(id)) is not null)
        {
            return $"{Quote.Of(path)} was retired without a replacement.";
        }

        return $"No node has the path {Quote.Of(path)}."
            + (Nearest(path) is [var nearest, ..] ? $" Did you mean {Quote.Of(tree.PathOf(nearest))}?" : "");
    }

    /// <summary>The nodes that a path which names none most likely meant, best first.</summary>
    public List<int> Nearest(string path)
    {
        List<int> nearest = [];
        var readings = Readings(path).OrderByDescending(steps => steps.Length).ToList();
        foreach (var steps in readings)
        {
            var node = steps.Aggregate(
                tree.Count,
                (parent, step) => parent < 0 ? -1 : NearestOf(tree.Children.Segment(parent), step)
            );
            nearest.AddRange(node < 0 ? [] : [node]);
        }

        // A node that has moved, or a path without its beginning.
        foreach (var steps in readings)
        {
            if (NearestOf(Enumerable.Range(0, tree.Count), steps[^1]) is >= 0 and var namesake)
            {
                nearest.AddRange(
                    Children
                        .Named(ChildNames.Anywhere, tree.NameOf(namesake))
                        .OrderByDescending(node => tree.Lineage(node).Count(step => steps.Contains(tree.NameOf(step))))
                        .Take(3)
                );
            }
        }

        return [.. nearest.Distinct().Take(3)];
    }

    private long? FormerId(string path) =>
        tree.History.FormerPaths.Count == 0
            ? null
            : Readings(path).Select(tree.History.IdAt).FirstOrDefault(id => id is not null);

    private List<int> Former(string path) => FormerId(path) is { } id && tree.Resolve(id) is >= 0 and var node ? [node] : [];

    private int NearestOf(IEnumerable<int> nodes, string name)
    {
        var nearest = new NearestText(name);
        foreach (var node in nodes.TakeWhile(_ => !nearest.IsExhausted))
        {
            nearest.Offer(tree.Text[tree.Names[node]], node);
        }

        return nearest.Best;
    }

    private int Exact(ReadOnlySpan<char> path) =>
        (Volatile.Read(ref _exact) ?? Tree.Publish(ref _exact, new ExactPaths(tree))).Find(path);

    /// <summary>The ways to split a path: with the file's own separator first.</summary>
    public IEnumerable<string[]> Readings(string path)
    {
        path = UnicodeForms.Compose(path);
        return new[] { tree.Syntax, tree.Syntax with { NeedsSpaces = false } }
            .Concat(OtherSyntaxes)
            .Select(syntax => syntax.Split(path))
            .Where(steps => steps.Length > 0 && !steps.Contains(""));
    }

    private List<int> Match(string path, bool fromRoot)
    {
        foreach (var steps in Readings(path))
        {
            var found = Walk(fromRoot ? tree.Count : ChildNames.Anywhere, steps);

            // Under Root, paths still start with the names above it.
            if (
                found.Count == 0
                && tree.Children[tree.Count] is [var root]
                && !tree.Spellings[root].IsEmpty
                && tree.Syntax.Split(tree.PathOf(root)) is { Length: > 1 } above
                && steps.Take(above.Length).SequenceEqual(above)
            )
            {
                found = Walk(tree.Count, steps.Skip(above.Length - 1));
            }

            if (found.Count > 0)
            {
                return found;
            }
        }

        return [];
    }

    private List<int> EndingWithAnyCase(string[] steps)
    {
        var nodes = Enumerable.Range(0, tree.Count);
        for (var i = 0; i < steps.Length; i++)
        {
            var step = steps[i];
            nodes = (i == 0 ? nodes : nodes.SelectMany(node => tree.Children.Segment(node)).Distinct())
                .Where(node => tree.Text[tree.Names[node]].Equals(step, StringComparison.OrdinalIgnoreCase))
                .ToList();
        }

        return [.. nodes.OrderBy(node => node)];
    }

    private List<int> Walk(int start, IEnumerable<string> steps) =>
        steps.Aggregate(
            new List<int> { start },
            (nodes, step) => [.. nodes.SelectMany(node => Children.Named(node, step)).Distinct().OrderBy(node => node)]
        );

    /// <summary>Holds only the hash of each path. A path becomes a string when it is first found.</summary>
    private sealed class ExactPaths
    {
        private readonly Tree _tree;
        private readonly HashIndex _index;
        private readonly bool[] _isRepeated;

        public ExactPaths(Tree tree)
        {
            (_tree, _index, _isRepeated) = (tree, new HashIndex(tree.Count), new bool[tree.Count]);
            var walker = new PathWalker(tree);
            for (var node = 0; node < tree.Count; node++)
            {
                var path = walker.Next(node);
                var hash = TextHash.Of(path);
                if (Find(path, hash) is >= 0 and var first)
                {
                    _isRepeated[first] = true;
                }
                else
                {
                    _index.Add(hash, node);
                }
            }
        }

        public int Find(ReadOnlySpan<char> path) =>
            Find(path, TextHash.Of(path)) is var node && node >= 0 && _isRepeated[node] ? Ambiguous : node;

        private int Find(ReadOnlySpan<char> path, uint hash)
        {
            foreach (var node in _index[hash])
            {
                if (path.SequenceEqual(_tree.PathOf(node)))
                {
                    return node;
                }
            }

            return -1;
        }
    }
}
