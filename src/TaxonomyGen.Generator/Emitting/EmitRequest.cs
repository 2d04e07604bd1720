using TaxonomyGen.Generator.Pipeline;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>What one generated file holds.</summary>
/// <param name="Model">The taxonomy.</param>
/// <param name="Part">Which of its symbols.</param>
/// <param name="Named">What the project's source names, or null for every node.</param>
internal sealed record EmitRequest(TaxonomyModel Model, CodePart Part, NamedNodes? Named = null);

internal enum CodePart
{
    /// <summary>The ids and the classes.</summary>
    Whole,

    /// <summary>The enum, its extensions and the root class with the tree, but no nested class.</summary>
    Ids,

    /// <summary>Only the nested classes.</summary>
    Classes,
}

/// <summary>The nodes that source code names, in preorder.</summary>
/// <param name="Classes">Those named as classes, whose children get classes too.</param>
/// <param name="Members">Those named as members of the enum.</param>
internal sealed record NamedNodes(EquatableArray<int> Classes, EquatableArray<int> Members);
