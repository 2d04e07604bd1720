namespace TaxonomyGen.Validation;

/// <summary>Gives each node without a key the id of its path.</summary>
internal sealed class PathIds(ReadContext context, Graph graph)
{
    private bool _assigned;

    /// <summary>Returns whether any node had an id that was taken, and was merged into its holder.</summary>
    public bool AssignAndMerge()
    {
        var entries = graph.Entries;
        if (_assigned || Array.TrueForAll(graph.TopDown, node => !entries[node].Key.IsEmpty))
        {
            return false;
        }

        _assigned = true;
        var hashes = new StableHash[entries.Count];
        var merged = false;
        foreach (var node in graph.TopDown)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var parent = graph.MainParentOf(node);
            hashes[node] = (parent < 0 ? StableHash.Empty : hashes[parent]).Step(context.Text[entries[node].Name]);
            if (entries[node].Key.IsEmpty)
            {
                graph.Ids[node] = hashes[node].Id;
                if (graph.ById.Claim(node) is var holder && holder != node)
                {
                    Report(node, holder);
                    graph.Merge(node, holder);
                    merged = true;
                }
            }
        }

        return merged;
    }

    private void Report(int node, int holder)
    {
        Entry entry = graph.Entries[node],
            first = graph.Entries[holder];
        if (!first.Key.IsEmpty || !context.Text.Same(entry.Name, first.Name))
        {
            context.Report(
                Fault.DuplicateId,
                entry.At,
                () =>
                    $"{context.Quoted(entry.Name)} has no key, and the id made from its path is already that of "
                    + $"{context.Quoted(first.Name)} ({context.Line(first.At)}). Give it a row with a key of its own."
            );
        }
        else if (
            entry.Kind == EntryKind.Stated
            && first.Kind == EntryKind.Stated
            && !graph.IsDetached[node]
            && !graph.IsDetached[holder]
        )
        {
            RepeatedRowCheck.Report(context, graph, node, holder);
        }
    }
}
