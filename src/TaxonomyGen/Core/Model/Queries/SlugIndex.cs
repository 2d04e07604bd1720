namespace TaxonomyGen.Queries;

/// <summary>Each node's name for use in addresses, unique among its siblings.</summary>
internal sealed class SlugIndex
{
    private readonly Tree _tree;
    private readonly string[] _slugs;
    private readonly Dictionary<(int Parent, string Slug), int> _children = [];

    public SlugIndex(Tree tree)
    {
        _tree = tree;
        var column = tree.ColumnFor(ColumnMeaning.Slug);
        _slugs = [.. Enumerable.Range(0, tree.Count).Select(node => Plain(node, tree.CellOf(node, column).TrimEnd('/')))];

        // Siblings that collide all get their id, so that no address depends on the order of the rows.
        while (IndexAndFindCollisions() is { Count: > 0 } colliding)
        {
            foreach (var node in colliding)
            {
                _slugs[node] = $"{_slugs[node]}-{tree.Ids[node]}";
            }
        }
    }

    public string this[int node] => _slugs[node];

    public string PathOf(int node) => string.Join("/", _tree.Lineage(node).Select(step => _slugs[step]));

    /// <summary>The node at a path of slugs, by any route and in any case; or -1.</summary>
    public int Find(string path)
    {
        path = UnicodeForms.Compose(path).ToLowerInvariant().Trim('/');
        var node = path.Split('/')
            .Aggregate(_tree.Count, (parent, slug) => _children.TryGetValue((parent, slug), out var child) ? child : -1);
        return node < 0 && _tree.History.IdAtSlugs(path) is { } id ? _tree.Resolve(id) : node;
    }

    private string Plain(int node, ReadOnlySpan<char> given) =>
        !given.IsEmpty ? given[(given.LastIndexOf('/') + 1)..].ToString()
        : Wording.Plain(_tree.Text[_tree.Names[node]], '-') is { Length: > 0 } slug ? slug
        : _tree.Ids[node].ToString(CultureInfo.InvariantCulture);

    private HashSet<int> IndexAndFindCollisions()
    {
        HashSet<int> colliding = [];
        _children.Clear();
        for (var parent = 0; parent <= _tree.Count; parent++)
        {
            foreach (var child in _tree.Children[parent])
            {
                var key = (parent, _slugs[child].ToLowerInvariant());
                if (!_children.TryAdd(key, child))
                {
                    colliding.UnionWith([child, _children[key]]);
                }
            }
        }

        return colliding;
    }
}
