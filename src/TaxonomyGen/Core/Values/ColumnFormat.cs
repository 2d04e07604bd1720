namespace TaxonomyGen.Core.Values;

/// <summary>How the cells of one column become values.</summary>
internal sealed record ColumnFormat(ColumnType Type)
{
    public bool DecimalComma { get; init; }

    /// <summary>Whether a node without a value takes that of its nearest ancestor.</summary>
    public bool IsInherited { get; init; }

    /// <summary>
    /// Whether a cell says that it has no value. A person who writes <c>none</c> does not mean "the same as above", so in an
    /// inherited column only the words that programs write for an empty cell count.
    /// </summary>
    public bool MeansNoValue(ReadOnlySpan<char> cell) =>
        IsInherited ? cell is "" or "NA" || Spellings.IsFiller(cell) : Spellings.IsNothing(cell);

    /// <summary>A cell's value, or null if it has none.</summary>
    public object? Read(ReadOnlySpan<char> cell) =>
        Type.Kind switch
        {
            _ when cell.IsEmpty => null,
            ColumnKind.String => cell.ToString(),
            ColumnKind.Bool => Spellings.Flag(cell),
            ColumnKind.Decimal => NumberText.Read(cell, DecimalComma),
            _ => ReadWholeNumber(cell),
        };

    private object? ReadWholeNumber(ReadOnlySpan<char> cell)
    {
        if (NumberText.Read(cell, DecimalComma) is not { } number || number != decimal.Truncate(number))
        {
            return null;
        }

        if (Type.Kind == ColumnKind.Int)
        {
            return number is >= int.MinValue and <= int.MaxValue ? decimal.ToInt32(number) : null;
        }

        return number is >= long.MinValue and <= long.MaxValue ? decimal.ToInt64(number) : null;
    }
}
