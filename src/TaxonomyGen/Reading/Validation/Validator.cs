using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

/// <summary>The one validation of every layout's entries. Each check reports its faults and mends the graph as far as it can.</summary>
internal static class Validator
{
    public static ValidatedGraph Validate(ReadContext context, Sheet sheet, EntryList entries)
    {
        CellCountCheck.Run(context, sheet);
        StrictRules.Check(context, sheet, entries.Syntax);
        var graph = Link(context, entries);
        new OddIdCheck(context, sheet, graph).Run();
        new OddRowCheck(context, sheet, graph).Run();
        return graph;
    }

    /// <summary>The checks of the tree itself, which are also those that a candidate reading is tried with.</summary>
    public static ValidatedGraph Link(ReadContext context, EntryList entries)
    {
        var graph = new Graph(entries, mayAddParents: entries.ParentsMayLackRows || context.IsParentElsewhere is not null);
        KeyCheck.Run(context, graph);
        PlacementLinker.Run(context, graph);
        ReferenceLinker.Run(context, graph);
        RepeatedRowCheck.Run(context, graph);

        var topDown = CheckShape(context, graph);
        if (PathIds.AssignAndMerge(context, graph, topDown))
        {
            topDown = CheckShape(context, graph);
        }

        var children = graph.ListChildren();
        new SiblingCheck(context, graph).Run(children);

        var hasSeveralParents = children.All.Length > topDown.Length;
        return new ValidatedGraph(entries, graph.Ids, children, hasSeveralParents ? graph.MainParentOf : null);
    }

    /// <summary>Returns the nodes, each after all of its parents.</summary>
    private static int[] CheckShape(ReadContext context, Graph graph)
    {
        graph.Index();
        var topDown = new CycleCheck(context, graph).Run();
        SizeCheck.Run(context, graph, topDown);
        return topDown;
    }
}
