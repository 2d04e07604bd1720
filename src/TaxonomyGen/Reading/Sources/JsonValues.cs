namespace TaxonomyGen.Rows;

internal enum JsonKind : byte
{
    Null,
    Literal,
    String,
    Array,
    Object,
}

/// <summary>
/// A parsed JSON text: its values in document order, each with its place in the file. In an object a name precedes each value.
/// A value is known by its position, and the root is 0.
/// </summary>
internal sealed class JsonValues(Buffer<JsonValues.Value> values)
{
    /// <param name="Kind">What the value is.</param>
    /// <param name="Cell">The text of a scalar, or the opening bracket.</param>
    /// <param name="End">The position after the value's last descendant.</param>
    internal record struct Value(JsonKind Kind, Cell Cell, int End);

    public JsonKind KindOf(int value) => values[value].Kind;

    public Cell CellOf(int value) => values[value].Cell;

    public bool IsScalar(int value) => KindOf(value) < JsonKind.Array;

    /// <summary>The items of an array. Any other value is its own only item.</summary>
    public IEnumerable<int> Items(int value)
    {
        for (var item = KindOf(value) == JsonKind.Array ? value + 1 : value; item < values[value].End; item = values[item].End)
        {
            yield return item;
        }
    }

    public IEnumerable<(Cell Name, int Value)> Properties(int value)
    {
        for (var name = value + 1; KindOf(value) == JsonKind.Object && name < values[value].End; name = values[name + 1].End)
        {
            yield return (values[name].Cell, name + 1);
        }
    }
}
