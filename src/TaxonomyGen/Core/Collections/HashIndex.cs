using System.Runtime.CompilerServices;

namespace TaxonomyGen.Core.Collections;

/// <summary>
/// Finds numbered items by hash. It holds no keys: the caller compares each candidate with its own data,
/// so a million names can be indexed without a string for any of them.
/// </summary>
internal sealed class HashIndex(int capacity)
{
    // The hash is in the upper half of a slot and the item plus one in the lower; zero is a free slot.
    private ulong[] _slots = new ulong[SlotsFor(capacity)];
    private int _count;

    /// <summary>A power of two that leaves at least a third of the slots free.</summary>
    private static int SlotsFor(int capacity)
    {
        var slots = 8;
        while (slots < capacity + (capacity / 2) + 1)
        {
            slots *= 2;
        }

        return slots;
    }

    public Candidates this[uint hash] => new(_slots, hash);

    /// <summary>Empties the index. A small index keeps its array, which then stays in the processor's cache.</summary>
    public void Clear(int capacity)
    {
        const int Small = 64;
        var slots = Math.Max(Small, SlotsFor(capacity));
        _slots = slots == _slots.Length ? _slots : new ulong[slots];
        _slots.AsSpan().Clear();
        _count = 0;
    }

    public void Add(uint hash, int item)
    {
        if (++_count > _slots.Length - (_slots.Length / 4))
        {
            var old = _slots;
            _slots = new ulong[old.Length * 2];
            foreach (var slot in old)
            {
                if (slot != 0)
                {
                    Put(slot);
                }
            }
        }

        Put(((ulong)hash << 32) | (uint)(item + 1));
    }

    private void Put(ulong slot)
    {
        var slots = _slots;
        var at = (int)(slot >> 32) & (slots.Length - 1);
        while (slots[at] != 0)
        {
            at = (at + 1) & (slots.Length - 1);
        }

        slots[at] = slot;
    }

    internal struct Candidates(ulong[] slots, uint hash)
    {
        private uint _probes;

        public int Current { get; private set; }

        public readonly Candidates GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            ulong slot;
            while ((slot = slots[(hash + _probes++) & (uint)(slots.Length - 1)]) != 0)
            {
                if ((uint)(slot >> 32) == hash)
                {
                    Current = (int)slot - 1;
                    return true;
                }
            }

            return false;
        }
    }
}
