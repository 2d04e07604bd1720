using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Model;

/// <summary>Finds the children of a node by name.</summary>
internal sealed class ChildNames
{
    /// <summary>Pass this as the parent to find the nodes with a name anywhere in the tree.</summary>
    public const int Anywhere = -1;

    private readonly CellIndex _groupOf;
    private readonly Groups _groups;

    public ChildNames(Tree tree)
    {
        _groupOf = new CellIndex(tree.Text, 2 * tree.Count);

        // A group is numbered by the position of its first member.
        var groups = new Buffer<int>();
        var members = new Buffer<int>();
        Add(Anywhere, tree.Nodes.ToArray());
        for (var parent = 0; parent <= tree.Top; parent++)
        {
            Add(parent, tree.Children[parent]);
        }

        _groups = Groups.Of(members.Count, groups.Span, members.Span);

        void Add(int parent, ReadOnlySpan<int> nodes)
        {
            foreach (var node in nodes)
            {
                var position = members.Add(node);
                groups.Add(_groupOf.GetOrAdd(tree.Names[node], position, parent));
            }
        }
    }

    public IEnumerable<int> Named(int parent, string name) =>
        _groupOf.Find(name, parent) is { } group ? _groups.Segment(group) : Enumerable.Empty<int>();
}
