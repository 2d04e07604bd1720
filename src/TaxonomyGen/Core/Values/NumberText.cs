using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Values;

/// <summary>Reads numbers as people, spreadsheets and data frames write them.</summary>
internal static class NumberText
{
    /// <summary>A spreadsheet rounds a number that has more digits than this.</summary>
    public const int SpreadsheetDigits = 15;

    // The number of digits that a decimal holds.
    private const int MaxDigits = 28;
    private const int GroupSize = 3;
    private const int MaxExponentDigits = 3;

    /// <summary>
    /// Parses a number with optional thousands separators, fraction and signed exponent. It returns null for text that a number could not
    /// preserve, such as <c>007</c>, <c>+49</c>, <c>2E3</c> or too many digits.
    /// </summary>
    public static decimal? Read(ReadOnlySpan<char> text, bool decimalComma)
    {
        if (StableHash.IsPlainNumber(text, out var whole))
        {
            return whole;
        }

        if (text.Length is 0 or > 2 * MaxDigits)
        {
            return null;
        }

        var scanner = new Scanner(text, stackalloc char[text.Length]);
        var isWellFormed =
            scanner.ReadWholePart(groupMark: decimalComma ? '.' : ',')
            && scanner.ReadFraction(decimalMark: decimalComma ? ',' : '.')
            && scanner.Digits is > 0 and <= MaxDigits
            && scanner.ReadExponent()
            && scanner.IsAtEnd;
        if (!isWellFormed || !decimal.TryParse(scanner.Plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            return null;
        }

        var wasRoundedToZero = number == 0 && scanner.Plain.IndexOfAny("123456789") >= 0;
        return wasRoundedToZero ? null : number;
    }

    public static decimal? ReadWithEitherMark(ReadOnlySpan<char> text) =>
        Read(text, decimalComma: false) ?? Read(text, decimalComma: true);

    /// <summary>The plain digits of a whole number such as <c>12.0</c>, <c>1,200</c> or <c>1e+05</c>, or null for other text.</summary>
    public static string? WholeDigits(ReadOnlySpan<char> text)
    {
        // With a capital E it is a spreadsheet's rounding, and the digits are lost.
        if (text.Contains('E'))
        {
            return null;
        }

        var read = text.Contains('.') ? Read(text, decimalComma: false) : ReadWithEitherMark(text);
        if (read is not { } number || number < 0 || number != decimal.Truncate(number))
        {
            return null;
        }

        return decimal.Truncate(number).ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Whether a spreadsheet has taken a code for a number and rounded it, as in <c>1.23457E+11</c>.</summary>
    public static bool IsRounded(ReadOnlySpan<char> text) =>
        text is [_, '.' or ',' or 'E', ..] && text.IndexOf("E+") > 0 && ReadWithEitherMark(text) is not null;

    /// <summary>Rewrites a number in the invariant culture's format. Each method returns whether its part is well formed.</summary>
    private ref struct Scanner(ReadOnlySpan<char> text, Span<char> plain)
    {
        private readonly Span<char> _plain = plain;
        private ReadOnlySpan<char> _rest = text;
        private int _length;

        public int Digits { get; private set; }

        public readonly bool IsAtEnd => _rest.IsEmpty;

        public readonly ReadOnlySpan<char> Plain => _plain[.._length];

        public bool ReadWholePart(char groupMark)
        {
            if (_rest is ['-' or '−', ..])
            {
                Replace('-');
            }

            var startsWithZero = _rest is ['0', ..];
            var leading = CopyDigits();
            if (startsWithZero)
            {
                return leading == 1;
            }

            var mayHaveGroups = leading is > 0 and <= GroupSize;
            while (mayHaveGroups && _rest is [var mark, ..] && (mark == groupMark || mark is '\u00A0' or '\u202F' or '’'))
            {
                _rest = _rest[1..];
                if (CopyDigits() != GroupSize)
                {
                    return false;
                }
            }

            return true;
        }

        public bool ReadFraction(char decimalMark)
        {
            if (_rest.IsEmpty || _rest[0] != decimalMark)
            {
                return true;
            }

            Replace('.');
            return CopyDigits() > 0;
        }

        public bool ReadExponent()
        {
            if (_rest is not ['e' or 'E', ('+' or '-') and var sign, _, ..])
            {
                return true;
            }

            Replace('e');
            Replace(sign);
            return CopyDigits() <= MaxExponentDigits;
        }

        private int CopyDigits()
        {
            var count = 0;
            while (_rest is [var digit, ..] && char.IsAsciiDigit(digit))
            {
                Replace(digit);
                count++;
            }

            Digits += count;
            return count;
        }

        private void Replace(char c)
        {
            _plain[_length++] = c;
            _rest = _rest[1..];
        }
    }
}
