namespace TaxonomyGen.Reading.Locking;

/// <summary>Asks <see cref="SuccessorFinder"/> what became of the locked nodes that are in question.</summary>
internal static class LockQuestions
{
    /// <summary>Suggests a successor for each locked node that has a violation and no answer yet.</summary>
    public static Dictionary<long, Suggestion> Suggest(LockState state)
    {
        var ids = state.Violations.Where(violation => violation.Line.Kind == LockKind.Node).Select(violation => violation.Line.Id);
        var open = ids.Where(id => state.Match.Answers.Of(id) is null).ToHashSet();
        if (open.Count == 0)
        {
            return [];
        }

        var tree = state.Whole;
        Dictionary<long, OldNode> nodes = [];
        foreach (var line in state.Index.Entries.Where(line => line.Kind == LockKind.Node).OrderBy(line => line.Path.Length))
        {
            nodes[line.Id] = new OldNode(line.Name, ParentOf(line))
            {
                CurrentNodes = open.Contains(line.Id) ? null : tree.Successors(line.Id),
                IdHolder = state.Match.OwnerOf(line.Id),
            };
        }

        var free = tree.Nodes.Where(node => state.Match.IsNew(node) || open.Contains(tree.Ids[node]));
        var finder = new SuccessorFinder([.. nodes.Values], tree, free);
        return open.ToDictionary(id => id, id => finder.For(nodes[id]));

        // After a merge of two branches, a node can stand under a parent that is retired, or that has another path by now.
        OldNode? ParentOf(LockEntry line)
        {
            if (state.Index.ParentOf(line) is not { } above)
            {
                return null;
            }

            nodes.TryGetValue(above.Id, out var parent);
            return parent ?? new OldNode(above.Name, parent: null) { CurrentNodes = tree.Successors(above.Id) };
        }
    }
}
