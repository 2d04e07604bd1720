using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>What generated code may rely on in a project.</summary>
/// <param name="HasNullable">Whether its version of C# has nullable reference types.</param>
/// <param name="HasDateOnly">Whether its framework has the type <c>DateOnly</c>.</param>
/// <param name="HasLibrary">Whether it references the TaxonomyGen library.</param>
internal sealed record CodeTarget(bool HasNullable, bool HasDateOnly, bool HasLibrary)
{
    public static CodeTarget For(ParseOptions options, bool hasLibrary) =>
        new(
            HasNullable: ((CSharpParseOptions)options).LanguageVersion >= LanguageVersion.CSharp8,
            HasDateOnly: options.PreprocessorSymbolNames.Contains("NET6_0_OR_GREATER"),
            hasLibrary
        );
}
