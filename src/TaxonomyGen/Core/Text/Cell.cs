namespace TaxonomyGen.Core.Text;

/// <summary>A range of a <see cref="TextStore"/>. It gives both a text and that text's place in the file.</summary>
internal readonly record struct Cell(int Start, int Length)
{
    public bool IsEmpty => Length == 0;

    public int End => Start + Length;

    public Cell Slice(int offset, int length) => new(Start + offset, length);

    public Cell Slice(int offset) => new(Start + offset, Length - offset);
}
