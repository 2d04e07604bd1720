namespace TaxonomyGen.Validation;

/// <summary>With <c>MultipleParents</c> a node has a row for each parent. This finds the rows that add no parent.</summary>
internal static class RepeatedRowCheck
{
    public static void Run(ReadContext context, Graph graph)
    {
        if (!context.Options.MultipleParents)
        {
            return;
        }

        var parents = Enumerable.Range(0, graph.LinkCount).ToLookup(graph.ChildOf, graph.ParentOf);
        var listsChildren = graph.Entries.References.Span is [{ IsChild: true }, ..];
        var repeated = graph.InFileOrder.Where(entry => graph.OwnerOf(entry) != entry).Select(graph.OwnerOf).ToHashSet();
        Dictionary<(int Node, int Parent), int> seen = [];
        foreach (
            var entry in graph.InFileOrder.Where(entry =>
                repeated.Contains(graph.OwnerOf(entry)) && !graph.IsDetached[entry] && !listsChildren
            )
        )
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var node = graph.OwnerOf(entry);
            if (parents.Contains(entry) != parents.Contains(node) && !graph.IsDetached[node])
            {
                var (root, child) = parents.Contains(entry)
                    ? (graph.Entries[node], graph.Entries[entry])
                    : (graph.Entries[entry], graph.Entries[node]);
                context.Report(
                    Fault.ColumnsDisagree,
                    graph.Entries[entry].At,
                    () =>
                        $"{context.Quoted(root.Name)} is a root on {context.Line(root.At)} but has a parent on "
                        + $"{context.Line(child.At)}, which is used. A node cannot be both."
                );
            }

            foreach (
                var parent in parents[entry].DefaultIfEmpty(-1).Distinct().Where(parent => !seen.TryAdd((node, parent), entry))
            )
            {
                Report(context, graph, entry, seen[(node, parent)]);
            }
        }
    }

    public static void Report(ReadContext context, Graph graph, int entry, int first) =>
        context.Report(
            Fault.DuplicatePath,
            graph.Entries[entry].At,
            () =>
                $"{Quote.Of(graph.Entries.PathOf(entry))} is already on {context.Line(graph.Entries[first].At)}. "
                + "Delete or rename one of the two."
        );
}
