namespace TaxonomyGen.Generator.Emitting;

/// <summary>What generated code may rely on in a project.</summary>
/// <param name="HasNullable">Whether its version of C# has nullable reference types.</param>
/// <param name="HasLibrary">Whether it references the TaxonomyGen library.</param>
internal sealed record CodeTarget(bool HasNullable, bool HasLibrary);
