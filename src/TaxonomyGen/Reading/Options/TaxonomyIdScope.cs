namespace TaxonomyGen;

/// <summary>Among which nodes a key is unique.</summary>
public enum TaxonomyIdScope
{
    /// <summary>Among all nodes.</summary>
    File,

    /// <summary>Among siblings only. A node's key is then those from the root down, joined by <c>/</c>.</summary>
    Parent,
}
