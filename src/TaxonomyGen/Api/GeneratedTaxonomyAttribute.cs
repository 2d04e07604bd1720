using System.ComponentModel;

namespace TaxonomyGen;

/// <summary>
/// Carries a generated taxonomy's packed table. In an attribute the table is outside the compiler's limit on strings,
/// and analyzers can read it from a referenced assembly. It is not meant to be used by hand.
/// </summary>
/// <param name="table">The packed table.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class GeneratedTaxonomyAttribute(string table) : Attribute
{
    /// <summary>The packed table.</summary>
    public string Table => table;
}
