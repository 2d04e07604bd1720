using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Sources;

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

    /// <summary>The number of values that a value is made of, with itself.</summary>
    public int SizeOf(int value) => values[value].End - value;

    public bool IsScalar(int value) => KindOf(value) < JsonKind.Array;

    public bool IsArray(int value) => KindOf(value) == JsonKind.Array;

    public bool IsObject(int value) => KindOf(value) == JsonKind.Object;

    /// <summary>Whether a value is an array that starts with an object.</summary>
    public bool HoldsObjects(int value) => IsArray(value) && Items(value).Take(1).Any(IsObject);

    /// <summary>The items of an array. Any other value is its own only item.</summary>
    public IEnumerable<int> Items(int value)
    {
        var first = IsArray(value) ? value + 1 : value;
        for (var item = first; item < values[value].End; item = values[item].End)
        {
            yield return item;
        }
    }

    /// <summary>The properties of an object. Any other value has none.</summary>
    public IEnumerable<JsonMember> Properties(int value)
    {
        for (var name = value + 1; IsObject(value) && name < values[value].End; name = values[name + 1].End)
        {
            yield return new JsonMember(values[name].Cell, name + 1);
        }
    }
}

/// <summary>A property of an object.</summary>
internal readonly record struct JsonMember(Cell Name, int Value);
