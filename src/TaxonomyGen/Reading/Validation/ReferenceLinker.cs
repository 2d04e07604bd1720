namespace TaxonomyGen.Validation;

/// <summary>Links the entries that name their parents or children, and reports the names that lead nowhere.</summary>
internal sealed class ReferenceLinker(ReadContext context, Graph graph)
{
    private readonly TextStore _text = context.Text;
    private readonly EntryList _entries = graph.Entries;
    private readonly CellIndex? _byHandle = graph.Entries.Handle is null ? null : new(context.Text, graph.Entries.Count);

    // Handles that have caused a fault already: those of refused rows, and those that were reported as missing.
    private readonly CellIndex _excused = new(context.Text, 16);

    // For an entry whose handle is not unique, a second entry that has it.
    private readonly Dictionary<int, int> _twins = [];

    public void Run()
    {
        if (_entries.References.Count == 0)
        {
            return;
        }

        IndexHandles();
        foreach (var reference in _entries.References.Span)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            if (Find(reference.Target) is >= 0 and var found)
            {
                Link(reference, found, reference.Target, reference.Rank);
            }
            else if (reference.IsSingle || !ReferenceText.MeansNone(_text[reference.Target]))
            {
                var rank = reference.Rank;
                foreach (var item in reference.IsSingle ? [reference.Target] : Items(reference.Target))
                {
                    Link(reference, Find(item), item, rank++);
                }
            }
        }
    }

    private Cell HandleOf(int entry) => _entries.Handle?.Invoke(entry) ?? _entries[entry].Key;

    private void IndexHandles()
    {
        var parentCells = new Cell[_byHandle is null ? 0 : _entries.Count];
        foreach (var reference in _byHandle is null ? [] : _entries.References.Span)
        {
            parentCells[reference.Entry] = reference.Target;
        }

        for (var entry = 0; entry < _entries.Count; entry++)
        {
            var handle = HandleOf(entry);
            if (_entries[entry].Kind == EntryKind.Dropped)
            {
                _excused.GetOrAdd(handle, 0);
            }
            else if (
                !handle.IsEmpty
                && _byHandle?.GetOrAdd(handle, entry) is { } first
                && graph.OwnerOf(first) != graph.OwnerOf(entry)
            )
            {
                var keyless = _entries[entry].Key.IsEmpty && _entries[first].Key.IsEmpty;
                if (keyless && context.Options.MultipleParents)
                {
                    graph.Merge(entry, first);
                }
                else if (!keyless || !_text.Same(parentCells[entry], parentCells[first]))
                {
                    _twins.TryAdd(first, entry);
                }
            }
        }
    }

    private int Find(Cell target) =>
        Find(_text[target]) is >= 0 and var found ? found
        : Spellings.Whole(_text[target]) is { } whole ? Find(whole)
        : -1;

    private int Find(ReadOnlySpan<char> handle) => _byHandle?.Find(handle) ?? graph.ById.Find(StableHash.IdOfKey(handle));

    /// <summary>A cell is a list if any of its items names a node. Otherwise it is one name that is wrong.</summary>
    private List<Cell> Items(Cell cell) =>
        ReferenceText.Items(_text, cell) is var items
        && items.Exists(item => Find(item) >= 0)
        && (!_entries.ParentsMayLackRows || items.TrueForAll(item => Find(item) >= 0))
            ? items
        : _byHandle is null
        && ReferenceText.Items(_text, cell, atSpaces: true) is var words
        && words.TrueForAll(word => Find(word) >= 0)
            ? words
        : [cell];

    private void Link(Reference reference, int other, Cell at, int rank)
    {
        var own = reference.Entry;
        if (_entries[own].Kind == EntryKind.Dropped)
        {
            if (reference.IsChild && other >= 0)
            {
                graph.IsDetached[other] = true;
            }

            return;
        }

        if (other < 0 && _entries.ParentsMayLackRows && !reference.IsChild)
        {
            other = _entries.Add(
                new Entry
                {
                    Name = at,
                    At = at,
                    Row = _entries[own].Row,
                    Parent = -1,
                    Kind = EntryKind.Implied,
                }
            );
            _byHandle?.GetOrAdd(at, other);
        }

        if (other < 0)
        {
            graph.IsDetached[own] |= !reference.IsChild;
            if (_excused.Find(_text[at]) < 0)
            {
                _excused.GetOrAdd(at, 0);
                ReportMissing(reference, at);
            }

            return;
        }

        if (_twins.Count > 0 && _twins.TryGetValue(other, out var twin))
        {
            _twins.Remove(other);
            ReportAmbiguous(own, at, other, twin);
        }

        graph.Link(reference.IsChild ? other : own, reference.IsChild ? own : other, at, reference.IsChild ? 0 : rank);
    }

    private void ReportAmbiguous(int entry, Cell at, int first, int second) =>
        context.Report(
            Fault.DuplicateId,
            HandleOf(second),
            () =>
                $"{context.Quoted(at)} is on both {context.Line(HandleOf(first))} and {context.Line(HandleOf(second))}, so "
                + $"{context.Quoted(_entries[entry].Name)} ({context.Line(at)}) "
                + "could mean either. Rename one of them, link the rows by id, or set MultipleParents=\"true\" if they are one node."
        );

    private void ReportMissing(Reference reference, Cell at) =>
        context.Report(
            Fault.Orphan,
            at,
            () =>
            {
                // One number is as near to a mistyped number as the next, so only text gets a suggestion.
                var nearest = new NearestText(_text.String(at));
                for (
                    var other = StableHash.IsPlainNumber(_text[at], out _) ? _entries.Count : 0;
                    other < _entries.Count && !nearest.IsExhausted;
                    other++
                )
                {
                    if (other != reference.Entry && graph.IsNode(other))
                    {
                        nearest.Offer(_text[HandleOf(other)], other);
                    }
                }

                var others = 0;
                foreach (var other in _entries.References.Span)
                {
                    others += _text.Same(other.Target, at) ? 1 : 0;
                }

                return $"{context.Quoted(_entries[reference.Entry].Name)} {(reference.IsChild ? "lists a child that is not there" : "has no parent")}: "
                    + $"no row {(_byHandle is null ? "has the id" : "is")} {context.Quoted(at)}. "
                    + (
                        nearest.Best < 0
                            ? "Correct the cell, or add that row."
                            : $"Did you mean {context.Quoted(HandleOf(nearest.Best))} "
                                + $"({context.Line(HandleOf(nearest.Best))})?{LookAlikes.Explain(_text.String(at), _text.String(HandleOf(nearest.Best)))}"
                    )
                    + (others > 1 ? $" It is missing for {others} nodes." : "");
            }
        );
}
