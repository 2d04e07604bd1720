using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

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
                var holder = graph.ById.Claim(index);
                if (holder != index)
                {
                    MergeOrDrop(context, graph, index, holder);
                }
            }
        }
    }

    private static void MergeOrDrop(ReadContext context, Graph graph, int index, int holder)
    {
        var entry = graph.Entries[index];
        var first = graph.Entries[holder];
        var isSameKey = context.Text.Same(entry.Key, first.Key);
        var isSameName = context.Text.Same(entry.Name, first.Name);
        var isSamePlace = entry.Parent == first.Parent && graph.Entries.References.Count == 0;
        if (isSameKey && context.Options.MultipleParents)
        {
            graph.Merge(index, holder);
            if (!isSameName)
            {
                context.Report(Fault.ColumnsDisagree, entry.Name, TwoNames);
            }
        }
        else if (isSameKey && isSameName && isSamePlace)
        {
            graph.Merge(index, holder);
            RepeatedRowCheck.Report(context, graph, index, holder);
        }
        else
        {
            graph.Entries[index].Kind = EntryKind.Dropped;
            context.Report(Fault.DuplicateId, entry.Key, isSameKey ? TakenKey : TwoKeys);
        }

        string TwoNames() =>
            $"The id {context.Quoted(entry.Key)} is called {context.Quoted(entry.Name)} here, but "
            + $"{context.Quoted(first.Name)} on {context.Line(first.Name)}, which is used. Make them agree.";

        string TwoKeys() =>
            $"The keys {context.Quoted(entry.Key)} and {context.QuotedWithLine(first.Key, first.Key)} "
            + $"both give the id {graph.Ids[index]}. Change one of them. {context.Allow(Fault.DuplicateId)} would drop this row.";

        string TakenKey() =>
            $"The id {context.Quoted(entry.Key)} of {context.Quoted(entry.Name)} is already that of "
            + $"{context.QuotedWithLine(first.Name, first.Key)}. Give one of them another id"
            + (isSameName ? $", or set {context.OptionText("MultipleParents", "true")} if they are one node under several parents." : ".")
            + $" {context.Allow(Fault.DuplicateId)} would drop this row.";
    }

    private static void ReportNameless(ReadContext context, Entry entry)
    {
        context.Report(Fault.EmptyName, entry.Name, () => $"The node {Which()} has no name. Fill it in, or delete the row.");

        string Which() => entry.Key.IsEmpty ? $"on {context.Line(entry.Name)}" : $"with the id {context.Quoted(entry.Key)}";
    }
}
