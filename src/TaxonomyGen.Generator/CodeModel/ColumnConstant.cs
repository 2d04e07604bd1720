namespace TaxonomyGen.CodeModel;

/// <summary>The C# names of a column.</summary>
/// <param name="Position">Its place among the tree's columns.</param>
/// <param name="Name">Its constant in each class, and its method.</param>
/// <param name="EnumName">The enum that is generated for it, if it is of such a type.</param>
internal sealed record ColumnConstant(int Position, string Name, string? EnumName);
