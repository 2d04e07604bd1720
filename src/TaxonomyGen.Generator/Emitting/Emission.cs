using TaxonomyGen.Generator.Pipeline;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>A taxonomy, and how much of it gets symbols.</summary>
/// <param name="Model">The taxonomy.</param>
/// <param name="Named">What the project's source names, or null to emit everything.</param>
internal sealed record Emission(TaxonomyModel Model, NamedNodes? Named);

/// <summary>The nodes that source code names, in preorder.</summary>
/// <param name="Classes">Those named as classes, whose children get classes too.</param>
/// <param name="Members">Those named as members of the enum.</param>
internal sealed record NamedNodes(EquatableArray<int> Classes, EquatableArray<int> Members);
