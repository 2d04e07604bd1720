using TaxonomyGen.Core.Collections;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Walks up from every node, and breaks each cycle that it meets.</summary>
internal sealed class CycleCheck(ReadContext context, Graph graph)
{
    private const int Unvisited = 0;
    private const int Finished = -1;
    private const int NamesShown = 12;

    // For each node: Unvisited, Finished, or its position in the current walk plus one.
    private readonly int[] _states = new int[graph.Entries.Count];

    // The nodes on the way up, each with the number of its links that have been followed.
    private readonly Buffer<(int Node, int Followed)> _way = new();
    private readonly Buffer<int> _topDown = new(graph.Entries.Count);

    // After a link is dropped, part of the walk is repeated. This bounds that work, and only several parents can reach it.
    private long _budget = (4L * (graph.Entries.Count + graph.Links.Count)) + 10_000;
    private bool _hasDroppedLinks;

    /// <summary>Returns the nodes, each after all of its parents.</summary>
    public int[] Run()
    {
        foreach (var start in graph.InFileOrder)
        {
            if (_states[start] == Unvisited && graph.IsNode(start))
            {
                Enter(start);
            }

            while (_way.Count > 0)
            {
                context.Cancellation.ThrowIfCancellationRequested();
                Step();
            }
        }

        if (_hasDroppedLinks)
        {
            graph.Index();
        }

        return _topDown.Finish();
    }

    private void Enter(int node) => _states[node] = _way.Add((node, 0)) + 1;

    /// <summary>Follows the next link of the last node on the way, or leaves that node if it has no more.</summary>
    private void Step()
    {
        ref var last = ref _way.Last;
        var links = graph.LinksUp(last.Node);
        if (last.Followed == links.Length)
        {
            _states[last.Node] = Finished;
            _topDown.Add(_way.Pop().Node);
            return;
        }

        var link = links[last.Followed++];
        var parent = graph.Links.ParentOf(link);
        if (graph.Links.IsRemoved(link) || _states[parent] == Finished)
        {
            return;
        }

        if (_states[parent] == Unvisited)
        {
            Enter(parent);
        }
        else
        {
            Break(start: _states[parent] - 1);
        }
    }

    /// <summary>Breaks the cycle that runs from a place on the way to its end.</summary>
    private void Break(int start)
    {
        var first = FirstInFile(start);
        Report(start, first);
        graph.IsDetached[_way[first].Node] = true;
        graph.Links.Remove(LinkAt(first));
        _hasDroppedLinks = true;

        // These nodes come later in the file than the walk's start, so the outer loop will visit them again.
        while (_way.Count > first + 1)
        {
            _states[_way.Pop().Node] = Unvisited;
        }
    }

    /// <summary>The place in a cycle whose link stands first in the file.</summary>
    private int FirstInFile(int start)
    {
        var first = _way.Count - 1;
        for (var place = start; place < _way.Count && _budget-- > 0; place++)
        {
            if (OffsetAt(place) < OffsetAt(first))
            {
                first = place;
            }
        }

        return first;
    }

    private int LinkAt(int place) => graph.LinksUp(_way[place].Node)[_way[place].Followed - 1];

    private int OffsetAt(int place) => context.Text.OriginOf(graph.Links.LocationOf(LinkAt(place))).Start;

    private void Report(int start, int first) =>
        context.Report(Fault.Cycle, graph.Links.LocationOf(LinkAt(first)), () => Describe(start, first));

    private string Describe(int start, int first)
    {
        var length = _way.Count - start;
        var name = context.Quoted(graph.Entries[_way[first].Node].Name);
        if (length == 1)
        {
            return $"{name} is its own parent. Give it another parent or none, or set {context.Allow(Fault.Cycle)} to drop the link.";
        }

        var ancestors = Enumerable
            .Range(1, Math.Min(length, NamesShown) - 1)
            .Select(step => start + ((first - start + step) % length))
            .Select(place => graph.Entries[_way[place].Node])
            .Select(ancestor => context.QuotedWithLine(ancestor.Name, ancestor.At));
        var leftOut = length > NamesShown ? $"by way of {length - NamesShown} more " : "";
        return $"{name} is its own ancestor: it is under {string.Join(", which is under ", ancestors)}, "
            + $"which is {leftOut}under {name}. Give one of them another parent, or set {context.Allow(Fault.Cycle)} to drop this link.";
    }
}
