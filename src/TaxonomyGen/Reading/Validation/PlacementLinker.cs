namespace TaxonomyGen.Validation;

/// <summary>Links the entries whose parent the layout has settled, and reports the parents that needed a row.</summary>
internal static class PlacementLinker
{
    public static void Run(ReadContext context, Graph graph)
    {
        var entries = graph.Entries;

        // A row that was refused for its id still holds its place for the rows under it, so that they are not faults too.
        for (var index = entries.Count - 1; index >= 0; index--)
        {
            for (
                var parent = entries[index].Kind == EntryKind.Dropped ? -1 : entries[index].Parent;
                parent >= 0 && entries[parent] is { Kind: EntryKind.Dropped, Name.IsEmpty: false };
                parent = entries[parent].Parent
            )
            {
                (entries[parent].Kind, entries[parent].Key) = (EntryKind.Implied, default);
            }
        }

        var lastReportedRow = -1;
        foreach (var index in graph.InFileOrder)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            ref var entry = ref entries[index];
            if (entry.Kind == EntryKind.Missing && entry.Row != lastReportedRow)
            {
                lastReportedRow = entry.Row;
                ReportMissing(context, graph, index);
            }

            if (entry.Kind == EntryKind.Dropped || entry.Parent < 0)
            {
                continue;
            }

            if (entries[entry.Parent].Kind == EntryKind.Dropped)
            {
                graph.IsDetached[index] = true;
            }
            else
            {
                graph.Link(index, entry.Parent, entry.At);
            }
        }
    }

    private static void ReportMissing(ReadContext context, Graph graph, int index) =>
        context.Report(
            Fault.Orphan,
            graph.Entries[index].At,
            () =>
            {
                var entries = graph.Entries;
                var missing = entries[index];
                var name = context.Text.String(missing.Name);
                var nearest = new NearestText(name);
                int orphan = index,
                    namesake = -1,
                    children = 0;
                for (var other = 0; other < entries.Count; other++)
                {
                    ref var entry = ref entries[other];
                    children += entry.Parent == index ? 1 : 0;
                    orphan = entry.Row == missing.Row && entry.Kind is EntryKind.Stated or EntryKind.Dropped ? other : orphan;
                    if (entry.Kind == EntryKind.Stated && entry.Parent == missing.Parent)
                    {
                        nearest.Offer(context.Text[entry.Name], other);
                    }
                    else if (
                        entry.Kind == EntryKind.Stated
                        && namesake < 0
                        && entry.Row != missing.Row
                        && context.Text.Same(entry.Name, missing.Name)
                    )
                    {
                        namesake = other;
                    }
                }

                var meant = nearest.Best >= 0 ? nearest.Best : namesake;
                return $"{Quote.Of(entries.PathOf(orphan))} has no {(entries[orphan].Parent == index ? "parent" : "ancestor")}: no row is {Quote.Of(entries.PathOf(index))}. "
                    + (
                        meant < 0
                            ? "Add that row, or set Allow=\"TAX002\" to have it created."
                            : $"Did you mean {Quote.Of(entries.PathOf(meant))} "
                                + $"({context.Line(entries[meant].At)})?{LookAlikes.Explain(name, context.Text.String(entries[meant].Name))}"
                    )
                    + (children > 1 ? $" It is missing for {children} nodes." : "");
            }
        );
}
