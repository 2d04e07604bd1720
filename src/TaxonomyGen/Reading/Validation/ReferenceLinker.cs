using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Links the entries that name their parents or children, and reports the names that lead nowhere.</summary>
internal sealed class ReferenceLinker(ReadContext context, Graph graph)
{
    private readonly TextStore _text = context.Text;
    private readonly EntryList _entries = graph.Entries;
    private readonly HandleIndex _handles = new(context.Text, graph);

    // Handles that have caused a fault already: those of refused rows, and those that were reported as missing.
    private readonly CellIndex _reported = new(context.Text, 16);

    // The entry of each parent that is named without a row.
    private readonly CellIndex _withoutRows = new(context.Text, 16);

    // For an entry whose handle is not unique, a second entry that has it.
    private readonly Dictionary<int, int> _twins = [];

    public static void Run(ReadContext context, Graph graph)
    {
        if (graph.Entries.References.Count == 0)
        {
            return;
        }

        var linker = new ReferenceLinker(context, graph);
        linker.IndexHandles();
        foreach (var reference in graph.Entries.References.Span)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            linker.Follow(reference);
        }
    }

    private void IndexHandles()
    {
        var targets = _handles.AreKeys ? [] : LastTargets();
        for (var entry = 0; entry < _entries.Count; entry++)
        {
            if (_entries[entry].IsDropped)
            {
                _reported.Add(_handles.HandleOf(entry));
                continue;
            }

            var first = _handles.Add(entry);
            if (graph.OwnerOf(first) == graph.OwnerOf(entry))
            {
                continue;
            }

            var areKeyless = _entries[entry].Key.IsEmpty && _entries[first].Key.IsEmpty;
            var isRepeatedRow = areKeyless && _text.Same(targets[entry], targets[first]);
            if (areKeyless && context.Options.MultipleParents)
            {
                graph.Merge(entry, first);
            }
            else if (!isRepeatedRow)
            {
                _twins.TryAdd(first, entry);
            }
        }
    }

    /// <summary>What each entry refers to.</summary>
    private Cell[] LastTargets()
    {
        var targets = new Cell[_entries.Count];
        foreach (var reference in _entries.References.Span)
        {
            targets[reference.Entry] = reference.Target;
        }

        return targets;
    }

    private void Follow(Reference reference)
    {
        var found = _handles.Find(reference.Target);
        if (found is not null || reference.IsSingle)
        {
            Link(reference, found);
        }
        else if (!Reference.MeansNone(_text[reference.Target]))
        {
            var rank = reference.Rank;
            foreach (var item in _handles.ItemsOf(reference.Target))
            {
                Link(reference with { Target = item, Rank = rank++ }, _handles.Find(item));
            }
        }
    }

    private void Link(Reference reference, int? found)
    {
        if (_entries[reference.Entry].IsDropped)
        {
            if (reference.IsChild && found is { } child)
            {
                graph.IsDetached[child] = true;
            }

            return;
        }

        if ((found ?? AddParentWithoutRow(reference)) is not { } other)
        {
            LeaveUnlinked(reference);
            return;
        }

        if (_twins.Count > 0 && _twins.TryGetValue(other, out var twin))
        {
            _twins.Remove(other);
            ReportAmbiguous(reference, _handles.HandleOf(other), _handles.HandleOf(twin));
        }

        if (reference.IsChild)
        {
            graph.Links.Add(child: other, parent: reference.Entry, reference.Target);
        }
        else
        {
            graph.Links.Add(child: reference.Entry, parent: other, reference.Target, reference.Rank);
        }
    }

    private int? AddParentWithoutRow(Reference reference)
    {
        var name = reference.Target;
        if (reference.IsChild || !(_entries.ParentsMayLackRows || context.IsParentElsewhere?.Invoke(_text.String(name)) == true))
        {
            return null;
        }

        if (_withoutRows.GetOrAdd(name, _entries.Count) is var known && known < _entries.Count)
        {
            return known;
        }

        var parent = _entries.Add(new Entry(_entries[reference.Entry].Row, name) { Name = name, Kind = EntryKind.Implied });
        if (!_handles.AreKeys)
        {
            _handles.Add(parent);
        }

        return parent;
    }

    private void LeaveUnlinked(Reference reference)
    {
        if (!reference.IsChild)
        {
            graph.IsDetached[reference.Entry] = true;
        }

        if (_reported.Add(reference.Target))
        {
            context.Report(Fault.Orphan, reference.Target, () => DescribeMissing(reference));
        }
    }

    private void ReportAmbiguous(Reference reference, Cell first, Cell second) =>
        context.Report(Fault.DuplicateId, second, () =>
            $"{context.Quoted(reference.Target)} is on both {context.Line(first)} and {context.Line(second)}, so "
            + $"{context.QuotedWithLine(_entries[reference.Entry].Name, reference.Target)} could mean either. "
            + $"Rename one of them, link the rows by id, or set {context.OptionText("MultipleParents", "true")} if they are one node."
        );

    private string DescribeMissing(Reference reference)
    {
        var target = reference.Target;
        var fault = reference.IsChild ? "lists a child that is not there" : "has no parent";
        var verb = _handles.AreKeys ? "has the id" : "is";
        var advice = "Correct the cell, or add that row.";
        if (_handles.NearestTo(target, except: reference.Entry) is { } nearest)
        {
            var meant = _handles.HandleOf(nearest);
            advice =
                $"Did you mean {context.QuotedWithLine(meant, meant)}?"
                + LookAlikes.Explain(_text.String(target), _text.String(meant));
        }

        var references = _entries.References;
        var count = Enumerable.Range(0, references.Count).Count(other => _text.Same(references[other].Target, target));
        var outcome = reference.IsChild ? "drop the link" : "drop the link, and a node left without a parent would be a root";
        return $"{context.Quoted(_entries[reference.Entry].Name)} {fault}: no row {verb} {context.Quoted(target)}. {advice}"
            + (count > 1 ? $" It is missing for {count} nodes." : "")
            + $" {context.Allow(Fault.Orphan)} would {outcome}.";
    }
}
