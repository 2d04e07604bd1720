using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Links the entries whose parent the layout has settled, and reports the parents that needed a row.</summary>
internal static class PlacementLinker
{
    public static void Run(ReadContext context, Graph graph)
    {
        var entries = graph.Entries;
        KeepPlacesOfRefusedRows(entries);
        int? lastReportedRow = null;
        foreach (var index in graph.InFileOrder)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            ref var entry = ref entries[index];
            if (entry.Kind == EntryKind.Missing && entry.Row != lastReportedRow)
            {
                lastReportedRow = entry.Row;
                ReportMissing(context, entries, index);
            }

            if (entry.IsDropped || entry.Parent is not { } parent)
            {
                continue;
            }

            if (entries[parent].IsDropped)
            {
                graph.IsDetached[index] = true;
            }
            else
            {
                graph.Links.Add(index, parent, entry.At);
            }
        }
    }

    /// <summary>
    /// Turns a row that was dropped for its id into an implied ancestor, so that the rows under it do not become orphans.
    /// </summary>
    private static void KeepPlacesOfRefusedRows(EntryList entries)
    {
        for (var index = entries.Count - 1; index >= 0; index--)
        {
            if (entries[index].IsDropped)
            {
                continue;
            }

            var above = entries[index].Parent;
            while (above is { } parent && entries[parent].IsDropped && !entries[parent].Name.IsEmpty)
            {
                entries[parent].Kind = EntryKind.Implied;
                entries[parent].Key = default;
                above = entries[parent].Parent;
            }
        }
    }

    private static void ReportMissing(ReadContext context, EntryList entries, int missing) =>
        context.Report(Fault.Orphan, entries[missing].At, () => DescribeMissing(context, entries, missing));

    private static string DescribeMissing(ReadContext context, EntryList entries, int missing)
    {
        var row = entries[missing].Row;
        var ofThatRow = entries.All.Where(entry =>
            entries[entry] is { Kind: EntryKind.Stated or EntryKind.Dropped } && entries[entry].Row == row
        );
        var orphan = ofThatRow.DefaultIfEmpty(missing).Last();
        var relative = entries[orphan].Parent == missing ? "parent" : "ancestor";
        var advice = $"Add that row, or set {context.Allow(Fault.Orphan)} to have it created.";
        var otherwise = "";
        if (LikelyMeant(context.Text, entries, entries[missing]) is { } meant)
        {
            otherwise = $" {context.Allow(Fault.Orphan)} would create it.";
            advice =
                $"Did you mean {Quote.Of(entries.PathOf(meant))} ({context.Line(entries[meant].At)})?"
                + LookAlikes.Explain(context.Text.String(entries[missing].Name), context.Text.String(entries[meant].Name));
        }

        var children = entries.All.Count(entry => entries[entry].Parent == missing);
        return $"{Quote.Of(entries.PathOf(orphan))} has no {relative}: no row is {Quote.Of(entries.PathOf(missing))}. {advice}"
            + (children > 1 ? $" It is missing for {children} nodes." : "")
            + otherwise;
    }

    /// <summary>A sibling with a like name, or else a node elsewhere with the same name.</summary>
    private static int? LikelyMeant(TextStore text, EntryList entries, Entry missing)
    {
        var nearest = new NearestText(text.String(missing.Name));
        int? namesake = null;
        foreach (var index in entries.All.Where(index => entries[index].IsStated))
        {
            ref var entry = ref entries[index];
            if (entry.Parent == missing.Parent)
            {
                nearest.Offer(text[entry.Name], index);
            }
            else if (entry.Row != missing.Row && text.Same(entry.Name, missing.Name))
            {
                namesake ??= index;
            }
        }

        return nearest.Best ?? namesake;
    }
}
