using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Finds siblings that have one name, or names that look like one.</summary>
internal sealed class SiblingCheck(ReadContext context, Graph graph)
{
    private readonly TextStore _text = context.Text;
    private readonly EntryList _entries = graph.Entries;
    private readonly int _top = graph.Entries.Count;
    private readonly HashIndex _byLook = new(0);

    // This holds only the names that look like an earlier one, to find the exact duplicates among them.
    private readonly CellIndex _lookAlikes = new(context.Text, 16);
    private char[] _folded = [];
    private char[] _otherFolded = [];

    public void Run(Groups children)
    {
        for (var parent = 0; parent <= _top; parent++)
        {
            if (children[parent] is { Length: > 1 } siblings)
            {
                Check(siblings, parent);
            }
        }
    }

    private void Check(ReadOnlySpan<int> siblings, int parent)
    {
        _byLook.Clear(siblings.Length);
        foreach (var node in siblings)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var isRootByFault = parent == _top && graph.IsDetached[node];
            if (!isRootByFault && FindOrAddLook(node) is { } first)
            {
                Report(node, first, parent);
            }
        }
    }

    /// <summary>An earlier sibling that looks like this one.</summary>
    private int? FindOrAddLook(int node)
    {
        var look = LookAlikes.Fold(_text[_entries[node].Name], ref _folded);
        var hash = TextHash.Of(look);
        foreach (var earlier in _byLook[hash])
        {
            if (LookAlikes.Fold(_text[_entries[earlier].Name], ref _otherFolded).SequenceEqual(look))
            {
                return earlier;
            }
        }

        _byLook.Add(hash, node);
        return null;
    }

    private void Report(int node, int first, int parent)
    {
        var entry = _entries[node];
        var namesake = _text.Same(entry.Name, _entries[first].Name) ? first : _lookAlikes.GetOrAdd(entry.Name, node, parent);
        if (namesake == node)
        {
            context.Report(Fault.LookAlike, entry.At, () => DescribeLookAlike(entry, _entries[first]));
        }
        else if (entry.IsStated && _entries[namesake].IsStated)
        {
            context.Report(Fault.DuplicatePath, entry.At, () => DescribeDuplicate(entry, _entries[namesake], parent));
        }
    }

    private string DescribeLookAlike(Entry entry, Entry first) =>
        $"{context.Quoted(entry.Name)} differs from its sibling {context.QuotedWithLine(first.Name, first.At)} "
        + "only by case, spacing or look-alike characters."
        + LookAlikes.Explain(_text.String(entry.Name), _text.String(first.Name))
        + " If they are one category, delete one of them.";

    private string DescribeDuplicate(Entry entry, Entry first, int parent)
    {
        var place = parent == _top ? "a root" : $"under {context.Quoted(_entries[parent].Name)}";
        var fault = entry.Path.IsEmpty
            ? $"{context.Quoted(entry.Name)} is already {place},"
            : $"{context.Quoted(entry.Path)} is already";
        return $"{fault} on {context.Line(first.At)}, with another id. "
            + $"Rename or delete one of the two, or keep both with {context.Allow(Fault.DuplicatePath)}.";
    }
}
