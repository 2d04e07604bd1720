namespace TaxonomyGen;

/// <summary>The ways in which a file can state a tree.</summary>
public enum TaxonomyLayout
{
    /// <summary>A column of whole paths, such as <c>A &gt; B</c>. Every node has its own row.</summary>
    Path,

    /// <summary>Each row names its parents or its children.</summary>
    Adjacency,

    /// <summary>A column for each level. Ancestors need no row.</summary>
    Levels,

    /// <summary>Level columns whose leading blanks mean "as above", a column of depths, or indented text.</summary>
    Outline,

    /// <summary>The parent follows from the code: <c>111</c> is under <c>11</c>.</summary>
    Codes,

    /// <summary>A path on each line, with an optional id in front, as in Google's and Shopify's text files.</summary>
    List,

    /// <summary>Nested objects, a flat array, nodes and edges, or items by key.</summary>
    Json,
}
