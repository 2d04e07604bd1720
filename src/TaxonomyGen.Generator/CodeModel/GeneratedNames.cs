namespace TaxonomyGen.CodeModel;

/// <summary>The fixed names in generated code, which do not depend on the file.</summary>
internal static class GeneratedNames
{
    /// <summary>The root class's property for the run-time tree.</summary>
    public const string Taxonomy = "Taxonomy";

    /// <summary>The extension method that gives an id's node.</summary>
    public const string Node = "Node";

    // The extension methods that give a node's branch. A switch over them is checked.
    public const string Root = "Root";
    public const string BranchUnder = "BranchUnder";

    /// <summary>What the enum's name adds to the root class's.</summary>
    public const string EnumSuffix = "Id";

    /// <summary>What the name of the class that holds the packed table adds to the root class's.</summary>
    public const string ExtensionsSuffix = EnumSuffix + "Extensions";

    /// <summary>The short name by which the classes refer to the enum.</summary>
    public const string IdAlias = "__Id";

    // The constants of a node's class.
    public const string Id = "Id";
    public const string Path = "Path";
    public const string Name = "Name";
    public const string Key = "Key";
}
