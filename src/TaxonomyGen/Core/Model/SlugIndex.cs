using TaxonomyGen.Core.Collections;

namespace TaxonomyGen.Core.Model;

/// <summary>The addresses that a lock has recorded and that the file alone would not give.</summary>
/// <param name="Slugs">The slugs that have an id suffix because of a collision, by the node's id.</param>
/// <param name="Former">The former addresses, which must still lead to their nodes.</param>
internal sealed record LockedAddresses(IReadOnlyDictionary<long, string> Slugs, IReadOnlyList<FormerPath> Former)
{
    public static LockedAddresses None { get; } = new(new Dictionary<long, string>(), []);

    public bool IsEmpty => Slugs.Count == 0 && Former.Count == 0;
}

/// <summary>Each node's slug, and the node at each address.</summary>
internal sealed class SlugIndex
{
    private readonly Tree _tree;
    private readonly string[] _slugs;
    private readonly Dictionary<(int Parent, string Key), int> _children = [];
    private Dictionary<string, long?>? _formerIds;

    public SlugIndex(Tree tree)
        : this(tree, ChooseSlugs(tree)) { }

    public SlugIndex(Tree tree, string[] slugs)
    {
        _tree = tree;
        _slugs = slugs;
        for (var parent = 0; parent <= tree.Top; parent++)
        {
            foreach (var child in tree.Children[parent])
            {
                _children.Add((parent, Slugs.Key(slugs[child])), child);
            }
        }
    }

    public string this[int node] => _slugs[node];

    public string PathOf(int node) => Slugs.AddressOf(_tree, _slugs, node);

    /// <summary>The node that has an address or once had it, by any route and in any letter case.</summary>
    public int? Find(string address) => FindPresent(address.Trim('/')) ?? FindFormer(address.Trim('/'));

    public int? FindPresent(string address)
    {
        var node = _tree.Top;
        foreach (var slug in address.Split('/'))
        {
            if (!_children.TryGetValue((node, Slugs.Key(slug)), out node))
            {
                return null;
            }
        }

        return node;
    }

    private static string[] ChooseSlugs(Tree tree)
    {
        var slugs = Slugs.Wanted(tree);
        foreach (var locked in tree.Content.Addresses.Slugs)
        {
            slugs[tree.FindId(locked.Key)!.Value] = locked.Value;
        }

        Slugs.Separate(tree, slugs, (_, _) => SlugClaim.None);
        return slugs;
    }

    private int? FindFormer(string address)
    {
        var formerIds = Volatile.Read(ref _formerIds) ?? Lazily.Publish(ref _formerIds, IndexFormerAddresses());
        return formerIds.TryGetValue(Slugs.Key(address), out var id) && id is not null ? _tree.FindId(id.Value) : null;
    }

    /// <summary>Indexes the former addresses. An address made from a former path is added too, unless it is already there.</summary>
    private Dictionary<string, long?> IndexFormerAddresses()
    {
        var ofNames = _tree.History.IdsByFormerPath.Select(former => new FormerPath(Slugs.AddressOfPath(former.Key), former.Value));
        Dictionary<string, long?> ids = [];
        foreach (var holders in ByAddress(_tree.Content.Addresses.Former).Concat(ByAddress(ofNames)))
        {
            // An address that two nodes have had leads to neither.
            ids.TryAdd(holders.Key, holders.Distinct().Count() == 1 ? holders.First() : null);
        }

        return ids;
    }

    private ILookup<string, long> ByAddress(IEnumerable<FormerPath> addresses) =>
        addresses.ToLookup(former => Slugs.Key(former.Path), former => _tree.History.Final(former.Id));
}
