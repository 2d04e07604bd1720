namespace TaxonomyGen.Queries;

/// <summary>Finds the children of a node by name.</summary>
internal sealed class ChildNames
{
    /// <summary>In place of a parent: the nodes with the name wherever they are.</summary>
    public const int Anywhere = -1;

    private readonly CellIndex _groupOf;
    private readonly Groups _groups;

    public ChildNames(Tree tree)
    {
        _groupOf = new CellIndex(tree.Text, 2 * tree.Count);
        Buffer<int> groups = new(),
            nodes = new();
        for (var parent = Anywhere; parent <= tree.Count; parent++)
        {
            foreach (var node in parent == Anywhere ? Enumerable.Range(0, tree.Count).ToArray() : tree.Children[parent])
            {
                groups.Add(_groupOf.GetOrAdd(tree.Names[node], nodes.Add(node), parent));
            }
        }

        _groups = Groups.Of(nodes.Count, groups.Span, nodes.Span);
    }

    public IEnumerable<int> Named(int parent, string name) =>
        _groupOf.Find(name, parent) is >= 0 and var group ? _groups.Segment(group) : Enumerable.Empty<int>();
}
