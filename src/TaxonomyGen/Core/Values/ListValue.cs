using System.Collections.ObjectModel;

namespace TaxonomyGen.Core.Values;

/// <summary>The value of a cell in a column of lists. It keeps the cell's text, so that an export spells it as the file did.</summary>
internal sealed class ListValue(string text) : ReadOnlyCollection<string>(ListText.Items(text))
{
    public static ListValue None { get; } = new("");

    public override bool Equals(object? obj) => obj is ListValue other && this.SequenceEqual(other);

    public override int GetHashCode() => string.Concat(this).GetHashCode();

    public override string ToString() => text;
}
