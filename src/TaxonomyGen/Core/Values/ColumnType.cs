using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Values;

/// <summary>The kinds of column type. Packed tables hold these numbers, so they can never change.</summary>
internal enum ColumnKind
{
    String = 0,
    Bool = 1,
    Int = 2,
    Long = 3,
    Decimal = 4,
    Date = 5,
    List = 6,
    Enum = 7,

    /// <summary>The id type of a taxonomy in the same project.</summary>
    Reference = 8,
}

/// <summary>The type of a column's values.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Spelling">How the option <c>ColumnTypes</c> and a lock spell it. Two types are equal if this is.</param>
/// <param name="ValueType">The .NET type in which a program gets its values.</param>
internal sealed record ColumnType(ColumnKind Kind, string Spelling, Type ValueType)
{
    private const string EnumWord = "enum";

    private readonly Dictionary<string, int> _numbers = new(StringComparer.OrdinalIgnoreCase);

    public static ColumnType String { get; } = new(ColumnKind.String, "string", typeof(string));

    public static ColumnType Bool { get; } = new(ColumnKind.Bool, "bool", typeof(bool));

    public static ColumnType Int { get; } = new(ColumnKind.Int, "int", typeof(int));

    public static ColumnType Long { get; } = new(ColumnKind.Long, "long", typeof(long));

    public static ColumnType Decimal { get; } = new(ColumnKind.Decimal, "decimal", typeof(decimal));

#if NET
    public static ColumnType Date { get; } = new(ColumnKind.Date, "date", typeof(DateOnly));
#else
    public static ColumnType Date { get; } = new(ColumnKind.Date, "date", typeof(DateTime));
#endif

    public static ColumnType List { get; } = new(ColumnKind.List, "list", typeof(IReadOnlyList<string>));

    /// <summary>The types whose name is a fixed word, which excludes enums and references.</summary>
    public static IReadOnlyList<ColumnType> Simple { get; } = [Bool, Int, Long, Decimal, String, Date, List];

    /// <summary>An enum's members, numbered from 1. An empty string reserves the number of a removed member.</summary>
    public IReadOnlyList<string> Members { get; private init; } = [];

    /// <summary>The id type that a reference names, without its namespace.</summary>
    public string IdTypeName => Spelling[(Spelling.LastIndexOf('.') + 1)..];

    public bool IsNumber => Kind is ColumnKind.Int or ColumnKind.Long or ColumnKind.Decimal;

    /// <summary>Whether cells alone can give a column this type. The other types have to be declared.</summary>
    public bool CanBeInferred => IsNumber || Kind is ColumnKind.String or ColumnKind.Bool;

    /// <summary>The type with a spelling, or null if there is none.</summary>
    public static ColumnType? Parse(string spelling)
    {
        var open = spelling.IndexOf('(');
        if (open > 0 && spelling[^1] == ')' && spelling[..open].Trim().Equals(EnumWord, StringComparison.OrdinalIgnoreCase))
        {
            return EnumOf(spelling[(open + 1)..^1].Split('|').Select(member => UnicodeForms.Compose(member.Trim())));
        }

        if (spelling is [_, .., 'I', 'd'] && spelling.Split('.').All(name => IdentifierText.IsValid(name)))
        {
            return new ColumnType(ColumnKind.Reference, spelling, typeof(string));
        }

        return Simple.FirstOrDefault(type => type.Spelling.Equals(spelling, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The column type that a .NET type stands for, or null if there is none.</summary>
    public static ColumnType? Of(Type valueType)
    {
        if (valueType.IsEnum)
        {
            var mayBeIds = Enum.GetUnderlyingType(valueType) == typeof(long);
            return mayBeIds && Parse(valueType.Name) is { Kind: ColumnKind.Reference } ids ? ids : EnumOf(Enum.GetNames(valueType));
        }

        return valueType == typeof(DateTime) ? Date : Simple.FirstOrDefault(type => type.ValueType == valueType);
    }

    /// <summary>An enum, or null if it would have no member, or two that differ only in letter case.</summary>
    public static ColumnType? EnumOf(IEnumerable<string> members)
    {
        List<string> list = [.. members];
        var type = new ColumnType(ColumnKind.Enum, $"{EnumWord}({string.Join("|", list)})", typeof(string)) { Members = list };
        for (var i = 0; i < list.Count; i++)
        {
            if (list[i].Length > 0 && !type._numbers.TryAdd(list[i], i + 1))
            {
                return null;
            }
        }

        return type._numbers.Count > 0 ? type : null;
    }

    /// <summary>The number of the enum member with this text, in any letter case.</summary>
    public int? NumberOf(string text) => _numbers.TryGetValue(text, out var number) ? number : null;

    /// <summary>Finds the member for a C# name: <c>half-rate</c> for <c>HalfRate</c>. It is null unless exactly one matches.</summary>
    public string? MemberCalled(string name) =>
        Members.Where(member => HeaderText.Key(member) == HeaderText.Key(name)).ToList() is [var only] ? only : null;

    public bool Equals(ColumnType? other) => Spelling == other?.Spelling;

    public override int GetHashCode() => Spelling.GetHashCode();

    public override string ToString() => Spelling;
}
