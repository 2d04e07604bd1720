using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Core.Model.Queries;

/// <summary>Gives a node's value as the type that a program asks for, where that loses nothing.</summary>
internal static class TypedValues
{
    // Each can hold every value of those before it. A double is only near, but whoever asks for one knows that.
    private static readonly Type[] Numbers = [typeof(int), typeof(long), typeof(decimal), typeof(double)];

    public static T? ValueAs<T>(this Tree tree, int node, TaxonomyColumn column)
    {
        var wanted = Nullable.GetUnderlyingType(typeof(T)) ?? typeof(T);
        var isWider = Numbers.Contains(column.Type) && Array.IndexOf(Numbers, wanted) > Array.IndexOf(Numbers, column.Type);
        if (!isWider && wanted != column.Type && wanted != typeof(string) && wanted != typeof(object))
        {
            throw new InvalidCastException(
                $"The column {Quote.Of(column.Name)} is of type {column.Format.Type}, which is no {wanted.Name}."
            );
        }

        return tree.ValueOf(node, column) switch
        {
            T same => same,
            null when default(T) is null => default,
            null => throw new InvalidCastException(
                $"{Quote.Of(tree.PathOf(node))} has no value in column {Quote.Of(column.Name)}. Ask for {wanted.Name}? to get null."
            ),
            var value when isWider => (T)Convert.ChangeType(value, wanted, CultureInfo.InvariantCulture),
            var value => (T)(object)Spellings.Plain(value),
        };
    }
}
