using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TaxonomyGen.Core.Text;

/// <summary>A quick hash for in-memory tables. It differs from process to process and never reaches an id.</summary>
internal static class TextHash
{
    private const ulong Multiplier = 0x9E3779B97F4A7C15;
    private static readonly ulong Seed = (ulong)nameof(TextHash).GetHashCode();

    public static uint Of(ReadOnlySpan<char> text, int salt = 0)
    {
        var hash = Mix(Seed + ((ulong)(uint)salt << 32) + (ulong)text.Length);
        if (text.Length < 4)
        {
            foreach (var c in text)
            {
                hash = Mix(hash ^ c);
            }

            return Finish(hash);
        }

        // Two independent lanes of four characters each; the last read overlaps the one before it.
        var words = MemoryMarshal.Cast<char, ulong>(text);
        var other = Mix(Seed ^ MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(text[^4..])));
        var i = 0;
        for (; i + 1 < words.Length; i += 2)
        {
            hash = Mix(hash ^ words[i]);
            other = Mix(other + words[i + 1]);
        }

        return Finish(Mix(i < words.Length ? hash ^ words[i] : hash) + other);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong value)
    {
        value *= Multiplier;
        return (value << 31) | (value >> 33);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Finish(ulong hash) => (uint)(((hash ^ (hash >> 32)) * Multiplier) >> 32);
}
