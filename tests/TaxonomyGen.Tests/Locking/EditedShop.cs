using CsCheck;

namespace TaxonomyGen.Tests;

internal enum EditKind
{
    Add,
    Remove,
    Merge,
    Rename,
    Respell,
    SetSlug,
    Move,
    AddParent,
    SwapKeys,
    ShiftKeys,
    ReuseKey,
    ChangeRoot,
}

internal sealed record Edit(EditKind Kind, int First, int Second, string Name)
{
    private static readonly string[] Names = ["Cups", "Pans", "Lids", "Pots & Pans", "Pots and Pans", "Pots, Pans", "Rosé", "Rose!", "Boots", "a=b", "7"];

    public static Gen<Edit[]> Few { get; } =
        Gen.Select(Gen.Enum<EditKind>(), Gen.Int[0, 99], Gen.Int[0, 99], Seeded.Pick(Names), (kind, first, second, name) => new Edit(kind, first, second, name)).Array[1, 3];
}

/// <summary>
/// A file that people edit, with their mistakes. Its column <c>truth</c> says which category a row really is. To the lock that is a
/// value like any other, so a test can tell what an id means without knowing any of the lock's rules.
/// </summary>
internal sealed class EditedShop
{
    private readonly bool _keyed;
    private readonly List<Node> _nodes = [];
    private readonly List<int> _freedKeys = [];
    private readonly List<(string Removed, Node Heir)> _merges = [];
    private int _next = 100;
    private Node? _root;

    public EditedShop(bool keyed)
    {
        _keyed = keyed;
        var (men, women) = (Add("Men", null), Add("Women", null));
        Add("Lids", Add("Boots", men));
        Add("Cups", men);
        Add("Boots", women);
        Add("Rosé", women);
        Add("Hats", Add("Kids", null));
        Add("Socks", women);
    }

    public string[] Options => _root is not null && _nodes.Contains(_root) ? ["project Shop", $"set Root={_root.Path}"] : ["project Shop"];

    /// <summary>What the editor tells the lock: only which node a removed one was merged into.</summary>
    public string[] Retirements => [.. _merges.Where(merge => _nodes.Contains(merge.Heir)).Select(merge => $"retire {merge.Removed}={merge.Heir.Path}")];

    public string Csv => _keyed
        ? RandomTree.Csv(_nodes.Select(node => new object?[] { node.Key, string.Join("|", node.Parents.Select(parent => parent?.Key)), node.Name, node.Slug, node.Truth }).Prepend(["id", "parent_id", "name", "slug", "truth"]))
        : RandomTree.Csv(_nodes.Select(node => new object?[] { node.Path, node.Slug, node.Truth }).Prepend(["path", "slug", "truth"]));

    public static string TruthOf(TaxonomyNode<long> node) => node.GetValue<string>("truth")!;

    /// <summary>Applies edits whose new nodes get keys from a number on, so that two branches do not choose the same ones.</summary>
    public EditedShop With(IEnumerable<Edit> edits, int firstKey)
    {
        _next = firstKey;
        _merges.Clear();
        foreach (var edit in edits)
        {
            Apply(edit.Kind, _nodes[edit.First % _nodes.Count], _nodes[edit.Second % _nodes.Count], edit.Name, edit.Second);
        }

        return this;
    }

    /// <summary>Takes over each row that another copy has changed since a common start, as a careful merge of the file would.</summary>
    public void TakeChanges(EditedShop start, EditedShop theirs)
    {
        _nodes.RemoveAll(node => start.Find(node) is not null && theirs.Find(node) is null);
        _nodes.AddRange(theirs._nodes.Where(node => start.Find(node) is null).Select(node => new Node(node.Truth, node.Name, null)));
        foreach (var changed in theirs._nodes.Where(node => Find(node) is not null))
        {
            var (node, before) = (Find(changed)!, start.Find(changed));
            node.Key = changed.Key == before?.Key ? node.Key : changed.Key;
            node.Name = changed.Name == before?.Name ? node.Name : changed.Name;
            node.Slug = changed.Slug == before?.Slug ? node.Slug : changed.Slug;
            if (before is null || !changed.Parents.Select(above => above?.Truth).SequenceEqual(before.Parents.Select(above => above?.Truth)))
            {
                node.Parents = [.. changed.Parents.Select(above => above is null ? null : Find(above)).Where(above => above?.IsAtOrUnder(node) != true).DefaultIfEmpty()];
            }
        }
    }

    private Node? Find(Node twin) => _nodes.Find(node => node.Truth == twin.Truth);

    private void Apply(EditKind kind, Node node, Node other, string name, int number)
    {
        var isRemovable = _nodes.Count > 2 && node != other && !_nodes.Exists(child => child.Parents.Contains(node));
        switch (kind)
        {
            case EditKind.Add when IsFree(node, name):
                Add(name, node);
                break;
            case EditKind.Remove or EditKind.Merge when isRemovable:
                _nodes.Remove(node);
                _freedKeys.Add(node.Key);
                _merges.AddRange(kind == EditKind.Merge ? [(node.Path, other)] : []);
                break;
            case EditKind.Rename when node.Parents.TrueForAll(parent => IsFree(parent, name)):
                node.Name = name;
                break;
            case EditKind.Respell:
                node.Name = node.Name.Any(char.IsLower) ? node.Name.ToUpperInvariant() : node.Name.ToLowerInvariant();
                break;
            case EditKind.SetSlug:
                node.Slug = number % 2 == 0 ? other.Name.ToLowerInvariant() : "rose";
                break;
            case EditKind.Move when !other.IsAtOrUnder(node) && IsFree(other, node.Name):
                node.Parents = [other];
                break;
            case EditKind.AddParent when _keyed && node.Parents[0] is not null && !other.IsAtOrUnder(node) && IsFree(other, node.Name):
                node.Parents.Insert(number % 2, other);
                break;
            case EditKind.SwapKeys:
                (node.Key, other.Key) = (other.Key, node.Key);
                break;
            case EditKind.ShiftKeys when IsFree(node, name):
                var shifted = _nodes.Skip(_nodes.IndexOf(other)).Take(1 + (number % 3)).Prepend(Add(name, node)).Distinct().ToList();
                var keys = shifted.ConvertAll(each => each.Key);
                shifted.ForEach(each => each.Key = keys[(shifted.IndexOf(each) + 1) % keys.Count]);
                break;
            case EditKind.ReuseKey when _freedKeys is [.., var key] && IsFree(node, name):
                Add(name, node).Key = key;
                _freedKeys.Remove(key);
                break;
            case EditKind.ChangeRoot:
                _root = number % 3 == 0 ? null : node;
                break;
        }
    }

    private bool IsFree(Node? parent, string name) =>
        !_nodes.Exists(node => node.Parents.Contains(parent) && node.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private Node Add(string name, Node? parent)
    {
        _next++;
        _nodes.Add(new Node($"t{_next}", name, parent) { Key = _next });
        return _nodes[^1];
    }

    private sealed class Node(string truth, string name, Node? parent)
    {
        public string Truth => truth;

        public int Key { get; set; }

        public string Name { get; set; } = name;

        public string? Slug { get; set; }

        /// <summary>A root has null for its one parent.</summary>
        public List<Node?> Parents { get; set; } = [parent];

        public string Path => Parents[0] is { } above ? $"{above.Path} > {Name}" : Name;

        public bool IsAtOrUnder(Node other) => this == other || Parents.Exists(above => above?.IsAtOrUnder(other) == true);
    }
}
