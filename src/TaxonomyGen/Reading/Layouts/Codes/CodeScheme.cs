using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts.Codes;

/// <summary>
/// Where the levels of a file's codes end: at separators (<c>11.01.02</c>), at the lengths that codes have (<c>11</c>, <c>111</c>),
/// or at fixed widths before padding (<c>10100000</c>). A code's stem is the code without its padding.
/// </summary>
internal sealed class CodeScheme
{
    private readonly TextStore _text;
    private readonly Cell[] _stems;
    private readonly CellIndex _byStem;
    private readonly HashSet<(bool IsNumeric, int Length)> _levels = [];
    private readonly bool _isSeparated;
    private readonly bool _nestsInLastPart;
    private readonly CodePadding? _padding;

    private CodeScheme(ReadContext context, Cell[] codes)
    {
        _text = context.Text;
        var written = CellIndex.Of(_text, codes);
        var ranges = Array.ConvertAll(codes, code => CodeText.Range(_text[code], written));
        var widths = context.Options.CodeWidths.Where(width => width is > 0 and <= CheckedOptions.MaxCodeLength).ToList();
        _isSeparated = widths.Count == 0 && AreSeparated([.. codes.Where((_, i) => ranges[i] is null)], written);
        if (!_isSeparated)
        {
            _padding = widths.Count > 0 ? new CodePadding(_text, widths) : CodePadding.Find(context, codes, written);
        }

        _stems = Array.ConvertAll(codes, code => StemOf(code, written));
        _byStem = CellIndex.Of(_text, _stems);
        for (var i = 0; i < codes.Length; i++)
        {
            if (ranges[i] is { } range)
            {
                AddRange(i, range, codes[i]);
            }

            _levels.Add(LevelOf(_stems[i]));
        }

        _nestsInLastPart = _isSeparated && NestsInLastPart();
    }

    /// <summary>The width of each level, or none if the levels have no fixed widths.</summary>
    public IReadOnlyList<int> Widths => _padding?.Widths ?? [];

    /// <summary>Finds the scheme of some codes. Empty and overlong codes are skipped, and positions count only the rest.</summary>
    public static CodeScheme Find(ReadContext context, Cell[] codes) =>
        new(context, CodeText.WithoutEndings(context.Text, codes.Where(IsUsable)));

    public static bool IsUsable(Cell code) => code.Length is > 0 and <= CheckedOptions.MaxCodeLength;

    /// <summary>
    /// The position of a code's nearest ancestor, and the code of the parent that it should have had, if that has no row.
    /// </summary>
    public (int? Parent, string? Missing) PlaceOf(int code)
    {
        string? missing = null;
        var stem = _stems[code];
        for (var length = stem.Length - 1; length > 0; length--)
        {
            var prefix = stem.Slice(0, length);
            var endsLevel = EndsLevel(stem, length);
            if ((endsLevel || MayEndInsidePart(stem, length)) && _byStem.Find(_text[prefix]) is { } found && found != code)
            {
                return (found, missing);
            }

            missing ??= endsLevel ? _text.String(prefix).PadRight(_padding?.Length ?? 0, '0') : null;
        }

        return (null, missing);
    }

    /// <summary>
    /// Whether separators mark the levels. A few dotted codes among 1, 2, 3 say that they do. Among codes that are padded or extend one
    /// another, a few dotted ones are exceptions.
    /// </summary>
    private bool AreSeparated(Cell[] codes, CellIndex written)
    {
        var plain = Array.FindAll(codes, code => CodeText.LastSeparator(_text[code]) is null);
        if (plain.Length == codes.Length || !Fraction.IsFew(codes.Length - plain.Length, codes.Length))
        {
            return plain.Length < codes.Length;
        }

        var arePadded = plain
            .GroupBy(code => code.Length)
            .Any(same => Fraction.IsMost(same.Count(), plain.Length) && same.Any(code => _text[code][^1] == '0'));
        var nest = Fraction.IsMost(plain.Count(code => CodeText.WrittenPrefix(_text[code], written) is not null), plain.Length);
        return !(arePadded || nest) || CellKinds.AreSerial(Array.ConvertAll(plain, _text.String), plain.Length);
    }

    private bool EndsLevel(Cell stem, int length)
    {
        if (_isSeparated)
        {
            return CodeText.IsSeparator(_text[stem][length]);
        }

        var prefix = stem.Slice(0, length);
        return _padding?.EndsLevel(prefix) ?? _levels.Contains(LevelOf(prefix));
    }

    /// <summary>Whether a parent's code may end without a separator. 1.10 is not under 1.1, but A01 is under A.</summary>
    private bool MayEndInsidePart(Cell stem, int length)
    {
        var code = _text[stem];
        var changesKind = char.IsLetter(code[length - 1]) != char.IsLetter(code[length]);
        return _isSeparated && (_nestsInLastPart || changesKind || (length == 1 && CodeText.IsSeparator(code[0])));
    }

    private (bool IsNumeric, int Length) LevelOf(Cell stem) => (char.IsAsciiDigit(_text[stem][0]), stem.Length);

    private Cell StemOf(Cell code, CellIndex written) =>
        _isSeparated ? CodeText.WithoutZeroParts(_text, code, written) : _padding?.Stem(code) ?? code;

    /// <summary>Lets a row such as 31-33 stand for each code in its range.</summary>
    private void AddRange(int position, (int Low, int High) range, Cell code)
    {
        _stems[position] = _stems[position].Slice(0, _stems[position].Length / 2);
        for (var member = range.Low; member <= range.High; member++)
        {
            var digits = member.ToString(CultureInfo.InvariantCulture).PadLeft(_stems[position].Length, '0');
            _byStem.GetOrAdd(_text.Add(digits, code), position);
        }
    }

    /// <summary>Whether the digits after the only dot are further levels, so that 01.11 is under 01.1.</summary>
    private bool NestsInLastPart()
    {
        List<Cell> longer = [];
        foreach (var stem in _stems)
        {
            if (CodeText.LastSeparator(_text[stem]) is not { } dot)
            {
                continue;
            }

            if (dot < 2 || CodeText.HasSeparator(_text[stem][..dot]))
            {
                return false;
            }

            if (stem.Length - dot > 2)
            {
                longer.Add(stem);
            }
        }

        return Fraction.IsNearlyAll(longer.Count(stem => _byStem.Contains(_text[stem][..^1])), longer.Count);
    }
}
