using TaxonomyGen.Core.Collections;
using TaxonomyGen.Reading.Layouts;

namespace TaxonomyGen.Reading.Validation;

/// <summary>The entries during validation: their ids, the links between them, and which entries are the same node.</summary>
internal sealed class Graph
{
    // For each entry, the entry that represents its node. That is the entry itself, except for a repeated row.
    private readonly int[] _owners;
    private Groups _linksUp = Groups.OfPositions(0, []);

    public Graph(EntryList entries, bool mayAddParents)
    {
        // Each parent that is named without a row will need an entry.
        var capacity = entries.Count + (mayAddParents ? entries.References.Count : 0);
        _owners = [.. Enumerable.Range(0, capacity)];
        Entries = entries;
        Links = new LinkList(capacity);
        Ids = new long[capacity];
        ById = new IdIndex(Ids);
        IsDetached = new bool[capacity];
        InFileOrder = SortEntries();
    }

    public EntryList Entries { get; }

    public LinkList Links { get; }

    public long[] Ids { get; }

    public IdIndex ById { get; }

    /// <summary>Which entries are roots only because a faulty link was dropped.</summary>
    public bool[] IsDetached { get; }

    public int[] InFileOrder { get; private set; }

    public bool IsNode(int entry) => _owners[entry] == entry && !Entries[entry].IsDropped;

    public int OwnerOf(int entry)
    {
        while (_owners[entry] != entry)
        {
            entry = _owners[entry];
        }

        return entry;
    }

    public void Merge(int entry, int into) => _owners[entry] = into;

    /// <summary>The links to a node's parents as of the last <see cref="Index"/>, the canonical one first.</summary>
    public Span<int> LinksUp(int node) => _linksUp[node];

    /// <summary>A node's canonical parent.</summary>
    public int? MainParentOf(int node) => LinksUp(node) is [var link, ..] ? Links.ParentOf(link) : null;

    /// <summary>Points the links at nodes instead of entries, removes the repeated ones, and groups them by child.</summary>
    public void Index()
    {
        if (InFileOrder.Length < Entries.Count)
        {
            InFileOrder = SortEntries();
        }

        for (var link = 0; link < Links.Count; link++)
        {
            if (!Links.IsRemoved(link))
            {
                Links.Redirect(link, OwnerOf(Links.ChildOf(link)), OwnerOf(Links.ParentOf(link)));
            }
        }

        _linksUp = Links.ByChild(Entries.Count);
        var withSeveral = Entries.All.Where(node => LinksUp(node).Length > 1).ToList();
        if (withSeveral.Count > 0)
        {
            withSeveral.ForEach(RemoveRepeatedLinks);
            _linksUp = Links.ByChild(Entries.Count);
            withSeveral.ForEach(PutCanonicalLinkFirst);
        }
    }

    /// <summary>The children of each node in the order of their links, and after the last entry the roots.</summary>
    public Groups ListChildren()
    {
        var top = Entries.Count;
        var parents = new Buffer<int>(top);
        var children = new Buffer<int>(top);
        foreach (var entry in InFileOrder)
        {
            if (LinksUp(entry).IsEmpty && IsNode(entry))
            {
                parents.Add(top);
                children.Add(entry);
            }
        }

        for (var link = 0; link < Links.Count; link++)
        {
            if (!Links.IsRemoved(link))
            {
                parents.Add(Links.ParentOf(link));
                children.Add(Links.ChildOf(link));
            }
        }

        return Groups.Of(top + 1, parents.Span, children.Span);
    }

    private void RemoveRepeatedLinks(int node)
    {
        HashSet<int> parents = [];
        foreach (var link in LinksUp(node))
        {
            if (!parents.Add(Links.ParentOf(link)))
            {
                Links.Remove(link);
            }
        }
    }

    private void PutCanonicalLinkFirst(int node)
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

    // By key instead of by row, so that sorting the file cannot change a canonical path.
    private bool ComesFirst(int link, int other)
    {
        if (Links.RankOf(link) != Links.RankOf(other))
        {
            return Links.RankOf(link) < Links.RankOf(other);
        }

        var parent = Links.ParentOf(link);
        var otherParent = Links.ParentOf(other);
        var byKey = Entries.CompareKeys(Entries[parent].Key, Entries[otherParent].Key);
        if (byKey != 0)
        {
            return byKey < 0;
        }

        return string.CompareOrdinal(Entries.PathOf(parent), Entries.PathOf(otherParent)) < 0;
    }

    private int[] SortEntries()
    {
        var rows = new int[Entries.Count];
        var lastRow = 0;
        for (var entry = 0; entry < rows.Length; entry++)
        {
            rows[entry] = Entries[entry].Row;
            lastRow = Math.Max(lastRow, rows[entry]);
        }

        return Groups.OfPositions(lastRow + 1, rows).All;
    }
}
