using System.Runtime.CompilerServices;

namespace TaxonomyGen.Collections;

/// <summary>Finds a position in an array of ids.</summary>
internal sealed class IdIndex
{
    private readonly long[] _ids;

    // The position plus one; zero is a free slot.
    private readonly int[] _slots;
    private readonly int _shift = 64;

    public IdIndex(long[] ids)
    {
        _ids = ids;
        _slots = new int[HashIndex.SlotsFor(ids.Length + (ids.Length / 2))];
        for (var size = _slots.Length; size > 1; size /= 2)
        {
            _shift--;
        }
    }

    /// <summary>The position of the id, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(long id) => Slot(id) - 1;

    /// <summary>Indexes a position, unless its id is taken. Returns the position that holds the id.</summary>
    public int Claim(int position)
    {
        ref var slot = ref Slot(_ids[position]);
        if (slot == 0)
        {
            slot = position + 1;
        }

        return slot - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Slot(long id)
    {
        var slots = _slots;
        var at = (int)(((ulong)id * 0x9E3779B97F4A7C15) >> _shift);
        while (slots[at] != 0 && _ids[slots[at] - 1] != id)
        {
            at = (at + 1) & (slots.Length - 1);
        }

        return ref slots[at];
    }
}
