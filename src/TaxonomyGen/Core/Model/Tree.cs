using System.Runtime.CompilerServices;

namespace TaxonomyGen.Trees;

/// <summary>
/// The immutable data behind every taxonomy, loaded or generated. A node is its position in preorder along canonical parents,
/// so a subtree is a range. Strings and indexes are made on first need; a race between threads only makes one twice.
/// </summary>
internal sealed class Tree
{
    private string?[]? _names;
    private string?[]? _paths;
    private Groups? _children;
    private IdIndex? _byId;

    // The slots of that index, one step nearer. Until it is made, every look-up misses here.
    private int[] _idSlots = [0];
    private PathLookup? _byPath;
    private SlugIndex? _slugs;
    private SearchIndex? _search;
    private int[]? _inFileOrder;

    /// <summary>An empty tree. Its maker fills the arrays and calls <see cref="Link"/>, and nothing changes it after that.</summary>
    public Tree(TextStore text, int[] parents)
    {
        var count = parents.Length;
        (Text, Count, Parents, Ends, Depths) = (text, count, parents, new int[count], new byte[count]);
        (Ids, Names, Keys, Spellings, Rows) = (
            new long[count],
            new Cell[count],
            new Cell[count],
            new Cell[count],
            new int[count]
        );
    }

    public TextStore Text { get; }

    public int Count { get; }

    public int[] Parents { get; }

    /// <summary>The position after each node's last canonical descendant.</summary>
    public int[] Ends { get; }

    public byte[] Depths { get; }

    public long[] Ids { get; }

    public Cell[] Names { get; }

    public Cell[] Keys { get; }

    /// <summary>The path as the file spells it. Where it is empty, the path is the parent's with the name joined on.</summary>
    public Cell[] Spellings { get; }

    /// <summary>Each node's row of <see cref="Table"/>, or -1 for an ancestor that has none.</summary>
    public int[] Rows { get; }

    /// <summary>The children of each node, and at <see cref="Count"/> the roots.</summary>
    public Groups Children => Volatile.Read(ref _children) ?? Publish(ref _children, ListChildren());

    /// <summary>Every parent of each node, the canonical one first. It is null unless some node has several.</summary>
    public Groups? AllParents { get; private set; }

    public Table Table { get; set; } = new();

    public IReadOnlyList<TaxonomyColumn> Columns { get; set; } = [];

    public PathSyntax Syntax { get; set; } = PathSyntax.Default;

    /// <summary>Whether the file has a column of keys.</summary>
    public bool HasKeys { get; set; }

    /// <summary>What the lock knows of former ids and paths.</summary>
    public History History { get; set; } = History.None;

    public PathLookup ByPath => Volatile.Read(ref _byPath) ?? Publish(ref _byPath, new PathLookup(this));

    public SlugIndex Slugs => Volatile.Read(ref _slugs) ?? Publish(ref _slugs, new SlugIndex(this));

    public SearchIndex Search => Volatile.Read(ref _search) ?? Publish(ref _search, new SearchIndex(this));

    /// <summary>The nodes by row. One without a row stands just before the first row under it.</summary>
    public int[] InFileOrder => Volatile.Read(ref _inFileOrder) ?? Publish(ref _inFileOrder, SortByRow());

    /// <summary>Stores a lazily made value, unless another thread was first. Returns the one that stays.</summary>
    public static T Publish<T>(ref T? field, T value)
        where T : class => Interlocked.CompareExchange(ref field, value, null) ?? value;

    /// <summary>Derives the rest of the shape from <see cref="Parents"/>.</summary>
    /// <param name="children">The lists for <see cref="Children"/>, if some node has several parents.</param>
    public void Link(Groups? children)
    {
        for (var node = 0; node < Count; node++)
        {
            Depths[node] = (byte)(Parents[node] < 0 ? 1 : Depths[Parents[node]] + 1);
        }

        for (var node = Count - 1; node >= 0; node--)
        {
            Ends[node] = Math.Max(Ends[node], node + 1);
            if (Parents[node] >= 0)
            {
                Ends[Parents[node]] = Math.Max(Ends[Parents[node]], Ends[node]);
            }
        }

        if (children is not null)
        {
            (_children, AllParents) = (children, ListParents(children));
        }
    }

    /// <summary>The node with this id, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindId(long id) => FindId(id, orReplacement: false);

    /// <summary>The node with this id, or the one that replaced it; or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Resolve(long id) => FindId(id, orReplacement: true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindId(long id, bool orReplacement)
    {
        var (slots, ids) = (_idSlots, Ids);
        var node = slots[IdIndex.Home(id, slots.Length)] - 1;
        return (uint)node < (uint)ids.Length && ids[node] == id ? node : SearchId(id, orReplacement);
    }

    /// <summary>The node with this key, or the one that replaced it; or -1.</summary>
    public int FindKey(ReadOnlySpan<char> key)
    {
        var id = StableHash.IdOfKey(key);
        return key.IsEmpty ? -1
            : FindId(id) is >= 0 and var node
                ? Text[Keys[node]].SequenceEqual(key) ? node
                    : -1
            : Resolve(id);
    }

    public ArraySegment<int> ParentsOf(int node) =>
        AllParents?.Segment(node) ?? new ArraySegment<int>(Parents, node, Parents[node] < 0 ? 0 : 1);

    public string NameOf(int node) => (_names ?? Publish(ref _names, new string?[Count]))[node] ??= Text.String(Names[node]);

    public string? KeyOf(int node) => Keys[node].IsEmpty ? null : Text.String(Keys[node]);

    public string PathOf(int node) => (_paths ?? Publish(ref _paths, new string?[Count]))[node] ??= BuildPath(node);

    public ReadOnlySpan<char> CellOf(int node, TaxonomyColumn? column) =>
        column is null || Rows[node] < 0 ? [] : Text[Table[Rows[node], column.Index]];

    public object? ValueOf(int node, TaxonomyColumn column) => column.Read(CellOf(node, column));

    public TaxonomyColumn ColumnNamed(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Columns.FirstOrDefault(column => column.Name == name)
            ?? Columns.FirstOrDefault(column => HeaderText.Key(column.Name) == HeaderText.Key(name))
            ?? Columns.FirstOrDefault(column => HeaderText.IsNumber(name, out var position) && column.Position == position)
            ?? throw new KeyNotFoundException(
                "There is no column of values called "
                    + $"{Quote.Of(name)}.{NearestText.Suggest(name, [.. Columns.Select(column => column.Name)])}"
            );
    }

    public TaxonomyColumn? ColumnFor(ColumnMeaning meaning) => Columns.FirstOrDefault(column => column.Meaning == meaning);

    /// <summary>Turns the path of a node's parent, which <paramref name="path"/> holds, into the node's.</summary>
    public void ExtendPath(Buffer<char> path, int node)
    {
        if (Spellings[node].IsEmpty)
        {
            Syntax.Append(path, Text[Names[node]], Parents[node] < 0);
        }
        else
        {
            path.Truncate(0);
            path.AddRange(Text[Spellings[node]]);
        }
    }

    /// <summary>The canonical ancestors from the root down, and then the node.</summary>
    public int[] Lineage(int node)
    {
        var lineage = new int[Depths[node]];
        for (var at = node; at >= 0; at = Parents[at])
        {
            lineage[Depths[at] - 1] = at;
        }

        return lineage;
    }

    private Groups ListChildren() =>
        Groups.OfPositions(Count + 1, Array.ConvertAll(Parents, parent => parent < 0 ? Count : parent));

    private Groups ListParents(Groups children)
    {
        var links = Enumerable
            .Range(0, Count)
            .SelectMany(parent => children.Segment(parent).Select(child => (Child: child, Parent: parent)))
            .OrderBy(link => Parents[link.Child] != link.Parent)
            .ToArray();
        return Groups.Of(Count, Array.ConvertAll(links, link => link.Child), Array.ConvertAll(links, link => link.Parent));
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
    private int SearchId(long id, bool orReplacement)
    {
        var index = Volatile.Read(ref _byId) ?? Publish(ref _byId, IndexIds());
        return index.Find(id) is var node && node < 0 && orReplacement ? index.Find(History.Final(id)) : node;
    }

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
        var rows = Array.ConvertAll(Rows, row => row < 0 ? end : row);
        for (var node = Count - 1; node >= 0; node--)
        {
            if (Parents[node] >= 0 && Rows[Parents[node]] < 0)
            {
                rows[Parents[node]] = Math.Min(rows[Parents[node]], rows[node]);
            }
        }

        return Groups.OfPositions(end + 1, rows).All;
    }
}
