namespace TaxonomyGen.Columns;

/// <summary>What the cells of one column allow its type to be.</summary>
internal sealed class ColumnEvidence
{
    private readonly bool _asksQuestion;
    private readonly Reading _withPoint = new(DecimalComma: false);
    private readonly Reading _withComma = new(DecimalComma: true);
    private bool _hasValues;
    private bool _hasGaps;
    private bool _allFlags = true;
    private bool _plainlyFlags;
    private bool _hasMarks;

    public ColumnEvidence(string header) => _asksQuestion = HeaderText.AsksQuestion(header);

    public bool IsSettledAsText => !_allFlags && !_withPoint.Fits && !_withComma.Fits;

    /// <summary>Whether the cells are numbers with decimal commas and in no other way.</summary>
    public bool ProvesDecimalCommas => _withComma.Fits && !_withPoint.Fits;

    /// <summary>Whether the cells are numbers with decimal points and in no other way.</summary>
    public bool ProvesDecimalPoints => _withPoint.Fits && !_withComma.Fits;

    /// <summary>Whether cells such as <c>1,200</c> are numbers in both ways, and not the same ones.</summary>
    public bool IsAmbiguous => _hasMarks && _withPoint.Fits && _withComma.Fits;

    public bool HasCommas { get; private set; }

    public void Add(ReadOnlySpan<char> cell)
    {
        // The common cases are kept away from the general parser.
        if (cell.Length <= 9 && StableHash.IsPlainNumber(cell, out var small))
        {
            _hasValues = true;
            _allFlags &= small <= 1;
            return;
        }

        if (cell is "true" or "false")
        {
            (_hasValues, _plainlyFlags, _withPoint.Fits, _withComma.Fits) = (true, true, false, false);
            return;
        }

        if (Spellings.IsNothing(cell))
        {
            _hasGaps = true;
            return;
        }

        _hasValues = true;
        _allFlags = _allFlags && Spellings.Flag(cell) is not null;
        _plainlyFlags = _plainlyFlags || (_allFlags && Spellings.IsPlainlyFlag(cell));
        _hasMarks = _hasMarks || cell.IndexOfAny('.', ',') >= 0;
        HasCommas = HasCommas || cell.Contains(',');
        _withPoint.Add(cell);
        _withComma.Add(cell);
    }

    /// <param name="decimalComma">How numbers are written, or null if that cannot be known.</param>
    public Type Infer(bool? decimalComma)
    {
        var numbers = decimalComma == true ? _withComma : _withPoint;
        return !_hasValues ? typeof(string)
            : _allFlags && (_asksQuestion || _plainlyFlags) ? typeof(bool)
            : decimalComma is null || !numbers.Fits ? typeof(string)
            // A data frame writes a column of whole numbers as 1.0, 2.0 once it has a gap.
            : numbers.HasFractions || (numbers.HasPointZero && !_hasGaps) ? typeof(decimal)
            : numbers.Largest <= int.MaxValue ? typeof(int)
            : numbers.Largest <= long.MaxValue ? typeof(long)
            : typeof(string);
    }

    private sealed record Reading(bool DecimalComma)
    {
        public bool Fits { get; set; } = true;

        public bool HasFractions { get; private set; }

        public bool HasPointZero { get; private set; }

        public decimal Largest { get; private set; }

        public void Add(ReadOnlySpan<char> cell)
        {
            if (!Fits || Spellings.Number(cell, DecimalComma) is not { } number)
            {
                Fits = false;
            }
            else if (!HasFractions)
            {
                var point = cell.IndexOf(DecimalComma ? ',' : '.');
                var pointZero = point >= 0 && cell[(point + 1)..] is "0";
                HasPointZero |= pointZero;
                HasFractions = number != decimal.Truncate(number) || (point >= 0 && !pointZero && cell.IndexOfAny('e', 'E') < 0);
                Largest = Math.Max(Largest, number < 0 ? -(number + 1) : number);
            }
        }
    }
}
