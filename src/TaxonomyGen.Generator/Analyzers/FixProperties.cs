namespace TaxonomyGen.Generator.Analyzers;

/// <summary>The keys under which a diagnostic tells its code fix what to write.</summary>
internal static class FixProperties
{
    /// <summary>The prefix of the keys for suggested paths: <c>Path0</c>, <c>Path1</c> and so on.</summary>
    public const string Path = "Path";

    /// <summary>This key is present if the string matches all of the suggested paths.</summary>
    public const string IsAmbiguous = "IsAmbiguous";

    /// <summary>The full name of a node's class.</summary>
    public const string Class = "Class";
}
