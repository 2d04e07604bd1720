namespace TaxonomyGen.Core.Collections;

/// <summary>A jagged array of numbers, packed into two flat arrays. Each inner list belongs to a numbered owner.</summary>
internal sealed class Groups(int[] starts, int[] items)
{
    public Span<int> this[int owner] => items.AsSpan(starts[owner], starts[owner + 1] - starts[owner]);

    /// <summary>The items of all owners, one owner after the other.</summary>
    public int[] All => items;

    public ArraySegment<int> Segment(int owner) => new(items, starts[owner], starts[owner + 1] - starts[owner]);

    /// <summary>Returns a copy in which each owner's items are sorted. The sort is stable.</summary>
    public Groups SortedBy<TKey>(int ownerCount, Func<int, TKey> key)
    {
        var sorted = new Groups(starts, [.. items]);
        for (var owner = 0; owner < ownerCount; owner++)
        {
            if (this[owner].Length > 1)
            {
                Segment(owner).OrderBy(key).ToArray().CopyTo(sorted[owner]);
            }
        }

        return sorted;
    }

    public static Groups Of(IEnumerable<IEnumerable<int>> lists)
    {
        List<int> starts = [0];
        List<int> items = [];
        foreach (var list in lists)
        {
            items.AddRange(list);
            starts.Add(items.Count);
        }

        return new Groups([.. starts], [.. items]);
    }

    /// <summary>Groups the items by owner: <c>items[i]</c> goes to <c>owners[i]</c>. A negative owner is skipped.</summary>
    public static Groups Of(int ownerCount, ReadOnlySpan<int> owners, ReadOnlySpan<int> items)
    {
        var groups = OfPositions(ownerCount, owners);
        foreach (ref var item in groups.All.AsSpan())
        {
            item = items[item];
        }

        return groups;
    }

    /// <summary>Groups the positions by owner: the number <c>i</c> goes to <c>owners[i]</c>. A negative owner is skipped.</summary>
    public static Groups OfPositions(int ownerCount, ReadOnlySpan<int> owners)
    {
        // This is a counting sort. Counts are stored two places to the right, so that the fill loop leaves each owner's start in place.
        var starts = new int[ownerCount + 2];
        foreach (var owner in owners)
        {
            if (owner >= 0)
            {
                starts[owner + 2]++;
            }
        }

        for (var i = 2; i < starts.Length; i++)
        {
            starts[i] += starts[i - 1];
        }

        var items = new int[starts[^1]];
        for (var i = 0; i < owners.Length; i++)
        {
            if (owners[i] >= 0)
            {
                items[starts[owners[i] + 1]++] = i;
            }
        }

        return new Groups(starts, items);
    }
}
