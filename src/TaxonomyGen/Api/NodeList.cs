using System.Collections;
using TaxonomyGen.Core.Model;

namespace TaxonomyGen.Api;

/// <summary>Positions in a tree, seen as nodes.</summary>
internal sealed class NodeList<TId>(Tree tree, IReadOnlyList<int> nodes) : IReadOnlyList<TaxonomyNode<TId>>
    where TId : struct
{
    public int Count => nodes.Count;

    public TaxonomyNode<TId> this[int index] => new(tree, nodes[index]);

    public IEnumerator<TaxonomyNode<TId>> GetEnumerator() =>
        nodes.Select(node => new TaxonomyNode<TId>(tree, node)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
