namespace TaxonomyGen.Validation;

/// <summary>Entries on their way to being nodes: their ids, which of them are one node, and the links between them.</summary>
internal sealed class Graph
{
    // For each entry, the entry whose node it is. That is itself, except for a repeated row.
    private readonly int[] _owners;
    private readonly Buffer<int> _linkChildren;
    private readonly Buffer<int> _linkParents;
    private readonly Buffer<(Cell At, int Rank)> _linkSources;
    private Groups? _children;
    private Groups _linksUp = Groups.OfPositions(0, []);

    public Graph(EntryList entries)
    {
        // Each parent that is named without a row will need an entry.
        var capacity = entries.Count + (entries.ParentsMayLackRows ? entries.References.Count : 0);
        (Entries, Ids, IsDetached, _owners) = (entries, new long[capacity], new bool[capacity], new int[capacity]);
        (_linkChildren, _linkParents, _linkSources) = (new(capacity + 1), new(capacity + 1), new(capacity + 1));
        ById = new IdIndex(Ids);
        for (var i = 0; i < capacity; i++)
        {
            _owners[i] = i;
        }

        InFileOrder = SortEntries();
    }

    public EntryList Entries { get; }

    public long[] Ids { get; }

    public IdIndex ById { get; }

    /// <summary>Which entries are roots only because a faulty link was dropped.</summary>
    public bool[] IsDetached { get; }

    public int[] InFileOrder { get; private set; }

    /// <summary>The nodes, each after all of its parents. It is empty until the cycles are broken.</summary>
    public int[] TopDown { get; set; } = [];

    /// <summary>
    /// The children of each node in the order of their links, and at the count of entries the roots. It is for the finished
    /// graph.
    /// </summary>
    public Groups Children => _children ??= ListChildren();

    public int LinkCount => _linkChildren.Count;

    public bool IsNode(int entry) => _owners[entry] == entry && Entries[entry].Kind != EntryKind.Dropped;

    public int OwnerOf(int entry)
    {
        while (_owners[entry] != entry)
        {
            entry = _owners[entry];
        }

        return entry;
    }

    public void Merge(int entry, int into) => _owners[entry] = into;

    /// <summary>Links two entries. Of a node's several parents, one with the lowest rank is the canonical one.</summary>
    public void Link(int child, int parent, Cell at, int rank = 0)
    {
        if (LinkCount > 2 * Limits.Nodes)
        {
            throw new RefusedException(Limits.TooMany("paths", Limits.Nodes, at));
        }

        _linkChildren.Add(child);
        _linkParents.Add(parent);
        _linkSources.Add((at, rank));
    }

    /// <summary>The child of a link, or -1 if the link was dropped.</summary>
    public int ChildOf(int link) => _linkChildren[link];

    public int ParentOf(int link) => _linkParents[link];

    public Cell LocationOf(int link) => _linkSources[link].At;

    public void Drop(int link) => (IsDetached[_linkChildren[link]], _linkChildren[link]) = (true, -1);

    /// <summary>The links to a node's parents as of the last <see cref="Index"/>, the canonical one first.</summary>
    public Span<int> LinksUp(int node) => _linksUp[node];

    /// <summary>A node's canonical parent, or -1.</summary>
    public int MainParentOf(int node) => LinksUp(node) is [var link, ..] ? _linkParents[link] : -1;

    /// <summary>Points the links at nodes instead of entries, removes the repeated ones, and groups them by child.</summary>
    public void Index()
    {
        InFileOrder = InFileOrder.Length == Entries.Count ? InFileOrder : SortEntries();
        for (var link = 0; link < LinkCount; link++)
        {
            if (_linkChildren[link] >= 0)
            {
                (_linkChildren[link], _linkParents[link]) = (OwnerOf(_linkChildren[link]), OwnerOf(_linkParents[link]));
            }
        }

        _linksUp = Groups.OfPositions(Entries.Count, _linkChildren.Span);
        if (RemoveRepeatedLinks())
        {
            _linksUp = Groups.OfPositions(Entries.Count, _linkChildren.Span);
        }

        for (var node = 0; node < Entries.Count; node++)
        {
            var links = LinksUp(node);
            for (var i = 1; i < links.Length; i++)
            {
                if (ComesFirst(links[i], links[0]))
                {
                    (links[0], links[i]) = (links[i], links[0]);
                }
            }
        }
    }

    // By key instead of by row, so that sorting the file cannot change a canonical path.
    private bool ComesFirst(int link, int other)
    {
        Entry a = Entries[_linkParents[link]],
            b = Entries[_linkParents[other]];
        var order = _linkSources[link].Rank - _linkSources[other].Rank;
        order = order != 0 ? order : Entries.CompareKeys(a.Key, b.Key);
        return (
                order != 0
                    ? order
                    : string.CompareOrdinal(Entries.PathOf(_linkParents[link]), Entries.PathOf(_linkParents[other]))
            ) < 0;
    }

    private bool RemoveRepeatedLinks()
    {
        int[]? lastChildOf = null;
        var removed = false;
        for (var node = 0; node < Entries.Count; node++)
        {
            foreach (var link in LinksUp(node) is { Length: > 1 } links ? links : [])
            {
                ref var lastChild = ref (lastChildOf ??= new int[Entries.Count])[_linkParents[link]];
                if (lastChild == node + 1)
                {
                    (_linkChildren[link], removed) = (-1, true);
                }

                lastChild = node + 1;
            }
        }

        return removed;
    }

    private Groups ListChildren()
    {
        var count = Entries.Count;
        Buffer<int> owners = new(count + 1),
            items = new(count + 1);
        foreach (var entry in InFileOrder)
        {
            if (LinksUp(entry).IsEmpty && IsNode(entry))
            {
                owners.Add(count);
                items.Add(entry);
            }
        }

        for (var link = 0; link < LinkCount; link++)
        {
            owners.Add(ChildOf(link) < 0 ? -1 : ParentOf(link));
            items.Add(ChildOf(link));
        }

        return Groups.Of(count + 1, owners.Span, items.Span);
    }

    private int[] SortEntries()
    {
        var order = new int[Entries.Count];
        var isSorted = true;
        for (var i = 0; i < order.Length; i++)
        {
            order[i] = i;
            isSorted &= i == 0 || Entries[i - 1].Row <= Entries[i].Row;
        }

        var rows = isSorted ? null : Array.ConvertAll(order, entry => Entries[entry].Row);
        return rows is null ? order : Groups.OfPositions(rows.Max() + 1, rows).All;
    }
}
