namespace TaxonomyGen.Core.Text;

/// <summary>The hash that ids are made of: 64-bit FNV-1a over UTF-8. Users store its results, so it can never change.</summary>
internal readonly record struct StableHash(ulong State)
{
    private const ulong Prime = 0x100000001B3;

    public static StableHash Empty => new(0xCBF29CE484222325);

    /// <summary>The hash in 53 bits, which JavaScript holds exactly.</summary>
    public long Id => (long)((State ^ (State >> 53)) & ((1UL << 53) - 1));

    /// <summary>A key that is a plain decimal number is its own id, and any other is hashed.</summary>
    public static long IdOfKey(ReadOnlySpan<char> key) => IsPlainNumber(key, out var id) ? id : Empty.Add(key).Id;

    public static long IdOfPath(IEnumerable<string> names) => names.Aggregate(Empty, (hash, name) => hash.Step(name)).Id;

    public static bool IsPlainNumber(ReadOnlySpan<char> key, out long number)
    {
        number = 0;
        if (key.Length is 0 or > 19 || (key[0] == '0' && key.Length > 1))
        {
            return false;
        }

        foreach (var c in key)
        {
            if (!char.IsAsciiDigit(c))
            {
                return false;
            }

            number = (number * 10) + (c - '0');
        }

        return number >= 0;
    }

    /// <summary>The hash of this path with one more name.</summary>
    public StableHash Step(ReadOnlySpan<char> name) => (this == Empty ? this : Add("\u001F")).Add(name);

    private StableHash Add(ReadOnlySpan<char> text)
    {
        var state = State;
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] >= 0x80)
            {
                foreach (var b in Encoding.UTF8.GetBytes(text[i..].ToArray()))
                {
                    state = (state ^ b) * Prime;
                }

                break;
            }

            state = (state ^ text[i]) * Prime;
        }

        return new(state);
    }
}
