namespace TaxonomyGen;

/// <summary>How a file's names and values are escaped.</summary>
public enum TaxonomyEscaping
{
    /// <summary>They are not: <c>&amp;amp;</c> is five characters.</summary>
    None,

    /// <summary>With HTML entities.</summary>
    Html,
}
