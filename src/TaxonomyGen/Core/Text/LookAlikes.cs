using System.Runtime.CompilerServices;

namespace TaxonomyGen.Core.Text;

/// <summary>Tells when two names look the same to a reader: they differ by case, spacing, or invisible or look-alike characters.</summary>
internal static class LookAlikes
{
    private const char Dropped = '\0';

    // Each Cyrillic or Greek letter, dash and quote in the first string is mistaken for the character below it.
    private const string Mistaken = "аеорсухіјѕвнкмтαβεζηικμνορτυχ‐‑‒–—―−‘’ʼ′´“”„″";
    private const string Intended = "aeopcyxijsbhkmtabezhikmnoptyx-------'''''\"\"\"\"";

    private static readonly char[] Ascii = [.. Enumerable.Range(0, 128).Select(c => FoldAscii((char)c))];

    /// <summary>Writes the form that look-alike names share into <paramref name="folded"/>, which grows as needed.</summary>
    public static ReadOnlySpan<char> Fold(ReadOnlySpan<char> name, ref char[] folded)
    {
        if (folded.Length < name.Length)
        {
            folded = new char[name.Length * 2];
        }

        var target = folded;
        var length = 0;
        foreach (var c in name)
        {
            // The shift gives 0 for a dropped character and 1 for any other. A branch would be mispredicted at each space.
            var plain = Fold(c);
            target[length] = plain;
            length += (int)((uint)-plain >> 31);
        }

        return target.AsSpan(0, length);
    }

    public static string Fold(string name)
    {
        char[] folded = [];
        return Fold(name, ref folded).ToString();
    }

    /// <summary>A sentence that names the hidden character by which two names differ. It is empty if the difference is visible.</summary>
    public static string Explain(string name, string other)
    {
        if (Fold(name) != Fold(other))
        {
            return "";
        }

        return NameDeceptive(name, other) ?? NameDeceptive(other, name) ?? "";
    }

    private static string? NameDeceptive(string holder, string other)
    {
        foreach (var c in holder.Where(IsDeceptive).Distinct())
        {
            if (holder.AsSpan().Count(c) > other.AsSpan().Count(c))
            {
                var looks = Fold(c) == Dropped ? "an invisible character or a special space" : $"which looks like '{Fold(c)}'";
                return $" {Quote.Of(holder)} holds U+{(int)c:X4}, {looks}.";
            }
        }

        return null;
    }

    private static bool IsDeceptive(char c) => c != ' ' && Fold(c) != char.ToLowerInvariant(c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static char Fold(char c) => c < Ascii.Length ? Ascii[c] : FoldRare(c);

    private static char FoldAscii(char c) =>
        c switch
        {
            <= ' ' or '\u007F' => Dropped,
            '`' => '\'',
            _ => char.ToLowerInvariant(c),
        };

    private static char FoldRare(char c)
    {
        if (UnicodeForms.ToHalfWidth(c) is var narrow && narrow != c)
        {
            return Fold(narrow);
        }

        var isInvisible =
            UnicodeForms.IsVariationSelector(c)
            || char.GetUnicodeCategory(c) is UnicodeCategory.Format or UnicodeCategory.Control;
        if (isInvisible || char.IsWhiteSpace(c))
        {
            return Dropped;
        }

        c = char.ToLowerInvariant(c);
        var at = Mistaken.IndexOf(c);
        return at < 0 ? c : Intended[at];
    }
}
