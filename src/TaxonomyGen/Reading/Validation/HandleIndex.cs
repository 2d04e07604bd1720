using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Finds the entry that a reference names. An entry's handle is the text that references use, which is usually its key.</summary>
internal sealed class HandleIndex(TextStore text, Graph graph)
{
    private readonly EntryList _entries = graph.Entries;
    private readonly CellIndex? _byHandle = graph.Entries.HandleOfRow is null ? null : new(text, graph.Entries.Count);

    public bool AreKeys => _byHandle is null;

    public Cell HandleOf(int entry)
    {
        if (_entries.HandleOfRow is not { } handleOfRow)
        {
            return _entries[entry].Key;
        }

        return _entries[entry].Kind == EntryKind.Implied ? _entries[entry].Name : handleOfRow(_entries[entry].Row);
    }

    /// <summary>Returns the first entry that has this entry's handle. Keys are indexed already.</summary>
    public int Add(int entry)
    {
        var handle = HandleOf(entry);
        return _byHandle is null || handle.IsEmpty ? entry : _byHandle.GetOrAdd(handle, entry);
    }

    /// <summary>The entry with this handle, which a spreadsheet may have written as <c>12.0</c>.</summary>
    public int? Find(Cell target)
    {
        if (Find(text[target]) is { } found)
        {
            return found;
        }

        return FindVariant(target);
    }

    private int? FindVariant(Cell target)
    {
        var variant = KeyVariants
            .OthersOf(text[target])
            .Select(other => Find(other))
            .FirstOrDefault(entry => entry is not null);
        return variant is { } entry && !IsListOfOthers(target, entry) ? entry : null;
    }

    /// <summary>Splits a cell into a list if any item names a node. Otherwise the cell is one unknown name.</summary>
    public List<Cell> ItemsOf(Cell cell)
    {
        var items = ListText.Items(text, cell);
        if (items.Exists(IsKnown) && (!_entries.ParentsMayLackRows || items.TrueForAll(IsKnown)))
        {
            return items;
        }

        if (AreKeys && ListText.Words(text, cell) is var words && words.TrueForAll(IsKnown))
        {
            return words;
        }

        return [cell];
    }

    /// <summary>Suggests the node that an unknown reference most likely meant.</summary>
    public int? NearestTo(Cell target, int except)
    {
        // One number is as near to a mistyped number as the next, so only text gets a suggestion.
        if (StableHash.IsPlainNumber(text[target], out _))
        {
            return null;
        }

        var nearest = new NearestText(text.String(target));
        for (var entry = 0; entry < _entries.Count && !nearest.IsExhausted; entry++)
        {
            if (entry != except && graph.IsNode(entry))
            {
                nearest.Offer(text[HandleOf(entry)], entry);
            }
        }

        return nearest.Best;
    }

    /// <summary>
    /// Whether <c>5,181</c> means the two keys 5 and 181. It means the key 5181 only if that key is also written with a comma.
    /// </summary>
    private bool IsListOfOthers(Cell target, int entry)
    {
        var isWrittenAlike = text[text.OriginOf(HandleOf(entry))].Contains(',');
        return !isWrittenAlike
            && ListText.Items(text, target) is { Count: > 1 } items
            && items.TrueForAll(item => Find(text[item]) is not null);
    }

    private bool IsKnown(Cell target) => Find(target) is not null;

    private int? Find(ReadOnlySpan<char> handle) =>
        _byHandle is null ? graph.ById.Find(StableHash.IdOfKey(handle)) : _byHandle.Find(handle);
}
