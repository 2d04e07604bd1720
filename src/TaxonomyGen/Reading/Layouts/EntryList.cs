using TaxonomyGen.Core;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>The entries of one file: all that a layout reader hands to validation.</summary>
internal sealed class EntryList(TextStore text, int capacity, PathSyntax syntax)
{
    private readonly Buffer<Entry> _entries = new(capacity);

    public int Count => _entries.Count;

    public IEnumerable<int> All => Enumerable.Range(0, Count);

    public ref Entry this[int index] => ref _entries[index];

    public Buffer<Reference> References { get; } = new();

    /// <summary>Gives the text by which other rows refer to a row. If it is null, they refer to its key.</summary>
    public Func<int, Cell>? HandleOfRow { get; init; }

    /// <summary>Whether a parent that has no row is a root instead of a fault.</summary>
    public bool ParentsMayLackRows { get; init; }

    public PathSyntax Syntax => syntax;

    /// <summary>Returns the entry's position.</summary>
    public int Add(in Entry entry)
    {
        if (Count == Limits.Nodes)
        {
            throw new ReadFailedException(PendingDiagnostic.TooMany("nodes", Limits.Nodes, entry.At));
        }

        return _entries.Add(entry);
    }

    /// <summary>Orders keys as numbers where they are numbers, and a missing key last.</summary>
    public int CompareKeys(Cell a, Cell b)
    {
        if (a.IsEmpty || b.IsEmpty)
        {
            return b.Length - a.Length;
        }

        return a.Length == b.Length ? text[a].SequenceCompareTo(text[b]) : a.Length - b.Length;
    }

    /// <summary>The advice for an orphan, which has been put under its nearest ancestor for now.</summary>
    public string AdviseOrphan(ReadContext context, Entry orphan)
    {
        var outcome = orphan.Parent is { } ancestor
            ? $"put it under {context.QuotedWithLine(_entries[ancestor].Name, _entries[ancestor].At)}"
            : "make it a root";
        return $"Add that row, or set {context.Allow(Fault.Orphan)} to {outcome}.";
    }

    /// <summary>The names from the root down to an entry, as far as the layout settles them.</summary>
    public string PathOf(int entry)
    {
        if (!_entries[entry].Path.IsEmpty)
        {
            return text.String(_entries[entry].Path);
        }

        List<string> names = [];
        for (int? next = entry; next is { } step && names.Count < Limits.Levels; next = _entries[step].Parent)
        {
            names.Insert(0, text.String(_entries[step].Name));
        }

        return Syntax.Join(names);
    }
}
