namespace TaxonomyGen.Core.Values;

/// <summary>The kinds of column type. Packed tables hold these numbers, so they can never change.</summary>
internal enum ColumnKind
{
    String = 0,
    Bool = 1,
    Int = 2,
    Long = 3,
    Decimal = 4,
}

/// <summary>The type of a column's values.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Spelling">How the option <c>ColumnTypes</c> and a lock spell it.</param>
/// <param name="ValueType">The .NET type in which a program gets its values.</param>
internal sealed record ColumnType(ColumnKind Kind, string Spelling, Type ValueType)
{
    public static ColumnType String { get; } = new(ColumnKind.String, "string", typeof(string));

    public static ColumnType Bool { get; } = new(ColumnKind.Bool, "bool", typeof(bool));

    public static ColumnType Int { get; } = new(ColumnKind.Int, "int", typeof(int));

    public static ColumnType Long { get; } = new(ColumnKind.Long, "long", typeof(long));

    public static ColumnType Decimal { get; } = new(ColumnKind.Decimal, "decimal", typeof(decimal));

    /// <summary>The types that are spelled as one fixed word.</summary>
    public static IReadOnlyList<ColumnType> Simple { get; } = [Bool, Int, Long, Decimal, String];

    public bool IsNumber => Kind is ColumnKind.Int or ColumnKind.Long or ColumnKind.Decimal;

    /// <summary>The type with a spelling, or null if there is none.</summary>
    public static ColumnType? Parse(string spelling) =>
        Simple.FirstOrDefault(type => type.Spelling.Equals(spelling, StringComparison.OrdinalIgnoreCase));

    /// <summary>The column type that a .NET type stands for, or null if there is none.</summary>
    public static ColumnType? Of(Type valueType) => Simple.FirstOrDefault(type => type.ValueType == valueType);

    public override string ToString() => Spelling;
}
