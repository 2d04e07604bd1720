using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Layouts.Codes;

/// <summary>
/// Codes in tree order, as official classifications come: <c>A</c>, <c>01</c>, <c>01.1</c>, <c>01.11</c>, or <c>00-XX</c>, <c>00Axx</c>,
/// <c>00A05</c>. A code's parent is the nearest one above it that is coarser. Its stem is the code without its padding of x's.
/// </summary>
internal sealed class OrderedCodes
{
    private readonly string[] _stems;
    private readonly HashSet<string> _shapes;
    private readonly bool _arePartsCounted;
    private readonly bool _hasSubsections;
    private readonly int?[] _coarser;

    public OrderedCodes(TextStore text, IEnumerable<Cell> codes)
    {
        _stems = [.. codes.Where(CodeScheme.IsUsable).Select(code => StemOf(text.String(code)))];
        _shapes = [.. _stems.Select(ShapeOf)];

        // Where parts count up from 1, 1.10 follows 1.9 and is no child of 1.1.
        _arePartsCounted = Array.Find(_stems, stem => stem.Contains('.')) is [>= '0' and <= '9', '.', ..];

        // AA directly below A is a subsection, but II is no part of I.
        _hasSubsections = _stems.Skip(1).Where((stem, above) => ShapeOf(_stems[above]) == "A" && ShapeOf(stem) == "AA").Any();
        _coarser = Indentation.Parents(Array.ConvertAll(_stems, Fineness));
    }

    /// <summary>
    /// Whether the codes are in tree order: many follow their parents, few are orphans, and the section letters are not stray words.
    /// </summary>
    public bool AreInOrder()
    {
        var places = _stems.Select((_, code) => PlaceOf(code)).ToList();
        var sections = places.Select(place => place.Parent).OfType<int>().Where(IsSection).Distinct().ToList();
        var areSectionsReal = sections is [] or [0, _, ..] || (sections is [0] && _stems[0].Length == 1);
        var children = places.Count(place => place.Parent is not null);
        var orphans = places.Count(place => place.Missing is not null);
        return areSectionsReal && !Fraction.IsFew(children, places.Count) && Fraction.IsOneOrFew(orphans, children);
    }

    /// <inheritdoc cref="CodeScheme.PlaceOf"/>
    public (int? Parent, string? Missing) PlaceOf(int code)
    {
        var stem = _stems[code];
        var parent = _coarser[code];
        var expected = Enumerable.Range(1, stem.Length - 1).LastOrDefault(length => EndsLevel(stem, length));
        if (expected == 0 || IsSection(code) || (parent is { } above && _stems[above] == stem[..expected]))
        {
            return (parent, null);
        }

        while (parent is { } ancestor && !IsSection(ancestor) && !stem.StartsWith(_stems[ancestor], StringComparison.Ordinal))
        {
            parent = _coarser[ancestor];
        }

        return (parent, stem[..expected]);
    }

    private static string StemOf(string code)
    {
        var isPadded = code is [.., 'x', 'x'] or [.., 'X', 'X'] && code.Any(char.IsDigit);
        var stem = (isPadded ? code.AsSpan().TrimEnd(code[^1]) : code).TrimEnd(CodeText.Separators);
        return stem.IsEmpty ? code : stem.ToString();
    }

    private static string ShapeOf(string stem) => string.Concat(stem.Select(c => char.IsDigit(c) ? '9' : char.IsLetter(c) ? 'A' : c));

    /// <summary>A section has letters alone, and is coarser than any code with a digit.</summary>
    private bool IsSection(int code) => !_stems[code].Any(char.IsDigit);

    private int Fineness(string stem)
    {
        if (!stem.Any(char.IsDigit))
        {
            return _hasSubsections ? stem.Length : 0;
        }

        return CheckedOptions.MaxCodeLength + stem.Count(c => CodeText.IsSeparator(c) == _arePartsCounted);
    }

    private bool EndsLevel(string stem, int length) =>
        CodeText.IsSeparator(stem[length]) || (!_arePartsCounted && _shapes.Contains(ShapeOf(stem[..length])));
}
