namespace TaxonomyGen.Validation;

/// <summary>Measures the depth and counts the paths before any is built: forty levels of two parents each have a trillion.</summary>
internal static class SizeCheck
{
    public static void Run(ReadContext context, Graph graph)
    {
        var sizes = new (int Depth, int Paths)[graph.Entries.Count];
        long total = 0;
        context.Cancellation.ThrowIfCancellationRequested();
        foreach (var node in graph.TopDown)
        {
            long paths = 0;
            var depth = 0;
            foreach (var link in graph.LinksUp(node))
            {
                var above = sizes[graph.ParentOf(link)];
                (depth, paths) = (Math.Max(depth, above.Depth), paths + above.Paths);
            }

            paths = Math.Max(1, paths);
            if (depth >= Limits.Levels)
            {
                throw new RefusedException(Limits.TooDeep(context.Text.String(graph.Entries[node].Name), graph.Entries[node].At));
            }

            sizes[node] =
                (total += paths) <= Limits.Nodes
                    ? (depth + 1, (int)paths)
                    : throw new RefusedException(
                        Limits.TooMany(
                            "paths, counting each route to a node with several parents",
                            Limits.Nodes,
                            graph.Entries[node].At
                        )
                    );
        }
    }
}
