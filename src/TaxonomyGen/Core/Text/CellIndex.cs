namespace TaxonomyGen.Text;

/// <summary>Maps text, within a numbered scope, to a number.</summary>
internal sealed class CellIndex(TextStore text, int capacity)
{
    private readonly HashIndex _index = new(capacity);
    private readonly Buffer<(Cell Key, int Scope, int Value)> _items = new(capacity);

    /// <summary>The value stored for the text, or -1.</summary>
    public int Find(ReadOnlySpan<char> key, int scope = 0) => Find(key, scope, TextHash.Of(key, scope));

    /// <summary>The value stored for the text, which is <paramref name="value"/> if the text is new.</summary>
    public int GetOrAdd(Cell key, int value, int scope = 0)
    {
        var span = text[key];
        var hash = TextHash.Of(span, scope);
        var found = Find(span, scope, hash);
        if (found >= 0)
        {
            return found;
        }

        _index.Add(hash, _items.Add((key, scope, value)));
        return value;
    }

    private int Find(ReadOnlySpan<char> key, int scope, uint hash)
    {
        foreach (var candidate in _index[hash])
        {
            ref var item = ref _items[candidate];
            if (item.Scope == scope && text[item.Key].SequenceEqual(key))
            {
                return item.Value;
            }
        }

        return -1;
    }
}
