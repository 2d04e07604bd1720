using TaxonomyGen.Core;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Measures the depth and counts the paths before any is built: forty levels of two parents each have a trillion.</summary>
internal static class SizeCheck
{
    private const string Routes = "paths, counting each route to a node with several parents";

    public static void Run(ReadContext context, Graph graph, int[] topDown)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var sizes = new (int Depth, int Paths)[graph.Entries.Count];
        long total = 0;
        foreach (var node in topDown)
        {
            var depth = 1;
            long paths = graph.LinksUp(node).IsEmpty ? 1 : 0;
            foreach (var link in graph.LinksUp(node))
            {
                var above = sizes[graph.Links.ParentOf(link)];
                depth = Math.Max(depth, above.Depth + 1);
                paths += above.Paths;
            }

            ref var entry = ref graph.Entries[node];
            if (depth > Limits.Levels)
            {
                throw new ReadFailedException(PendingDiagnostic.TooDeep(context.Text.String(entry.Name), entry.At));
            }

            total += paths;
            if (total > Limits.Nodes)
            {
                throw new ReadFailedException(PendingDiagnostic.TooMany(Routes, Limits.Nodes, entry.At));
            }

            sizes[node] = (depth, (int)paths);
        }
    }
}
