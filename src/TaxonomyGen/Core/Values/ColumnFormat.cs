namespace TaxonomyGen.Core.Values;

/// <summary>How the cells of one column become values.</summary>
internal sealed record ColumnFormat(ColumnType Type)
{
    public bool DecimalComma { get; init; }

    /// <summary>In a column of dates, the order of day and month that its cells prove.</summary>
    public string? DatePattern { get; init; }

    /// <summary>In a column of lists, whether the cells were JSON arrays, whose items have been joined by bars.</summary>
    public bool HoldsArrays { get; init; }

    /// <summary>In a column of references, the id for each cell's text. It is null if the other taxonomy was not loaded.</summary>
    public IReadOnlyDictionary<string, long>? ReferencedIds { get; init; }

    /// <summary>Whether a node without a value takes that of its nearest ancestor.</summary>
    public bool IsInherited { get; init; }

    /// <summary>Whether it is the column that <c>DeprecatedColumn</c> names.</summary>
    public bool Deprecates { get; init; }

    /// <summary>Whether this format can come only from options, and not from looking at the cells.</summary>
    public bool NeedsOptions => IsInherited || Deprecates || !Type.CanBeInferred;

    /// <summary>
    /// Whether a cell counts as empty. In an inherited column, <c>NULL</c> and <c>NA</c> do, but <c>none</c> does not, because its author
    /// hardly meant "the same as the parent".
    /// </summary>
    public bool MeansNoValue(ReadOnlySpan<char> cell) =>
        IsInherited ? cell is "" or "NA" || ValueText.IsFiller(cell) : ValueText.IsNothing(cell);

    /// <summary>A cell's value, or null. A date is a <see cref="DateTime"/>, and an enum's member or a reference is its text.</summary>
    public object? Read(ReadOnlySpan<char> cell) =>
        Type.Kind switch
        {
            _ when cell.IsEmpty => null,
            ColumnKind.String => cell.ToString(),
            ColumnKind.Bool => ValueText.Flag(cell),
            ColumnKind.Decimal => NumberText.Read(cell, DecimalComma),
            ColumnKind.Date => DateText.Read(cell.ToString(), DatePattern),
            ColumnKind.List => ReadList(cell.ToString()),
            ColumnKind.Enum => Type.NumberOf(cell.ToString()) is { } number ? Type.Members[number - 1] : null,
            ColumnKind.Reference => ReadReference(cell.ToString()),
            _ => ReadWholeNumber(cell),
        };

    /// <summary>A value as the library's callers get it.</summary>
    public object? ForProgram(object? value) =>
        value switch
        {
            null when Type.Kind == ColumnKind.List => ListValue.None,
            string cell when ReferencedIds is not null => ReferencedIds[cell],
#if NET
            DateTime date => DateOnly.FromDateTime(date),
#endif
            _ => value,
        };

    /// <summary>A value as generated code gets it. It is the same for every target of the library.</summary>
    public object? ForCode(object? value) =>
        value switch
        {
            string member when Type.Kind == ColumnKind.Enum => Type.NumberOf(member),
            DateTime => value,
            _ => ForProgram(value),
        };

    private string? ReadReference(string cell)
    {
        var hasValue = ReferencedIds?.ContainsKey(cell) ?? !ValueText.IsFiller(cell);
        return hasValue ? cell : null;
    }

    private ListValue? ReadList(string cell)
    {
        if (HoldsArrays)
        {
            return new ListValue(ListText.Join(cell.Split('|')));
        }

        return ValueText.IsFiller(cell) ? null : new ListValue(cell);
    }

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
