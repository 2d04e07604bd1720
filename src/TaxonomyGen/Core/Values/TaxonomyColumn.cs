namespace TaxonomyGen;

/// <summary>A column of values: any column of the file that does not state the tree itself.</summary>
public sealed class TaxonomyColumn
{
    internal TaxonomyColumn(string name, int position, int index, Type type, bool decimalComma)
    {
        (Name, Position, Index, Type, DecimalComma) = (name, position, index, type, decimalComma);
        Meaning = ColumnMeanings.Of(name, type, out var language);
        Language = language;
    }

    /// <summary>The header, as the file spells it.</summary>
    public string Name { get; }

    /// <summary>The column's number in the file, counted from 1.</summary>
    public int Position { get; }

    /// <summary>
    /// The type of its values: <see cref="bool"/>, <see cref="int"/>, <see cref="long"/>, <see cref="decimal"/> or
    /// <see cref="string"/>.
    /// </summary>
    public Type Type { get; }

    /// <summary>Where its cells are in the tree's table.</summary>
    internal int Index { get; }

    internal bool DecimalComma { get; }

    internal ColumnMeaning Meaning { get; }

    /// <summary>For a column of labels, a tag such as <c>fr-FR</c>.</summary>
    internal string? Language { get; }

    /// <summary>The column's name.</summary>
    public override string ToString() => Name;

    /// <summary>A cell's value as <see cref="Type"/>, or null if it has none.</summary>
    internal object? Read(ReadOnlySpan<char> cell) =>
        Type == typeof(string)
            ? cell.IsEmpty
                ? null
                : cell.ToString()
            : Type == typeof(bool)
                ? Spellings.Flag(cell)
                : Spellings.Number(cell, DecimalComma) is not { } number
                    ? null
                    : Type == typeof(decimal)
                        ? number
                        : number != decimal.Truncate(number)
                            ? null
                            : Type == typeof(int)
                                ? number is >= int.MinValue and <= int.MaxValue
                                    ? (int)number
                                    : null
                                : number is >= long.MinValue and <= long.MaxValue
                                    ? (long)number
                                    : null;
}
