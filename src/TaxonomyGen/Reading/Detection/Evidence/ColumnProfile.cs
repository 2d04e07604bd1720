using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>What the sampled cells of one column are like.</summary>
internal sealed class ColumnProfile
{
    // This many cells are enough to tell what kind of text a column holds.
    private const int CellsForKind = 200;

    // A longer text is a description rather than a name.
    private const int LongestUsualName = 60;

    public ColumnProfile(int index, string header, string[] cells)
    {
        Index = index;
        Header = header;
        Values = Array.ConvertAll(cells, Plain);

        var filled = Array.FindAll(Values, value => value.Length > 0);
        Filled = filled.Length;
        Distinct = filled.Distinct().Count();

        var some = filled.Where((_, position) => position % (1 + (Filled / CellsForKind)) == 0).ToList();
        HoldsFlags = Fraction.IsNearlyAll(some.Count(value => ValueText.Flag(value) is not null), some.Count);
        HoldsWords = Most(value => CellKinds.IsWords(value) && ValueText.Flag(value) is null && !ValueText.IsNothing(value));
        HoldsCodes = Most(CellKinds.IsCode) || some.TrueForAll(CellKinds.MayBeCode);
        HoldsMeasures = Most(value => CellKinds.IsAmount(value) || CellKinds.IsDate(value));
        HoldsSlugs = Most(CellKinds.IsSlug);
        HoldsProse = some.Sum(value => (long)value.Length) > LongestUsualName * some.Count;
        IsLowerCaseAscii = !some.Exists(value => value.Any(c => c > '~' || char.IsUpper(c)));

        bool Most(Func<string, bool> isOfKind) => Fraction.IsMost(some.Count(isOfKind), some.Count);
    }

    public int Index { get; }

    public string Header { get; }

    /// <summary>The cell of each sampled row, normalised: <c>NULL</c> becomes empty, and <c>12.0</c> becomes <c>12</c>.</summary>
    public string[] Values { get; }

    public int Filled { get; }

    public int Distinct { get; }

    public bool HoldsFlags { get; }

    public bool HoldsWords { get; }

    /// <summary>Whether the cells look like codes. Abbreviations count both as codes and as words.</summary>
    public bool HoldsCodes { get; }

    /// <summary>Whether the cells are amounts or dates. Those look like unique codes, but are hardly ever keys.</summary>
    public bool HoldsMeasures { get; }

    public bool HoldsSlugs { get; }

    public bool HoldsProse { get; }

    public bool IsLowerCaseAscii { get; }

    /// <summary>Whether all rows but a few fill it.</summary>
    public bool IsFull => Fraction.IsFew(Values.Length - Filled, Values.Length);

    /// <summary>Whether all rows but a few have a value of their own.</summary>
    public bool IsUnique => IsFull && Fraction.IsOneOrFew(Filled - Distinct, Filled);

    public bool Mentions(string[] words) => HeaderText.HasAnyWord(Header, words);

    private static string Plain(string cell)
    {
        if (ValueText.IsFiller(cell))
        {
            return "";
        }

        return cell.AsSpan().IndexOfAny('.', ',') > 0 ? NumberText.WholeDigits(cell) ?? cell : cell;
    }
}
