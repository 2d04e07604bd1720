namespace TaxonomyGen.Trees;

/// <summary>Cuts a tree down to what <c>Root</c> and <c>Depth</c> ask for. Ids and paths stay those of the whole tree.</summary>
internal static class BranchCutter
{
    public static Tree Cut(ReadContext context, Tree whole)
    {
        var root = FindRoot(context, whole);
        if (root < 0 && context.Checked.Depth is null)
        {
            return whole;
        }

        // Breadth first, so that a node with several parents is kept if any route to it is short enough.
        var levels = new int[whole.Count];
        int[] roots = root < 0 ? whole.Children[whole.Count].ToArray() : [root];
        var queue = new Queue<int>(roots);
        Array.ForEach(roots, top => levels[top] = 1);
        while (queue.Count > 0)
        {
            var node = queue.Dequeue();
            foreach (var child in Kept(node).Where(child => levels[child] == 0))
            {
                levels[child] = levels[node] + 1;
                queue.Enqueue(child);
            }
        }

        var children = Groups.Of(Enumerable.Range(0, whole.Count).Select(Kept).Append(roots));
        var tree = TreeBuilder.Lay(
            whole.Text,
            whole.Count,
            children,
            whole.AllParents is null ? null : node => whole.ParentsOf(node).First(IsOpen),
            out var sources
        );
        for (var node = 0; node < tree.Count; node++)
        {
            var source = sources[node];
            (tree.Ids[node], tree.Names[node], tree.Keys[node], tree.Rows[node]) = (
                whole.Ids[source],
                whole.Names[source],
                whole.Keys[source],
                whole.Rows[source]
            );
            var keepsParent = whole.Parents[source] == (tree.Parents[node] < 0 ? -1 : sources[tree.Parents[node]]);
            tree.Spellings[node] = keepsParent
                ? whole.Spellings[source]
                : whole.Text.Add(whole.PathOf(source), whole.Names[source]);
        }

        (tree.Table, tree.Columns, tree.Syntax, tree.HasKeys, tree.History) = (
            whole.Table,
            whole.Columns,
            whole.Syntax,
            whole.HasKeys,
            whole.History
        );
        return tree;

        bool IsOpen(int node) => levels[node] > 0 && levels[node] < (context.Checked.Depth ?? int.MaxValue);

        IEnumerable<int> Kept(int node) => IsOpen(node) ? whole.Children.Segment(node) : Enumerable.Empty<int>();
    }

    private static int FindRoot(ReadContext context, Tree tree)
    {
        if (context.Options.Root is not { } root)
        {
            return -1;
        }

        var paths = tree.ByPath;
        var found = paths.All(root);
        if (found.Count == 0 && tree.FindKey(root) is >= 0 and var keyed)
        {
            return keyed;
        }

        if (found.Count != 1)
        {
            context.Report(
                Fault.BadOption,
                default,
                () => $"Root must be the path or key of one node. {paths.Explain(root, found)}"
            );
        }

        return found.Count == 1 ? found[0] : -1;
    }
}
