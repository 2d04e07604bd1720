using TaxonomyGen.Core;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Links from children to parents. A link is its position.</summary>
internal sealed class LinkList(int capacity)
{
    // In place of the child of a link that no longer counts. Grouping passes over it.
    private const int Removed = -1;

    private readonly Buffer<int> _children = new(capacity);
    private readonly Buffer<int> _parents = new(capacity);
    private readonly Buffer<(Cell At, int Rank)> _sources = new(capacity);

    public int Count => _children.Count;

    /// <summary>Of a node's several parents, one with the lowest rank is the canonical one.</summary>
    public void Add(int child, int parent, Cell at, int rank = 0)
    {
        if (Count > 2 * Limits.Nodes)
        {
            throw new ReadFailedException(PendingDiagnostic.TooMany("paths", Limits.Nodes, at));
        }

        _children.Add(child);
        _parents.Add(parent);
        _sources.Add((at, rank));
    }

    public int ChildOf(int link) => _children[link];

    public int ParentOf(int link) => _parents[link];

    public Cell LocationOf(int link) => _sources[link].At;

    public int RankOf(int link) => _sources[link].Rank;

    public bool IsRemoved(int link) => _children[link] == Removed;

    public void Remove(int link) => _children[link] = Removed;

    public void Redirect(int link, int child, int parent)
    {
        _children[link] = child;
        _parents[link] = parent;
    }

    /// <summary>The links of each child.</summary>
    public Groups ByChild(int entryCount) => Groups.OfPositions(entryCount, _children.Span);
}
