namespace TaxonomyGen;

/// <summary>The mark that starts the decimals of a number. The other one groups thousands.</summary>
public enum TaxonomyDecimalMark
{
    /// <summary>As in <c>1,200.5</c>.</summary>
    Point,

    /// <summary>As in <c>1.200,5</c>.</summary>
    Comma,
}
