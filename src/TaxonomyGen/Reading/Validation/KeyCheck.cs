namespace TaxonomyGen.Validation;

/// <summary>Refuses rows without a name, gives rows with a key their id, and finds the keys that repeat.</summary>
internal static class KeyCheck
{
    public static void Run(ReadContext context, Graph graph)
    {
        foreach (var index in graph.InFileOrder)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            ref var entry = ref graph.Entries[index];
            if (entry.Name.IsEmpty)
            {
                entry.Kind = EntryKind.Dropped;
                ReportNameless(context, entry);
            }
            else if (!entry.Key.IsEmpty)
            {
                graph.Ids[index] = StableHash.IdOfKey(context.Text[entry.Key]);
                if (graph.ById.Claim(index) is var first && first != index)
                {
                    Repeated(context, graph, index, first);
                }
            }
        }
    }

    private static void Repeated(ReadContext context, Graph graph, int index, int firstIndex)
    {
        var (text, entries) = (context.Text, graph.Entries);
        Entry entry = entries[index],
            first = entries[firstIndex];
        var sameKey = text.Same(entry.Key, first.Key);
        var sameName = text.Same(entry.Name, first.Name);
        if (sameKey && context.Options.MultipleParents)
        {
            graph.Merge(index, firstIndex);
            if (!sameName)
            {
                context.Report(
                    Fault.ColumnsDisagree,
                    entry.Name,
                    () =>
                        $"The id {context.Quoted(entry.Key)} is called {context.Quoted(entry.Name)} here, but "
                        + $"{context.Quoted(first.Name)} on {context.Line(first.Name)}, which is used. Make them agree."
                );
            }
        }
        else if (sameKey && sameName && entry.Parent == first.Parent && entries.References.Count == 0)
        {
            graph.Merge(index, firstIndex);
            RepeatedRowCheck.Report(context, graph, index, firstIndex);
        }
        else
        {
            entries[index].Kind = EntryKind.Dropped;
            context.Report(
                Fault.DuplicateId,
                entry.Key,
                () =>
                    !sameKey
                        ? $"The keys {context.Quoted(entry.Key)} and {context.Quoted(first.Key)} ({context.Line(first.Key)}) "
                            + $"both give the id {graph.Ids[index]}. Change one of them."
                        : $"The id {context.Quoted(entry.Key)} of {context.Quoted(entry.Name)} is already that of "
                            + $"{context.Quoted(first.Name)} ({context.Line(first.Key)}). Give one of them another id"
                            + (sameName ? ", or set MultipleParents=\"true\" if they are one node under several parents." : ".")
            );
        }
    }

    private static void ReportNameless(ReadContext context, Entry entry) =>
        context.Report(
            Fault.EmptyName,
            entry.Name,
            () =>
                "The "
                + $"{(entry.Key.IsEmpty ? $"node on {context.Line(entry.Name)}" : $"node with the id {context.Quoted(entry.Key)}")} has no name. Fill it in, or delete the row."
        );
}
