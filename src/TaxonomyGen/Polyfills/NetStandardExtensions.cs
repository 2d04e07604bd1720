#if !NET
using System.Runtime.CompilerServices;

namespace TaxonomyGen;

/// <summary>Members of later .NET versions, so that the rest of the source is the same for every target.</summary>
internal static class NetStandardExtensions
{
    extension(ArgumentNullException)
    {
        public static void ThrowIfNull(object? argument, [CallerArgumentExpression(nameof(argument))] string? name = null)
        {
            if (argument is null)
            {
                throw new ArgumentNullException(name);
            }
        }
    }

    extension(ArgumentOutOfRangeException)
    {
        public static void ThrowIfNegative(int value, [CallerArgumentExpression(nameof(value))] string? name = null)
        {
            if (value < 0)
            {
                throw new ArgumentOutOfRangeException(name, value, "The value must not be negative.");
            }
        }
    }

    extension(char)
    {
        public static bool IsAsciiDigit(char c) => c is >= '0' and <= '9';

        public static bool IsAsciiLetter(char c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');
    }

    extension(decimal)
    {
        public static bool TryParse(ReadOnlySpan<char> text, NumberStyles styles, IFormatProvider provider, out decimal value) =>
            decimal.TryParse(text.ToString(), styles, provider, out value);
    }

    public static bool Contains(this string text, char value) => text.IndexOf(value) >= 0;

    public static bool Contains(this ReadOnlySpan<char> text, char value) => text.IndexOf(value) >= 0;

    public static bool StartsWith(this string text, char value) => text.Length > 0 && text[0] == value;

    public static StringBuilder Append(this StringBuilder builder, ReadOnlySpan<char> text) => builder.Append(text.ToString());

    public static string GetString(this Encoding encoding, ReadOnlySpan<byte> bytes) => encoding.GetString(bytes.ToArray());

    public static HashSet<T> ToHashSet<T>(this IEnumerable<T> items, IEqualityComparer<T>? comparer = null) =>
        new(items, comparer);

    public static bool TryAdd<TKey, TValue>(this Dictionary<TKey, TValue> dictionary, TKey key, TValue value)
    {
        if (dictionary.ContainsKey(key))
        {
            return false;
        }

        dictionary.Add(key, value);
        return true;
    }

    public static int Count(this ReadOnlySpan<char> text, char value)
    {
        var count = 0;
        foreach (var c in text)
        {
            count += c == value ? 1 : 0;
        }

        return count;
    }

    public static int CommonPrefixLength(this ReadOnlySpan<char> text, ReadOnlySpan<char> other)
    {
        var length = 0;
        while (length < text.Length && length < other.Length && text[length] == other[length])
        {
            length++;
        }

        return length;
    }

    public static int IndexOfAnyExceptInRange(this ReadOnlySpan<char> text, char low, char high)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] < low || text[i] > high)
            {
                return i;
            }
        }

        return -1;
    }
}
#endif
