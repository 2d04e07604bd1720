using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model.Queries;

/// <summary>Gives a node's value as the type that a program asks for, where that loses nothing.</summary>
internal static class TypedValues
{
    // These go from narrow to wide. A double may lose digits, which a caller who asks for one expects.
    private static readonly Type[] Numbers = [typeof(int), typeof(long), typeof(decimal), typeof(double)];

    public static T? ValueAs<T>(this Tree tree, int node, TaxonomyColumn column)
    {
        var wanted = Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T);
        if (!CanGive(column, wanted))
        {
            throw new InvalidCastException(
                $"The column {Quote.Of(column.Name)} is of type {column.Format.Type}, which is no {wanted.Name}."
            );
        }

        return ConvertTo(wanted, column, tree.ValueOf(node, column)) switch
        {
            T value => value,
            _ when default(T) is null => default,
            _ => throw new InvalidCastException(
                $"{Quote.Of(tree.PathOf(node))} has no value in column {Quote.Of(column.Name)}. Ask for {wanted.Name}? to get null."
            ),
        };
    }

    private static bool CanGive(TaxonomyColumn column, Type wanted)
    {
        if (wanted.IsEnum)
        {
            var isIdType = column.Format.ReferencedIds is not null && wanted.Name == column.Format.Type.IdTypeName;
            return isIdType || column.Kind == ColumnKind.Enum;
        }

        var isWider = column.Format.Type.IsNumber && Array.IndexOf(Numbers, wanted) > Array.IndexOf(Numbers, column.Type);
        var isDate = column.Kind == ColumnKind.Date && wanted == typeof(DateTime);
        return isWider || isDate || wanted == column.Type || wanted == typeof(string) || wanted == typeof(object);
    }

    private static object? ConvertTo(Type wanted, TaxonomyColumn column, object? value) =>
        value switch
        {
            _ when wanted == typeof(string) => ValueText.Plain(value),
            DateTime when wanted == typeof(DateTime) => value,
            string cell when wanted.IsEnum && column.Format.ReferencedIds is { } ids => Enum.ToObject(wanted, ids[cell]),
            string member when wanted.IsEnum => MemberOf(wanted, column.Format.Type, member),
            int or long or decimal when wanted != typeof(object) => Convert.ChangeType(value, wanted, CultureInfo.InvariantCulture),
            _ => column.Format.ForProgram(value),
        };

    /// <summary>Matches by name, because a hand-written enum may number its members differently.</summary>
    private static object MemberOf(Type wanted, ColumnType type, string member) =>
        Array.Find(Enum.GetNames(wanted), name => type.MemberCalled(name) == member) is { } found
            ? Enum.Parse(wanted, found)
            : throw new InvalidCastException($"{wanted.Name} has no member that is called as {Quote.Of(member)} is.");
}
