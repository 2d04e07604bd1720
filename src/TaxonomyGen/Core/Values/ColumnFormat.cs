namespace TaxonomyGen.Core.Values;

/// <summary>How the cells of one column become values.</summary>
internal sealed record ColumnFormat(ColumnType Type)
{
    public bool DecimalComma { get; init; }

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
