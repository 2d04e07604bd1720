using System.Runtime.CompilerServices;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model;

/// <summary>
/// The immutable data behind every taxonomy, loaded or generated. A node is its position in preorder along canonical parents.
/// Strings and indexes are made on first need.
/// </summary>
internal sealed partial class Tree(TreeShape shape, TreeContent content)
{
    /// <summary>In the arrays: no parent, or no row.</summary>
    public const int None = -1;

    private string?[]? _names;
    private string?[]? _paths;
    private IdIndex? _byId;

    // The slots of that index, one step nearer. Until it is made, every look-up misses here.
    private int[] _idSlots = [0];
    private PathLookup? _byPath;
    private int[]? _inFileOrder;

    public TreeShape Shape => shape;

    public TreeContent Content => content;

    public int Count => Parents.Length;

    /// <summary>The position that stands for what is above the roots, so that they are its children.</summary>
    public int Top => Count;

    /// <summary>Whether every node is a root.</summary>
    public bool IsFlat => Children[Top].Length == Count;

    public IEnumerable<int> Nodes => Enumerable.Range(0, Count);

    // The arrays that look-ups use are kept here too, which saves them a step.
    public int[] Parents { get; } = shape.Parents;

    public int[] Ends { get; } = shape.Ends;

    public long[] Ids { get; } = content.Ids;

    public bool HasSeveralParents { get; } = shape.AllParents is not null;

    public byte[] Depths => shape.Depths;

    public Groups Children => shape.Children;

    public TextStore Text => content.Text;

    public Cell[] Names => content.Names;

    public Cell[] Keys => content.Keys;

    public Cell[] Spellings => content.Spellings;

    public int[] Rows => content.Rows;

    public IReadOnlyList<TaxonomyColumn> Columns => content.Columns;

    public TaxonomyColumn? DeprecatedColumn { get; } = content.Columns.FirstOrDefault(column => column.Format.Deprecates);

    public PathSyntax Syntax => content.Syntax;

    public bool HasKeys => content.HasKeys;

    public History History => content.History;

    public PathLookup ByPath => Volatile.Read(ref _byPath) ?? Lazily.Publish(ref _byPath, new PathLookup(this));

    /// <summary>The nodes by row. One without a row stands just before the first row under it.</summary>
    public int[] InFileOrder => Volatile.Read(ref _inFileOrder) ?? Lazily.Publish(ref _inFileOrder, SortByRow());

    public bool IsRoot(int node) => Parents[node] == None;

    public bool IsLeaf(int node) => HasSeveralParents ? Children[node].IsEmpty : Ends[node] == node + 1;

    public bool HasRow(int node) => Rows[node] != None;

    public bool HasKey(int node) => !Keys[node].IsEmpty;

    /// <summary>The canonical parent, or null for a root.</summary>
    public int? ParentOf(int node) => IsRoot(node) ? null : Parents[node];

    /// <summary>Every parent, the canonical one first.</summary>
    public ArraySegment<int> ParentsOf(int node) =>
        shape.AllParents?.Segment(node) ?? new ArraySegment<int>(Parents, node, count: IsRoot(node) ? 0 : 1);

    /// <summary>The canonical ancestors from the root down, and then the node.</summary>
    public int[] Lineage(int node)
    {
        var lineage = new int[Depths[node]];
        for (var at = node; at != None; at = Parents[at])
        {
            lineage[Depths[at] - 1] = at;
        }

        return lineage;
    }

    /// <summary>The node with this id.</summary>
    public int? FindId(long id) => (Volatile.Read(ref _byId) ?? Lazily.Publish(ref _byId, IndexIds())).Find(id);

    /// <summary>The node with this id, or the one that replaced it.</summary>
    public int? Resolve(long id) => FindId(id) ?? FindId(History.Final(id));

    /// <summary>The nodes that an id stands for, of which a split has several.</summary>
    public int[] Successors(long id) => [.. History.Successors(id).Select(FindId).OfType<int>()];

    /// <summary>As <see cref="Resolve"/>, for the library's quickest look-up. Most ids are in the first slot that is tried.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ResolveOrNone(long id)
    {
        var slots = _idSlots;
        var ids = Ids;
        var node = slots[IdIndex.Home(id, slots.Length)] - 1;
        return (uint)node < (uint)ids.Length && ids[node] == id ? node : SearchOrNone(id);
    }

    /// <summary>The node with this key, or the one that replaced it.</summary>
    public int? FindKey(ReadOnlySpan<char> key)
    {
        if (key.IsEmpty)
        {
            return null;
        }

        var id = StableHash.IdOfKey(key);
        if (FindId(id) is not { } node)
        {
            return Resolve(id);
        }

        return Text[Keys[node]].SequenceEqual(key) ? node : null;
    }

    public string NameOf(int node)
    {
        var names = _names ?? Lazily.Publish(ref _names, new string?[Count]);
        return names[node] ??= Text.String(Names[node]);
    }

    public string? KeyOf(int node) => HasKey(node) ? Text.String(Keys[node]) : null;

    public string PathOf(int node)
    {
        var paths = _paths ?? Lazily.Publish(ref _paths, new string?[Count]);
        return paths[node] ??= BuildPath(node);
    }

    /// <summary>A path of the lock as the file would spell it. A file that has become flat no longer shows how it spaces a path.</summary>
    public string SpellFormerPath(string path) =>
        Syntax.Token == PathSyntax.Default.Token && IsFlat ? path : Syntax.Join(PathSyntax.Default.Split(path));

    public TaxonomyColumn? ColumnFor(ColumnMeaning meaning) => Columns.FirstOrDefault(column => column.Meaning == meaning);

    /// <summary>Turns the path of a node's parent, which <paramref name="path"/> holds, into the node's.</summary>
    public void ExtendPath(Buffer<char> path, int node)
    {
        if (Spellings[node].IsEmpty)
        {
            Syntax.Append(path, Text[Names[node]], IsRoot(node));
        }
        else
        {
            path.Truncate(0);
            path.AddRange(Text[Spellings[node]]);
        }
    }

    private string BuildPath(int node)
    {
        var path = new Buffer<char>(128);
        foreach (var step in Lineage(node))
        {
            ExtendPath(path, step);
        }

        return path.Span.ToString();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int SearchOrNone(long id) => Resolve(id) ?? None;

    private IdIndex IndexIds()
    {
        var index = new IdIndex(Ids);
        for (var node = 0; node < Count; node++)
        {
            index.Claim(node);
        }

        _idSlots = index.Slots;
        return index;
    }

    private int[] SortByRow()
    {
        var end = Rows.DefaultIfEmpty().Max() + 1;
        var rows = Array.ConvertAll(Rows, row => row == None ? end : row);
        for (var node = Count - 1; node >= 0; node--)
        {
            if (ParentOf(node) is { } parent && !HasRow(parent))
            {
                rows[parent] = Math.Min(rows[parent], rows[node]);
            }
        }

        return Groups.OfPositions(end + 1, rows).All;
    }
}
