namespace TaxonomyGen.Core.Text;

/// <summary>A stretch of a <see cref="TextStore"/>. It is both a value and the place that the value came from.</summary>
internal readonly record struct Cell(int Start, int Length)
{
    public bool IsEmpty => Length == 0;

    public int End => Start + Length;

    public Cell Slice(int offset, int length) => new(Start + offset, length);

    public Cell Slice(int offset) => new(Start + offset, Length - offset);
}
