namespace TaxonomyGen.Validation;

/// <summary>Walks up from every node. It breaks each cycle that it meets, and leaves the nodes ordered from the top down.</summary>
internal sealed class CycleCheck(ReadContext context, Graph graph)
{
    private const int Unvisited = 0,
        Finished = -1,
        NamesShown = 12;

    // For a node on the way up, its place on the way plus one.
    private readonly int[] _states = new int[graph.Entries.Count];
    private readonly Buffer<(int Node, int Next)> _way = new();

    // Dropping a link in the middle of the way means walking the rest again. Without several parents that stays far below this.
    private long _budget = (4L * (graph.Entries.Count + graph.LinkCount)) + 10_000;
    private bool _dropped;

    public void Run()
    {
        var order = new Buffer<int>(graph.Entries.Count);
        foreach (var start in graph.InFileOrder)
        {
            if (_states[start] == Unvisited && graph.IsNode(start))
            {
                Enter(start);
            }

            while (_way.Count > 0)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                ref var top = ref _way[_way.Count - 1];
                var links = graph.LinksUp(top.Node);
                if (top.Next == links.Length)
                {
                    _states[top.Node] = Finished;
                    order.Add(top.Node);
                    _way.Truncate(_way.Count - 1);
                }
                else if (links[top.Next++] is var link && graph.ChildOf(link) >= 0)
                {
                    Follow(graph.ParentOf(link));
                }
            }
        }

        graph.TopDown = order.Finish();
        if (_dropped)
        {
            graph.Index();
        }
    }

    private void Enter(int node) => _states[node] = _way.Add((node, 0)) + 1;

    private void Follow(int parent)
    {
        if (_states[parent] == Unvisited)
        {
            Enter(parent);
        }
        else if (_states[parent] != Finished)
        {
            Break(_states[parent] - 1);
        }
    }

    private int LinkAt(int place) => graph.LinksUp(_way[place].Node)[_way[place].Next - 1];

    private void Break(int start)
    {
        var end = _way.Count;
        var first = end - 1;
        for (var place = start; place < end && _budget-- > 0; place++)
        {
            first =
                context.Text.OriginOf(graph.LocationOf(LinkAt(place))).Start
                < context.Text.OriginOf(graph.LocationOf(LinkAt(first))).Start
                    ? place
                    : first;
        }

        context.Report(
            Fault.Cycle,
            graph.LocationOf(LinkAt(first)),
            () =>
            {
                var length = end - start;
                var members = Enumerable
                    .Range(0, Math.Min(length, NamesShown))
                    .Select(step => graph.Entries[_way[start + ((first - start + step) % length)].Node])
                    .ToList();
                var name = context.Quoted(members[0].Name);
                return length == 1
                    ? $"{name} is its own parent. Give it another parent, or none."
                    : $"{name} is its own ancestor: "
                        + "it is under "
                        + $"{string.Join(", which is under ", members.Skip(1).Select(member => $"{context.Quoted(member.Name)} ({context.Line(member.At)})"))}, "
                        + $"which is {(length > NamesShown ? $"by way of {length - NamesShown} more " : "")}under {name}. "
                        + "Give one of them another parent.";
            }
        );

        graph.Drop(LinkAt(first));
        _dropped = true;

        // These come later in the file than the node that the walk started from, so they get their turn.
        foreach (var (node, _) in _way.Span[(first + 1)..])
        {
            _states[node] = Unvisited;
        }

        _way.Truncate(first + 1);
    }
}
