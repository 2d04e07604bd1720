namespace TaxonomyGen.Core.Collections;

/// <summary>A list that hands out references and spans, which <see cref="List{T}"/> cannot on .NET Standard.</summary>
internal sealed class Buffer<T>(int capacity = 16)
{
    private T[] _items = new T[capacity];

    public int Count { get; private set; }

    public Span<T> Span => _items.AsSpan(0, Count);

    public ref T this[int index] => ref _items[index];

    public ref T Last => ref _items[Count - 1];

    /// <summary>Returns the item's position.</summary>
    public int Add(T item)
    {
        if (Count == _items.Length)
        {
            Grow(1);
        }

        _items[Count] = item;
        return Count++;
    }

    public void AddRange(ReadOnlySpan<T> items)
    {
        if (Count + items.Length > _items.Length)
        {
            Grow(items.Length);
        }

        items.CopyTo(_items.AsSpan(Count));
        Count += items.Length;
    }

    /// <summary>Returns the items, without a copy if the buffer is full. Do not use the buffer afterwards.</summary>
    public T[] Finish() => Count == _items.Length ? _items : Span.ToArray();

    public T Pop() => _items[--Count];

    public void Truncate(int count) => Count = count;

    private void Grow(int more) => Array.Resize(ref _items, Math.Max(Count + more, 2 * _items.Length));
}
