using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Gives each node without a key the id of its path.</summary>
internal static class PathIds
{
    /// <summary>
    /// Assigns the ids, and merges each node whose id is taken into the node that has it. Returns whether any was merged.
    /// </summary>
    public static bool AssignAndMerge(ReadContext context, Graph graph, int[] topDown)
    {
        var entries = graph.Entries;
        if (Array.TrueForAll(topDown, node => !entries[node].Key.IsEmpty))
        {
            return false;
        }

        var hashes = new StableHash[entries.Count];
        var hasMerged = false;
        foreach (var node in topDown)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var above = graph.MainParentOf(node) is { } parent ? hashes[parent] : StableHash.Empty;
            hashes[node] = above.Step(context.Text[entries[node].Name]);
            if (!entries[node].Key.IsEmpty)
            {
                continue;
            }

            graph.Ids[node] = hashes[node].Id;
            var holder = graph.ById.Claim(node);
            if (holder != node)
            {
                Report(context, graph, node, holder);
                graph.Merge(node, holder);
                hasMerged = true;
            }
        }

        return hasMerged;
    }

    private static void Report(ReadContext context, Graph graph, int node, int holder)
    {
        var entry = graph.Entries[node];
        var first = graph.Entries[holder];
        var isSamePath = first.Key.IsEmpty && context.Text.Same(entry.Name, first.Name);
        if (!isSamePath)
        {
            context.Report(Fault.DuplicateId, entry.At, () =>
                $"{context.Quoted(entry.Name)} has no key, and the id made from its path is already that of "
                + $"{context.QuotedWithLine(first.Name, first.At)}. Give it a row with a key of its own."
            );
        }
        else if (IsWhereItsRowSays(node) && IsWhereItsRowSays(holder))
        {
            RepeatedRowCheck.Report(context, graph, node, holder);
        }

        bool IsWhereItsRowSays(int one) => graph.Entries[one].IsStated && !graph.IsDetached[one];
    }
}
