using System.Runtime.CompilerServices;

namespace TaxonomyGen.Core.Collections;

/// <summary>Finds a position in an array of ids.</summary>
internal sealed class IdIndex(long[] ids)
{
    private const int Free = 0;

    /// <summary>Each slot holds a position plus one, or zero. Two thirds stay free, so most ids are found at the first try.</summary>
    public int[] Slots { get; } = new int[(3 * ids.Length) + 1];

    /// <summary>The first slot to try for an id.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstSlot(long id, int slots) => (int)(((((ulong)id * 0x9E3779B97F4A7C15) >> 32) * (uint)slots) >> 32);

    /// <summary>The position of the id.</summary>
    public int? Find(long id)
    {
        var slot = Slot(id);
        return slot == Free ? null : slot - 1;
    }

    /// <summary>Adds a position unless an earlier one has the same id. Returns the position that the id now maps to.</summary>
    public int Claim(int position)
    {
        ref var slot = ref Slot(ids[position]);
        if (slot == Free)
        {
            slot = position + 1;
        }

        return slot - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Slot(long id)
    {
        var slots = Slots;
        var at = FirstSlot(id, slots.Length);
        while (slots[at] != Free && ids[slots[at] - 1] != id)
        {
            at = at + 1 == slots.Length ? 0 : at + 1;
        }

        return ref slots[at];
    }
}
