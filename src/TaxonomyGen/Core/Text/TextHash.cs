using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TaxonomyGen.Core.Text;

/// <summary>A fast hash for tables and samples. Ids never depend on it.</summary>
internal static class TextHash
{
    private const int EndingLength = 16;
    private const ulong Multiplier = 0x9E3779B97F4A7C15;
    private const ulong LaneWeight = 0xC2B2AE3D27D4EB4F;
    private static readonly ulong ProcessSeed = (ulong)nameof(TextHash).GetHashCode();

    /// <summary>The hash for tables in memory. It is seeded anew in each process, so that no file can force collisions.</summary>
    public static uint Of(ReadOnlySpan<char> text, int salt = 0) => Compute(text, salt, ProcessSeed);

    /// <summary>A quicker hash for tables in memory, of only the length and the last 16 characters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint OfEnding(ReadOnlySpan<char> text)
    {
        if (text.Length < EndingLength)
        {
            return Of(text);
        }

        // The four products do not depend on one another, so the processor computes them side by side.
        var words = MemoryMarshal.Cast<char, ulong>(text[^EndingLength..]);
        var first = Mix(words[0] ^ ProcessSeed) + (words[1] * LaneWeight);
        var second = Mix(words[2] + ProcessSeed) ^ (words[3] * Multiplier);
        return Finish(first + second + (ulong)text.Length);
    }

    /// <summary>The same in every process. It chooses the sample for a guess, so changing it could change how a file is read.</summary>
    public static uint Repeatable(ReadOnlySpan<char> text, int salt) => Compute(text, salt, Multiplier);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Compute(ReadOnlySpan<char> text, int salt, ulong seed)
    {
        var hash = Mix(seed + ((ulong)(uint)salt << 32) + (ulong)text.Length);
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
        var other = Mix(seed ^ MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(text[^4..])));
        var i = 0;
        for (; i + 1 < words.Length; i += 2)
        {
            hash = Mix(hash ^ words[i]);
            other = Mix(other + words[i + 1]);
        }

        if (i < words.Length)
        {
            hash = Mix(hash ^ words[i]);
        }

        // The lanes read some of the same characters, so in a plain sum a change in one could undo a change in the other.
        return Finish((hash * LaneWeight) + other);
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
