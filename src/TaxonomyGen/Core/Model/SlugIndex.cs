using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model;

/// <summary>Each node's name for use in addresses, unique among its siblings.</summary>
internal sealed class SlugIndex
{
    private readonly Tree _tree;
    private readonly string[] _slugs;
    private readonly Dictionary<(int Parent, string Slug), int> _children = [];
    private Dictionary<string, long>? _formerIds;

    public SlugIndex(Tree tree)
    {
        _tree = tree;
        var column = tree.ColumnFor(ColumnMeaning.Slug);
        _slugs = [.. tree.Nodes.Select(node => Plain(node, tree.CellOf(node, column).TrimEnd('/')))];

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

    /// <summary>The node at a path of slugs, by any route and in any case.</summary>
    public int? Find(string path)
    {
        path = UnicodeForms.Compose(path).ToLowerInvariant().Trim('/');
        var node = _tree.Top;
        foreach (var slug in path.Split('/'))
        {
            if (!_children.TryGetValue((node, slug), out node))
            {
                return FindFormer(path);
            }
        }

        return node;
    }

    private static string SlugsOf(string formerPath) =>
        string.Join("/", PathSyntax.Default.Split(formerPath).Select(name => PlainWords.Of(name, '-')));

    private int? FindFormer(string path)
    {
        var formerIds = Volatile.Read(ref _formerIds) ?? Lazily.Publish(ref _formerIds, IndexFormerPaths());
        return formerIds.TryGetValue(path, out var id) ? _tree.Resolve(id) : null;
    }

    private Dictionary<string, long> IndexFormerPaths() =>
        _tree
            .History.IdsByFormerPath.GroupBy(former => SlugsOf(former.Key), former => _tree.History.Final(former.Value))
            .Where(ids => ids.Distinct().Count() == 1)
            .ToDictionary(ids => ids.Key, ids => ids.First());

    private string Plain(int node, ReadOnlySpan<char> given)
    {
        if (!given.IsEmpty)
        {
            return given[(given.LastIndexOf('/') + 1)..].ToString();
        }

        var slug = PlainWords.Of(_tree.Text[_tree.Names[node]], '-');
        return slug.Length > 0 ? slug : _tree.Ids[node].ToString(CultureInfo.InvariantCulture);
    }

    private HashSet<int> IndexAndFindCollisions()
    {
        HashSet<int> colliding = [];
        _children.Clear();
        for (var parent = 0; parent <= _tree.Top; parent++)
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
