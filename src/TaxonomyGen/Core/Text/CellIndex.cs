using TaxonomyGen.Core.Collections;

namespace TaxonomyGen.Core.Text;

/// <summary>A dictionary from text to a number. Keys are cells, and an optional scope, such as a parent, is part of the key.</summary>
internal sealed class CellIndex(TextStore text, int capacity)
{
    private readonly HashIndex _index = new(capacity);
    private readonly Buffer<(Cell Key, int Scope, int Value)> _items = new(capacity);

    public int Count => _items.Count;

    /// <summary>An index of the position of each cell. Of two cells with one text, the first counts.</summary>
    public static CellIndex Of(TextStore text, IReadOnlyList<Cell> cells)
    {
        var index = new CellIndex(text, cells.Count);
        for (var position = 0; position < cells.Count; position++)
        {
            index.GetOrAdd(cells[position], position);
        }

        return index;
    }

    public int? Find(ReadOnlySpan<char> key, int scope = 0) => Find(key, scope, TextHash.Of(key, scope));

    public bool Contains(ReadOnlySpan<char> key) => Find(key) is not null;

    /// <summary>The value stored for the text, which is <paramref name="value"/> if the text is new.</summary>
    public int GetOrAdd(Cell key, int value, int scope = 0)
    {
        var span = text[key];
        var hash = TextHash.Of(span, scope);
        if (Find(span, scope, hash) is { } found)
        {
            return found;
        }

        _index.Add(hash, _items.Add((key, scope, value)));
        return value;
    }

    /// <summary>Returns whether the text is new.</summary>
    public bool Add(Cell key)
    {
        var next = _items.Count;
        GetOrAdd(key, next);
        return _items.Count > next;
    }

    private int? Find(ReadOnlySpan<char> key, int scope, uint hash)
    {
        foreach (var candidate in _index[hash])
        {
            ref var item = ref _items[candidate];
            if (item.Scope == scope && text[item.Key].SequenceEqual(key))
            {
                return item.Value;
            }
        }

        return null;
    }
}
