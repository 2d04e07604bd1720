namespace TaxonomyGen.Layouts;

/// <summary>
/// Where the levels of a file's codes end: at separators (<c>11.01.02</c>), at the lengths that codes have (<c>11</c>, <c>111</c>),
/// or at fixed widths before padding (<c>10100000</c>). A code's stem is the code without its padding.
/// </summary>
internal sealed class CodeScheme
{
    public const int MaxLength = 400;
    private const int MaxRange = 100;
    private const string Separators = ".-_/: ";

    private readonly TextStore _text;
    private readonly Cell[] _stems;
    private readonly CellIndex _byStem;
    private readonly HashSet<(bool Numeric, int Length)> _levels = [];
    private readonly bool _separated;
    private readonly bool _nestsInLastPart;
    private readonly CodePadding? _padding;

    public CodeScheme(ReadContext context, Cell[] codes)
    {
        _text = context.Text;
        codes = Array.ConvertAll(codes, code => code.Slice(0, Math.Max(1, _text[code].TrimEnd(Separators).Length)));
        codes = HaveCheckDigits(codes) ? Array.ConvertAll(codes, code => code.Slice(0, code.Length - 2)) : codes;
        var written = Index(codes);
        var ranges = Array.ConvertAll(codes, code => Range(code, written));
        _separated = codes.Where((code, i) => ranges[i] is null).Any(code => LastSeparator(code) > 0);
        _padding = _separated ? null : CodePadding.Find(context, codes, written);
        _stems = Array.ConvertAll(codes, code => _padding?.Stem(code) ?? (_separated ? WithoutZeroParts(code, written) : code));
        _byStem = Index(_stems);
        for (var i = 0; i < codes.Length; i++)
        {
            if (ranges[i] is { } range)
            {
                _stems[i] = _stems[i].Slice(0, _stems[i].Length / 2);
                foreach (var member in Enumerable.Range(range.Low, range.High - range.Low + 1))
                {
                    _byStem.GetOrAdd(
                        _text.Add(member.ToString(CultureInfo.InvariantCulture).PadLeft(_stems[i].Length, '0'), codes[i]),
                        i
                    );
                }
            }

            _levels.Add((char.IsAsciiDigit(_text[_stems[i]][0]), _stems[i].Length));
        }

        _nestsInLastPart = _separated && NestsInLastPart();
    }

    /// <summary>The position of a code's nearest ancestor, or -1.</summary>
    /// <param name="code">The position of the code.</param>
    /// <param name="missing">The stem of the parent that it should have had, or an empty cell.</param>
    public int NearestAncestor(int code, out Cell missing)
    {
        missing = default;
        var stem = _stems[code];
        for (var length = stem.Length - 1; length > 0; length--)
        {
            var prefix = stem.Slice(0, length);
            var atSeparator = Separators.Contains(_text[stem][length]);
            var endsLevel =
                _padding?.EndsLevel(prefix)
                ?? (_separated ? atSeparator : _levels.Contains((char.IsAsciiDigit(_text[stem][0]), length)));

            // 1.10 is not under 1.1, but A01 is under A.
            var mayEndLevel =
                endsLevel
                || (_separated && (_nestsInLastPart || char.IsLetter(_text[prefix][^1]) != char.IsLetter(_text[stem][length])));
            if (mayEndLevel && _byStem.Find(_text[prefix]) is >= 0 and var found && found != code)
            {
                return found;
            }

            missing = endsLevel && missing.IsEmpty ? prefix : missing;
        }

        return -1;
    }

    public string Spell(Cell stem) => _text.String(stem).PadRight(_padding?.Length ?? 0, '0');

    /// <summary>Every code is like 03110000-5, and no two differ only in the last digit.</summary>
    private bool HaveCheckDigits(Cell[] codes) =>
        Array.TrueForAll(
            codes,
            code =>
                code.Length == codes[0].Length
                && _text[code] is [_, _, _, _, .., '-', _]
                && _text[code].IndexOfAny(Separators) == code.Length - 2
        )
        && codes.Select(code => _text.String(code)[..^2]).Distinct().Count() == codes.Select(_text.String).Distinct().Count();

    /// <summary>Codes such as 01.1, 01.11 have one dot, and go on by digits after it.</summary>
    private bool NestsInLastPart()
    {
        var dotted = Array.FindAll(_stems, stem => LastSeparator(stem) > 0);
        var longer = Array.FindAll(dotted, stem => stem.Length - LastSeparator(stem) > 2);
        return Array.TrueForAll(
                dotted,
                stem => LastSeparator(stem) > 1 && _text[stem].IndexOfAny(Separators) == LastSeparator(stem)
            )
            && 10 * longer.Count(stem => _byStem.Find(_text[stem][..^1]) >= 0) >= 9 * longer.Length;
    }

    /// <summary>01.00.00 stands for 01, unless that has a row of its own.</summary>
    private Cell WithoutZeroParts(Cell code, CellIndex written)
    {
        while (
            LastSeparator(code) is > 0 and var cut
            && _text[code.Slice(cut + 1)].TrimEnd('0').IsEmpty
            && written.Find(_text[code][..cut]) < 0
        )
        {
            code = code.Slice(0, cut);
        }

        return code;
    }

    /// <summary>31-33 is a range, unless 31 has a row of its own and so is its parent.</summary>
    private (int Low, int High)? Range(Cell cell, CellIndex written)
    {
        var code = _text[cell];
        var half = code.Length / 2;
        return
            code.Length % 2 == 1
            && code[half] is '-' or '–'
            && written.Find(code[..half]) < 0
            && int.TryParse(code[..half].ToString(), NumberStyles.None, CultureInfo.InvariantCulture, out var low)
            && int.TryParse(code[(half + 1)..].ToString(), NumberStyles.None, CultureInfo.InvariantCulture, out var high)
            && high > low
            && high - low < MaxRange
            ? (low, high)
            : null;
    }

    private int LastSeparator(Cell code) => _text[code].LastIndexOfAny(Separators);

    private CellIndex Index(Cell[] codes)
    {
        var index = new CellIndex(_text, codes.Length);
        for (var i = 0; i < codes.Length; i++)
        {
            index.GetOrAdd(codes[i], i);
        }

        return index;
    }
}
