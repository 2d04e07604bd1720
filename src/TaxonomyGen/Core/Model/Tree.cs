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
    /// <summary>Stands for "no parent" or "no row" in the arrays.</summary>
    public const int None = -1;

    private string?[]? _names;
    private string?[]? _paths;
    private IdIndex? _byId;

    // A direct reference to that index's slots, which saves a memory access. Until the index exists, every look-up here misses.
    private int[] _idSlots = [0];
    private PathLookup? _byPath;
    private int[]? _inFileOrder;

    public TreeShape Shape => shape;

    public TreeContent Content => content;

    public int Count => Parents.Length;

    /// <summary>The position of an imaginary node whose children are the roots.</summary>
    public int Top => Count;

    /// <summary>Whether every node is a root.</summary>
    public bool IsFlat => Children[Top].Length == Count;

    public IEnumerable<int> Nodes => Enumerable.Range(0, Count);

    // These are copied into fields, which saves each look-up a memory access.
    public int[] Parents { get; } = shape.Parents;

    public int[] Ends { get; } = shape.Ends;

    public long[] Ids { get; } = content.Ids;

    public bool HasSeveralParents { get; } = shape.AllParents is not null;

    public byte[] Depths => shape.Depths;

    public Groups Children => shape.Children;

    public TextStore Text => content.Text;

    public Cell[] Names => content.Names;

    public Cell[] Keys => content.Keys;

    public Cell[] WrittenPaths => content.WrittenPaths;

    public int[] Rows => content.Rows;

    public IReadOnlyList<TaxonomyColumn> Columns => content.Columns;

    public TaxonomyColumn? DeprecatedColumn { get; } = content.Columns.FirstOrDefault(column => column.Format.Deprecates);

    public PathSyntax Syntax => content.Syntax;

    public bool HasKeys => content.HasKeys;

    public History History => content.History;

    public PathLookup ByPath => Volatile.Read(ref _byPath) ?? Lazily.Publish(ref _byPath, new PathLookup(this));

    /// <summary>The nodes in the order of their rows. A node without a row comes just before its first descendant.</summary>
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

    /// <summary>The current nodes that an id leads to. A split id leads to several.</summary>
    public int[] Successors(long id) => [.. History.Successors(id).Select(FindId).OfType<int>()];

    /// <summary>
    /// A faster <see cref="Resolve"/> that returns <see cref="None"/> in place of null. It tries the id's first slot inline.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int ResolveOrNone(long id)
    {
        var slots = _idSlots;
        var ids = Ids;
        var node = slots[IdIndex.FirstSlot(id, slots.Length)] - 1;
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

    /// <summary>
    /// Rewrites a path from the lock with the file's separator. A flat file shows no separator, so there the path stays as it is.
    /// </summary>
    public string FormatFormerPath(string path) =>
        Syntax.Token == PathSyntax.Default.Token && IsFlat ? path : Syntax.Join(PathSyntax.Default.Split(path));

    public TaxonomyColumn? ColumnFor(ColumnMeaning meaning) => Columns.FirstOrDefault(column => column.Meaning == meaning);

    /// <summary>Extends <paramref name="path"/>, which holds the parent's path, to the node's path.</summary>
    public void ExtendPath(Buffer<char> path, int node)
    {
        if (WrittenPaths[node].IsEmpty)
        {
            Syntax.Append(path, Text[Names[node]], IsRoot(node));
        }
        else
        {
            path.Truncate(0);
            path.AddRange(Text[WrittenPaths[node]]);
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
