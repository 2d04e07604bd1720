namespace TaxonomyGen.Entries;

/// <summary>The entries of one file: all that a layout reader hands to validation.</summary>
internal sealed class EntryList(ReadContext context, int capacity)
{
    private readonly TextStore _text = context.Text;
    private readonly Buffer<Entry> _entries = new(capacity);

    // The entries along the path that was added last. Most rows share all but their last step with the row before.
    private readonly Buffer<int> _trail = new();
    private CellIndex? _byParentAndName;

    public int Count => _entries.Count;

    public ref Entry this[int index] => ref _entries[index];

    public Buffer<Reference> References { get; } = new();

    /// <summary>The text by which references know each entry. When it is null, they use the key.</summary>
    public Func<int, Cell>? Handle { get; set; }

    /// <summary>Whether a parent that has no row is a root instead of a fault.</summary>
    public bool ParentsMayLackRows { get; set; }

    /// <summary>Whether the order of the rows is part of what the file says, as in an outline.</summary>
    public bool FollowsRowOrder { get; set; }

    public PathSyntax Syntax { get; set; } = PathSyntax.Default;

    public int Add(Entry entry) =>
        _entries.Count < Limits.Nodes
            ? _entries.Add(entry)
            : throw new RefusedException(Limits.TooMany("nodes", Limits.Nodes, entry.At));

    public int Add(int row, Cell name, Cell key, int parent = -1) =>
        Add(
            new Entry
            {
                Row = row,
                Name = name,
                Key = key,
                At = name,
                Parent = parent,
            }
        );

    /// <summary>Adds an entry at the end of a path of names, and an entry of the given kind for each ancestor that has none yet.</summary>
    /// <param name="entry">The entry, without its name and parent.</param>
    /// <param name="steps">The names from the root down.</param>
    /// <param name="ancestors">The kind of the ancestors that are added.</param>
    /// <param name="inherited">How many of the steps are the very nodes of the path before, even where another row has the same name.</param>
    public void Add(Entry entry, ReadOnlySpan<Cell> steps, EntryKind ancestors, int inherited = 0)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        if (steps.Length > Limits.Levels)
        {
            throw new RefusedException(Limits.TooDeep(_text.String(steps[^1]), entry.At));
        }

        if (HasEmptyName(steps))
        {
            ReportEmptyName(entry.At);
            return;
        }

        var shared = inherited;
        while (
            shared < Math.Min(_trail.Count, steps.Length)
            && _entries[_trail[shared]].IsPlace
            && _text.Same(_entries[_trail[shared]].Name, steps[shared])
        )
        {
            shared++;
        }

        _trail.Truncate(shared);
        _byParentAndName ??= new CellIndex(_text, capacity);
        foreach (var step in steps[shared..])
        {
            var parent = _trail.Count == 0 ? -1 : _trail[_trail.Count - 1];
            var found = _byParentAndName.GetOrAdd(step, Count, parent);
            if (found == Count)
            {
                var spelled =
                    step.Start >= entry.Path.Start && step.End <= entry.Path.End
                        ? entry.Path.Slice(0, step.End - entry.Path.Start)
                        : default;
                Add(
                    new Entry
                    {
                        Name = step,
                        Path = spelled,
                        At = entry.At,
                        Row = entry.Row,
                        Parent = parent,
                        Kind = ancestors,
                        IsPlace = true,
                    }
                );
            }

            _trail.Add(found);
        }

        _trail[_trail.Count - 1] = Claim(_trail[_trail.Count - 1], entry with { Name = steps[^1] });
    }

    /// <summary>Orders keys as numbers where they are numbers, and a missing key last.</summary>
    public int CompareKeys(Cell a, Cell b) =>
        a.IsEmpty || b.IsEmpty ? b.Length - a.Length
        : a.Length != b.Length ? a.Length - b.Length
        : _text[a].SequenceCompareTo(_text[b]);

    /// <summary>The names from the root down to an entry, as far as the layout settles them.</summary>
    public string PathOf(int entry)
    {
        List<string> names = [];
        for (var at = entry; at >= 0 && names.Count < Limits.Levels; at = _entries[at].Parent)
        {
            names.Insert(0, _text.String(_entries[at].Name));
        }

        return _entries[entry].Path.IsEmpty ? Syntax.Join(names) : _text.String(_entries[entry].Path);
    }

    private int Claim(int place, Entry entry)
    {
        ref var holder = ref _entries[place];
        entry.Parent = holder.Parent;
        if (holder.Kind != EntryKind.Stated)
        {
            holder = entry with { IsPlace = true };
            return place;
        }

        // Two rows have this path. Rows that name it as an ancestor go to the lower key, so that their order cannot move them.
        if (FollowsRowOrder || CompareKeys(entry.Key, holder.Key) >= 0)
        {
            return Add(entry);
        }

        (holder, entry) = (entry with { IsPlace = true }, holder with { IsPlace = false });
        Add(entry);
        return place;
    }

    private static bool HasEmptyName(ReadOnlySpan<Cell> steps)
    {
        foreach (var step in steps)
        {
            if (step.IsEmpty)
            {
                return true;
            }
        }

        return steps.IsEmpty;
    }

    private void ReportEmptyName(Cell at) =>
        context.Report(
            Fault.EmptyName,
            at,
            () =>
                at.IsEmpty
                    ? $"The row on {context.Line(at)} has no name. Fill it in, or delete the row."
                    : $"{context.Quoted(at)} has an empty name in its path. Fill it in, or remove the extra separator."
        );
}
