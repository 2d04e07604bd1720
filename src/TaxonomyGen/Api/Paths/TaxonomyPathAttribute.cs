namespace TaxonomyGen;

/// <summary>Marks a string as a whole path in a generated taxonomy. The compiler then checks each constant that is given to it.</summary>
/// <param name="taxonomy">The generated root class, as in <c>typeof(Products)</c>.</param>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property | AttributeTargets.Field)]
public sealed class TaxonomyPathAttribute(Type taxonomy) : Attribute
{
    /// <summary>The generated root class.</summary>
    public Type Taxonomy => taxonomy;
}
