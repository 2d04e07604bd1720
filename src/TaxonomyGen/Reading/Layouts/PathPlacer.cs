using TaxonomyGen.Core;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>Puts each row at the end of its path of names, and adds an entry for each ancestor that has none yet.</summary>
/// <param name="context">The read.</param>
/// <param name="entries">The list to add to.</param>
/// <param name="rowCount">The number of rows to expect.</param>
/// <param name="ancestors">The kind of the entries that are added as ancestors.</param>
internal sealed class PathPlacer(ReadContext context, EntryList entries, int rowCount, EntryKind ancestors)
{
    private const int TopScope = -1;

    private readonly TextStore _text = context.Text;
    private readonly CellIndex _byParentAndName = new(context.Text, rowCount);

    // The entries along the previous row's path. Most rows share all but the last of them.
    private readonly Buffer<int> _trail = new();

    /// <summary>Whether the order of the rows is part of what the file says, as in an outline.</summary>
    public bool FollowsRowOrder { get; init; }

    /// <param name="entry">The entry, without its name and parent.</param>
    /// <param name="steps">The names from the root down.</param>
    /// <param name="inherited">The number of leading steps to take from the previous row's path without a look-up.</param>
    /// <param name="keys">The key of each step, if they have any.</param>
    public void Place(Entry entry, ReadOnlySpan<Cell> steps, int inherited = 0, ReadOnlySpan<Cell> keys = default)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        if (steps.Length > Limits.Levels)
        {
            throw new ReadFailedException(PendingDiagnostic.TooDeep(_text.String(steps[^1]), entry.At));
        }

        if (HasEmptyName(steps))
        {
            ReportEmptyName(entry.At);
            return;
        }

        var shared = inherited;
        while (shared < Math.Min(_trail.Count, steps.Length) && IsPlaceOf(_trail[shared], steps[shared]))
        {
            shared++;
        }

        _trail.Truncate(shared);
        foreach (var step in steps[shared..])
        {
            _trail.Add(FindOrAdd(step, entry));
        }

        for (var step = inherited; step < keys.Length; step++)
        {
            var isSecondRow = step == keys.Length - 1 && entries[_trail[step]].IsStated;
            if (!isSecondRow)
            {
                GiveKey(_trail[step], keys[step]);
            }
        }

        entry.Name = steps[^1];
        _trail.Last = Claim(_trail.Last, entry);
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

    /// <summary>The path's text up to the end of one step. It is empty if the step was rewritten and lies outside that text.</summary>
    private static Cell SpelledUpTo(Cell path, Cell step) =>
        step.Start >= path.Start && step.End <= path.End ? path.Slice(0, step.End - path.Start) : default;

    private bool IsPlaceOf(int entry, Cell name) => entries[entry].IsPlace && _text.Same(entries[entry].Name, name);

    /// <summary>The entry with this name under the end of the trail.</summary>
    private int FindOrAdd(Cell name, in Entry namedBy)
    {
        int? parent = _trail.Count == 0 ? null : _trail.Last;
        var found = _byParentAndName.GetOrAdd(name, entries.Count, parent ?? TopScope);
        if (found < entries.Count)
        {
            return found;
        }

        var ancestor = new Entry(namedBy.Row, namedBy.At)
        {
            Name = name,
            Path = SpelledUpTo(namedBy.Path, name),
            Parent = parent,
            Kind = ancestors,
            IsPlace = true,
        };
        return entries.Add(ancestor);
    }

    private void GiveKey(int entry, Cell key)
    {
        var known = entries[entry].Key;
        if (known.IsEmpty)
        {
            entries[entry].Key = key;
        }
        else if (!key.IsEmpty && !_text.Same(known, key))
        {
            ReportSecondKey(entry, known, key);
        }
    }

    private void ReportSecondKey(int entry, Cell first, Cell second) =>
        context.Report(Fault.DuplicatePath, second, () =>
            $"{Quote.Of(entries.PathOf(entry))} has the id {context.Quoted(second)} here, "
            + $"but {context.Quoted(first)} on {context.Line(first)}. "
            + $"Make them agree, or set {context.Allow(Fault.DuplicatePath)} to keep the first."
        );

    /// <summary>Stores a row in the entry that its path leads to, or in a new entry if another row is there. Returns the entry.</summary>
    private int Claim(int place, Entry entry)
    {
        var holder = entries[place];
        entry.Parent = holder.Parent;
        if (holder.IsStated)
        {
            // Of two rows with one path, the one with the lower key gets the children, so that the order of the rows does not matter.
            if (FollowsRowOrder || entries.CompareKeys(entry.Key, holder.Key) >= 0)
            {
                return entries.Add(entry);
            }

            entries.Add(holder with { IsPlace = false });
        }
        else if (!holder.Key.IsEmpty)
        {
            entry.Key = holder.Key;
        }

        entries[place] = entry with { IsPlace = true };
        return place;
    }

    private void ReportEmptyName(Cell at) =>
        context.Report(Fault.EmptyName, at, () =>
            at.IsEmpty
                ? $"The row on {context.Line(at)} has no name. Fill it in, or delete the row."
                : $"{context.Quoted(at)} has an empty name in its path. Fill it in, or remove the extra separator."
        );
}
