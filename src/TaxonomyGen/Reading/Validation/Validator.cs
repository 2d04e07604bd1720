namespace TaxonomyGen.Validation;

/// <summary>The one validation of every layout's entries. Each check reports its faults and mends the graph as far as it can.</summary>
internal static class Validator
{
    public static Graph Validate(ReadContext context, EntryList entries)
    {
        var graph = new Graph(entries);
        KeyCheck.Run(context, graph);
        PlacementLinker.Run(context, graph);
        new ReferenceLinker(context, graph).Run();
        RepeatedRowCheck.Run(context, graph);

        // Nodes that turn out to share an id are merged, and the merged graph is checked once more.
        var ids = new PathIds(context, graph);
        do
        {
            graph.Index();
            new CycleCheck(context, graph).Run();
            SizeCheck.Run(context, graph);
        } while (ids.AssignAndMerge());

        new SiblingCheck(context, graph).Run();
        return graph;
    }
}
