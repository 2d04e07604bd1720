using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.TreeBuilding;

/// <summary>Cuts a tree down to what <c>Root</c> and <c>Depth</c> ask for. Ids and paths stay those of the whole tree.</summary>
internal sealed class BranchCutter(Tree whole, int maxDepth)
{
    private const int Unreached = 0;

    // Each node's level in the cut tree.
    private readonly int[] _levels = new int[whole.Count];

    public static Tree Cut(ReadContext context, Tree whole)
    {
        var root = FindRoot(context, whole);
        if (root is null && context.Checked.Depth is null)
        {
            return whole;
        }

        int[] roots = root is null ? [.. whole.Children[whole.Top]] : [root.Value];
        var maxDepth = context.Checked.Depth ?? int.MaxValue;
        var cut = new BranchCutter(whole, maxDepth).CutFrom(roots);
        return new Tree(cut.Shape, new HistoryCutter(whole, cut, root, maxDepth).Cut());
    }

    private static int? FindRoot(ReadContext context, Tree tree)
    {
        if (context.Options.Root is not { } root)
        {
            return null;
        }

        var found = tree.ByPath.All(root);
        if (found is [var only])
        {
            return only;
        }

        if (found.Count == 0 && tree.FindKey(root) is { } keyed)
        {
            return keyed;
        }

        context.Report(Fault.BadOption, default, () =>
            $"{context.OptionText("Root")} must be the path or key of one node. {tree.ExplainPath(root, found)}"
        );
        return null;
    }

    private Tree CutFrom(int[] roots)
    {
        FindLevels(roots);
        var children = Groups.Of(whole.Nodes.Select(KeptChildren).Append(roots));
        var order = Preorder.Of(whole.Count, children, whole.HasSeveralParents ? FirstKeptParent : null);
        var content = whole.Content with
        {
            Ids = order.Pick(whole.Ids),
            Names = order.Pick(whole.Names),
            Keys = order.Pick(whole.Keys),
            Rows = order.Pick(whole.Rows),
            WrittenPaths = [.. order.Sources.Select((source, node) => WrittenPathOf(source, order, node))],
            CellsFromAbove = CellsFromAbove(order),
        };
        return new Tree(order.Shape, content);
    }

    /// <summary>Breadth first, so that a node with several parents is kept if any route to it is short enough.</summary>
    private void FindLevels(int[] roots)
    {
        Array.ForEach(roots, root => _levels[root] = 1);
        var queue = new Queue<int>(roots);
        while (queue.Count > 0)
        {
            var node = queue.Dequeue();
            foreach (var child in KeptChildren(node).Where(child => _levels[child] == Unreached))
            {
                _levels[child] = _levels[node] + 1;
                queue.Enqueue(child);
            }
        }
    }

    private bool KeepsChildren(int node) => _levels[node] != Unreached && _levels[node] < maxDepth;

    private IEnumerable<int> KeptChildren(int node) =>
        KeepsChildren(node) ? whole.Children.Segment(node) : Enumerable.Empty<int>();

    private int? FirstKeptParent(int node) => whole.ParentsOf(node).FirstOrNull(KeepsChildren);

    /// <summary>A node whose canonical parent was cut off needs its whole path stored, because it can no longer be derived.</summary>
    private Cell WrittenPathOf(int source, Preorder order, int node) =>
        KeepsParent(order, node) ? whole.WrittenPaths[source] : whole.Text.Add(whole.PathOf(source), whole.Names[source]);

    /// <summary>Collects the inherited values and the deprecation of the nodes whose canonical parent was cut off.</summary>
    private Dictionary<(int Node, int Column), Cell>? CellsFromAbove(Preorder order)
    {
        Dictionary<(int Node, int Column), Cell> cells = [];
        var inherited = whole.Columns.Where(column => column.Format.IsInherited || column.Format.Deprecates).ToList();
        foreach (var node in Enumerable.Range(0, order.Sources.Length).Where(node => !KeepsParent(order, node)))
        {
            foreach (var column in inherited)
            {
                var source = order.Sources[node];
                var marked = column.Format.Deprecates ? whole.DeprecatedBy(source) : null;
                cells[(node, column.Index)] = whole.OwnCellOf(marked ?? whole.SourceOf(source, column), column);
            }
        }

        return cells.Count > 0 ? cells : null;
    }

    private bool KeepsParent(Preorder order, int node)
    {
        var parent = order.Shape.Parents[node];
        int? parentSource = parent == Tree.None ? null : order.Sources[parent];
        return parentSource == whole.ParentOf(order.Sources[node]);
    }
}
