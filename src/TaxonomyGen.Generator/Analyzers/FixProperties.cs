namespace TaxonomyGen.Generator.Analyzers;

/// <summary>The keys under which a diagnostic tells its code fix what to write.</summary>
internal static class FixProperties
{
    /// <summary>With its rank behind it, a path that may have been meant.</summary>
    public const string Path = "Path";

    /// <summary>Is there if the suggested paths all match.</summary>
    public const string IsAmbiguous = "IsAmbiguous";

    /// <summary>The full name of a node's class.</summary>
    public const string Class = "Class";
}
