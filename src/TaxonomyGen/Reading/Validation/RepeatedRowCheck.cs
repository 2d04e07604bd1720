using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

/// <summary>With <c>MultipleParents</c> a node has a row for each parent. This finds the rows that add no parent.</summary>
internal static class RepeatedRowCheck
{
    public static void Run(ReadContext context, Graph graph)
    {
        var listsChildren = graph.Entries.References.Span is [{ IsChild: true }, ..];
        if (!context.Options.MultipleParents || listsChildren)
        {
            return;
        }

        var parents = Enumerable
            .Range(0, graph.Links.Count)
            .ToLookup(graph.Links.ChildOf, link => (int?)graph.Links.ParentOf(link));
        var withSeveralRows = graph.InFileOrder.Where(entry => graph.OwnerOf(entry) != entry).Select(graph.OwnerOf).ToHashSet();
        Dictionary<(int Node, int? Parent), int> firstRows = [];
        foreach (var entry in graph.InFileOrder)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var node = graph.OwnerOf(entry);
            if (!withSeveralRows.Contains(node) || graph.IsDetached[entry])
            {
                continue;
            }

            var hasParent = parents.Contains(entry);
            if (hasParent != parents.Contains(node) && !graph.IsDetached[node])
            {
                ReportRootWithParent(context, graph.Entries[entry], graph.Entries[node], hasParent);
            }

            foreach (var parent in parents[entry].DefaultIfEmpty().Distinct())
            {
                if (!firstRows.TryAdd((node, parent), entry))
                {
                    Report(context, graph, entry, firstRows[(node, parent)]);
                }
            }
        }
    }

    public static void Report(ReadContext context, Graph graph, int entry, int first) =>
        context.Report(Fault.DuplicatePath, graph.Entries[entry].At, () =>
            $"{Quote.Of(graph.Entries.PathOf(entry))} is already on {context.Line(graph.Entries[first].At)}. "
            + $"Delete or rename one of the two, or set {context.Allow(Fault.DuplicatePath)} to drop this row."
        );

    private static void ReportRootWithParent(ReadContext context, Entry entry, Entry first, bool hasParent)
    {
        var root = hasParent ? first : entry;
        var child = hasParent ? entry : first;
        context.Report(Fault.ColumnsDisagree, entry.At, () =>
            $"{context.Quoted(root.Name)} is a root on {context.Line(root.At)} but has a parent on "
            + $"{context.Line(child.At)}, which is used. A node cannot be both."
        );
    }
}
