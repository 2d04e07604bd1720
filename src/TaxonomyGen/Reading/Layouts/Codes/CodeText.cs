using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Layouts.Codes;

/// <summary>Handles the parts of a code that do not mark a level: final separators, check digits, zero parts and ranges.</summary>
internal static class CodeText
{
    public const string Separators = ".-_/: ";
    private const int MaxRange = 100;

    // A dash and one digit.
    private const int CheckDigitLength = 2;

    public static bool IsSeparator(char c) => Separators.Contains(c);

    public static bool HasSeparator(ReadOnlySpan<char> code) => code.IndexOfAny(Separators) >= 0;

    /// <summary>The longest code in the file that is a proper prefix of this one.</summary>
    public static string? WrittenPrefix(ReadOnlySpan<char> code, CellIndex written)
    {
        for (var length = code.Length - 1; length > 0; length--)
        {
            if (written.Contains(code[..length]))
            {
                return code[..length].ToString();
            }
        }

        return null;
    }

    /// <summary>The position of the last separator, unless it starts the code.</summary>
    public static int? LastSeparator(ReadOnlySpan<char> code) => code.LastIndexOfAny(Separators) is > 0 and var at ? at : null;

    /// <summary>The codes without a final separator, and without check digits if all but a few have one.</summary>
    public static Cell[] WithoutEndings(TextStore text, IEnumerable<Cell> codes)
    {
        Cell[] trimmed = [.. codes.Select(code => code.Slice(0, Math.Max(1, text[code].TrimEnd(Separators).Length)))];
        if (!HaveCheckDigits(text, trimmed))
        {
            return trimmed;
        }

        return Array.ConvertAll(trimmed, code => HasCheckDigit(text[code]) ? WithoutCheckDigit(code) : code);
    }

    /// <summary>01.00.00 stands for 01, unless that has a row of its own.</summary>
    public static Cell WithoutZeroParts(TextStore text, Cell code, CellIndex written)
    {
        while (LastSeparator(text[code]) is { } cut)
        {
            var isZero = text[code.Slice(cut + 1)].TrimEnd('0').IsEmpty;
            if (!isZero || written.Contains(text[code][..cut]))
            {
                break;
            }

            code = code.Slice(0, cut);
        }

        return code;
    }

    /// <summary>31-33 is a range, unless 31 has a row of its own and so is its parent.</summary>
    public static (int Low, int High)? Range(ReadOnlySpan<char> code, CellIndex written)
    {
        var half = code.Length / 2;
        if (code.Length % 2 == 0 || code[half] is not ('-' or '–') || written.Contains(code[..half]))
        {
            return null;
        }

        if (Digits(code[..half]) is not { } low || Digits(code[(half + 1)..]) is not { } high)
        {
            return null;
        }

        return high - low is > 0 and < MaxRange ? (low, high) : null;
    }

    private static int? Digits(ReadOnlySpan<char> text) =>
        int.TryParse(text.ToString(), NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>Nearly all codes are like 03110000-5 and of one length, and no two differ only in the last digit.</summary>
    private static bool HaveCheckDigits(TextStore text, Cell[] codes)
    {
        var having = Array.FindAll(codes, code => HasCheckDigit(text[code]));
        return Fraction.IsNearlyAll(having.Length, codes.Length)
            && Array.TrueForAll(having, code => code.Length == having[0].Length)
            && CountDistinct(having.Select(WithoutCheckDigit)) == CountDistinct(having);

        int CountDistinct(IEnumerable<Cell> cells) => cells.Select(text.String).Distinct().Count();
    }

    private static bool HasCheckDigit(ReadOnlySpan<char> code) =>
        code is [_, _, _, _, .., '-', _] && !HasSeparator(code[..^CheckDigitLength]);

    private static Cell WithoutCheckDigit(Cell code) => code.Slice(0, code.Length - CheckDigitLength);
}
