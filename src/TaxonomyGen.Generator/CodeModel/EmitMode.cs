namespace TaxonomyGen.CodeModel;

/// <summary>Which nodes get symbols in the generated code.</summary>
internal enum EmitMode
{
    /// <summary>Every node has a class and a member of the enum.</summary>
    All,

    /// <summary>Only the nodes that the project names have either.</summary>
    Used,

    /// <summary>Every node has a member of the enum, and those that the project names have a class.</summary>
    UsedClasses,
}
