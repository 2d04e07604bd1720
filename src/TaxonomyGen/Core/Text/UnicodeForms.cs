namespace TaxonomyGen.Core.Text;

/// <summary>
/// Unicode normalisation. <see cref="string.Normalize()"/> does nothing under invariant globalization (small
/// containers, Native AOT), which would give one file different ids on different machines.
/// </summary>
internal static class UnicodeForms
{
    /// <summary>Text that has no character above this one is already in form NFC.</summary>
    public const char LastStable = '\u02FF';

    // Hangul syllables are composed by arithmetic, of a leading consonant, a vowel and an optional tail.
    private const int Syllables = 0xAC00;
    private const int SyllableCount = 11172;
    private const int Leads = 0x1100;
    private const int LeadCount = 19;
    private const int Vowels = 0x1161;
    private const int VowelCount = 21;
    private const int Tails = 0x11A7;
    private const int TailCount = 28;

    /// <summary>The ASCII character for a full-width one. Any other stays.</summary>
    public static char ToHalfWidth(char c) => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - '\uFF01' + '!') : c;

    public static bool IsVariationSelector(char c) => c is >= '\uFE00' and <= '\uFE0F';

    public static bool IsAccent(char c) => c is >= '\u0300' and <= '\u036F';

    /// <summary>Form NFC. Half of a surrogate pair, which has no UTF-8 form, becomes U+FFFD.</summary>
    public static string Compose(string text)
    {
        var next = text.AsSpan().IndexOfAnyExceptInRange('\0', LastStable);
        if (next < 0)
        {
            return text;
        }

        StringBuilder? result = null;
        List<int> points = [];
        var copied = 0;
        for (; next < text.Length; next++)
        {
            if (!Data.Unstable[text[next]])
            {
                continue;
            }

            var start = Math.Max(0, next - 1);
            while (next < text.Length && Data.Unstable[text[next]])
            {
                next++;
            }

            Decompose(text.AsSpan(start, next - start), points);
            Recompose(points);
            result ??= new StringBuilder(text.Length);
            Write(points, result.Append(text, copied, start - copied));
            copied = next;
        }

        return result?.Append(text, copied, text.Length - copied).ToString() ?? text;
    }

    /// <summary>The letter without its accents: <c>e</c> for <c>é</c>. Marks that make another letter, as in kana, stay.</summary>
    public static char WithoutAccents(char c)
    {
        while (c >= '\u00C0' && Data.Parts.TryGetValue(c, out var parts) && parts is [_, >= 0x300 and <= 0x36F])
        {
            c = (char)parts[0];
        }

        return c;
    }

    private static void Decompose(ReadOnlySpan<char> text, List<int> points)
    {
        points.Clear();
        for (var i = 0; i < text.Length; i++)
        {
            if (i + 1 < text.Length && char.IsSurrogatePair(text[i], text[i + 1]))
            {
                AddParts(char.ConvertToUtf32(text[i], text[i + 1]), points);
                i++;
            }
            else
            {
                AddParts(char.IsSurrogate(text[i]) ? 0xFFFD : text[i], points);
            }
        }

        SortMarks(points);
    }

    /// <summary>Puts each run of combining marks in the order of their classes.</summary>
    private static void SortMarks(List<int> points)
    {
        for (var start = 0; start < points.Count; start++)
        {
            var end = start;
            while (end < points.Count && ClassOf(points[end]) != 0)
            {
                end++;
            }

            if (end - start > 1)
            {
                foreach (var mark in points.GetRange(start, end - start).OrderBy(ClassOf))
                {
                    points[start++] = mark;
                }
            }
        }
    }

    private static void AddParts(int point, List<int> points)
    {
        if (!Data.Parts.TryGetValue(point, out var parts))
        {
            points.Add(point);
            return;
        }

        foreach (var part in parts)
        {
            AddParts(part, points);
        }
    }

    private static void Recompose(List<int> points)
    {
        var kept = 0;
        int? lastStarter = null;
        for (var i = 0; i < points.Count; i++)
        {
            var point = points[i];
            if (lastStarter is { } starter)
            {
                var isUnblocked = kept == starter + 1 || ClassOf(points[kept - 1]) < ClassOf(point);
                if (isUnblocked && Join(points[starter], point) is { } joined)
                {
                    points[starter] = joined;
                    continue;
                }
            }

            if (ClassOf(point) == 0)
            {
                lastStarter = kept;
            }

            points[kept++] = point;
        }

        points.RemoveRange(kept, points.Count - kept);
    }

    private static int? Join(int first, int second)
    {
        if (first is >= Leads and < Leads + LeadCount && second is >= Vowels and < Vowels + VowelCount)
        {
            return Syllables + ((((first - Leads) * VowelCount) + second - Vowels) * TailCount);
        }

        var isSyllableWithoutTail = first is >= Syllables and < Syllables + SyllableCount && (first - Syllables) % TailCount == 0;
        if (isSyllableWithoutTail && second is > Tails and < Tails + TailCount)
        {
            return first + second - Tails;
        }

        return Data.Wholes.TryGetValue((first, second), out var whole) ? whole : null;
    }

    private static int ClassOf(int point) => Data.Classes.TryGetValue(point, out var found) ? found : 0;

    private static void Write(List<int> points, StringBuilder result)
    {
        foreach (var point in points)
        {
            result.Append(char.ConvertFromUtf32(point));
        }
    }

    /// <summary>A class of its own, so that plain Latin text never pays for the tables.</summary>
    private static class Data
    {
        public static readonly Dictionary<int, int[]> Parts = [];
        public static readonly Dictionary<(int, int), int> Wholes = [];
        public static readonly Dictionary<int, int> Classes = [];

        /// <summary>The characters that may change, or change the one before them.</summary>
        public static readonly bool[] Unstable = new bool[char.MaxValue + 1];

        static Data()
        {
            foreach (var (code, parts) in Read(UnicodeTables.Composed))
            {
                Parts[code] = parts;
                Wholes[(parts[0], parts[1])] = code;
                Mark(parts[1], parts[1]);
            }

            foreach (var (code, parts) in Read(UnicodeTables.Replaced))
            {
                Parts[code] = parts;
                Mark(code, code);
            }

            foreach (var (_, range) in Read(UnicodeTables.Classes))
            {
                Mark(range[0], range[1]);
                for (var code = range[0]; code <= range[1]; code++)
                {
                    Classes[code] = range[2];
                }
            }

            Mark(Vowels, Tails + TailCount - 1);
            Mark(0xD800, 0xDFFF);
        }

        private static void Mark(int first, int last)
        {
            for (var code = first; code <= Math.Min(last, char.MaxValue); code++)
            {
                Unstable[code] = true;
            }
        }

        private static IEnumerable<(int Code, int[] Parts)> Read(string table)
        {
            var code = 0;
            foreach (var mapping in table.Split(' '))
            {
                var sides = mapping.Split('=');
                code = sides.Length == 2 ? Convert.ToInt32(sides[0], 16) : code + 1;
                yield return (code, Array.ConvertAll(sides[^1].Split('+'), part => Convert.ToInt32(part, 16)));
            }
        }
    }
}
