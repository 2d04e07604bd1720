using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Columns;

/// <summary>What the cells of one column allow its type to be.</summary>
internal sealed class ColumnEvidence(int column, string header)
{
    // Every number with at most this many digits fits an int.
    private const int IntDigits = 9;

    // If more cells than this are not numbers, the column is text, and not numbers with a few mistakes.
    private const int MaxOddCells = 20;

    private readonly bool _asksQuestion = HeaderText.AsksQuestion(header);
    private readonly Numbers _withPoint = new(decimalComma: false);
    private readonly Numbers _withComma = new(decimalComma: true);
    private int _values;
    private bool _hasGaps;
    private int _nonFlags;
    private bool _plainlyFlags;
    private bool _hasTrueWord;
    private bool _hasFalseWord;

    public int Column => column;

    public bool IsSettledAsText => Math.Min(_nonFlags, Math.Min(_withPoint.Misfits, _withComma.Misfits)) > MaxOddCells;

    /// <summary>Whether all cells but a few are Booleans.</summary>
    public bool HasOddFlags => SaysFlags && AreFew(_nonFlags);

    /// <summary>Whether all cells but a few are numbers with one decimal mark.</summary>
    public bool HasOddNumbers(bool decimalComma) => AreFew((decimalComma ? _withComma : _withPoint).Misfits);

    /// <summary>Whether more cells are numbers with decimal commas than with points.</summary>
    public bool LeansToCommas => _withComma.Misfits < _withPoint.Misfits;

    /// <summary>Whether the cells are numbers only if the comma is the decimal mark.</summary>
    public bool ProvesDecimalCommas => _withComma.Fits && !_withPoint.Fits;

    /// <summary>Whether the cells are numbers only if the point is the decimal mark.</summary>
    public bool ProvesDecimalPoints => _withPoint.Fits && !_withComma.Fits;

    /// <summary>Whether the cells are numbers under both decimal marks but with different values, as <c>1,200</c> is.</summary>
    public bool IsAmbiguous => HasMarks && _withPoint.Fits && _withComma.Fits;

    public bool HasValues => _values > 0;

    public bool HasMarks { get; private set; }

    public bool HasCommas { get; private set; }

    private bool SaysFlags => _asksQuestion || _plainlyFlags || (_hasTrueWord && _hasFalseWord);

    public void Add(ReadOnlySpan<char> cell)
    {
        // Small numbers and Booleans are the common cases, and skip the slower parser.
        if (cell.Length <= IntDigits && StableHash.IsPlainNumber(cell, out var small))
        {
            _values++;
            _nonFlags += small > 1 ? 1 : 0;
            return;
        }

        if (cell is "true" or "false")
        {
            _values++;
            _plainlyFlags = true;
            _withPoint.Misfits++;
            _withComma.Misfits++;
            return;
        }

        if (ValueText.IsNothing(cell))
        {
            _hasGaps = true;
            return;
        }

        _values++;
        if (_nonFlags > MaxOddCells || ValueText.Flag(cell) is null)
        {
            _nonFlags++;
        }
        else
        {
            _plainlyFlags |= ValueText.IsPlainlyFlag(cell);
            _hasTrueWord |= ValueText.WordFlag(cell) == true;
            _hasFalseWord |= ValueText.WordFlag(cell) == false;
        }

        HasMarks = HasMarks || cell.IndexOfAny('.', ',') >= 0;
        HasCommas = HasCommas || cell.Contains(',');
        _withPoint.Add(cell);
        _withComma.Add(cell);
    }

    /// <param name="decimalComma">How numbers are written, or null if that cannot be known.</param>
    public ColumnType Infer(bool? decimalComma)
    {
        if (_values == 0)
        {
            return ColumnType.String;
        }

        if (_nonFlags == 0 && SaysFlags)
        {
            return ColumnType.Bool;
        }

        var numbers = decimalComma == true ? _withComma : _withPoint;
        if (decimalComma is null || !numbers.Fits)
        {
            return ColumnType.String;
        }

        // A data frame writes a column of whole numbers as 1.0, 2.0 once it has a gap.
        if (numbers.HasFractions || (numbers.HasPointZero && !_hasGaps))
        {
            return ColumnType.Decimal;
        }

        return numbers.Largest switch
        {
            <= int.MaxValue => ColumnType.Int,
            <= long.MaxValue => ColumnType.Long,
            _ => ColumnType.String,
        };
    }

    private bool AreFew(int odd) => odd is > 0 and <= MaxOddCells && Fraction.IsFew(odd, _values);

    /// <summary>The cells as numbers with one of the two decimal marks.</summary>
    private sealed class Numbers(bool decimalComma)
    {
        public int Misfits { get; set; }

        public bool Fits => Misfits == 0;

        public bool HasFractions { get; private set; }

        public bool HasPointZero { get; private set; }

        /// <summary>The largest magnitude. One is taken off a negative number's, because <c>int.MinValue</c> is still an int.</summary>
        public decimal Largest { get; private set; }

        public void Add(ReadOnlySpan<char> cell)
        {
            if (Misfits > MaxOddCells || NumberText.Read(cell, decimalComma) is not { } number)
            {
                Misfits++;
                return;
            }

            var mark = cell.IndexOf(decimalComma ? ',' : '.');
            var isPointZero = mark >= 0 && cell[(mark + 1)..] is "0";
            var showsFraction = mark >= 0 && !isPointZero && cell.IndexOfAny('e', 'E') < 0;
            HasPointZero |= isPointZero;
            HasFractions |= showsFraction || number != decimal.Truncate(number);
            Largest = Math.Max(Largest, number < 0 ? -(number + 1) : number);
        }
    }
}
