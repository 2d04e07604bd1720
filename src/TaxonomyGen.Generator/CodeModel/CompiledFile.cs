using TaxonomyGen.Reading.Pipeline;

namespace TaxonomyGen.CodeModel;

/// <summary>What a build makes of one file.</summary>
/// <param name="Reading">The tree, and how the file was understood.</param>
/// <param name="Names">The C# names, or null if no code is to be generated.</param>
/// <param name="Diagnostics">What the build reports. If there is no code, one of them says why.</param>
internal sealed record CompiledFile(ReadResult Reading, CodeNames? Names, List<TaxonomyDiagnostic> Diagnostics)
{
    /// <summary>The result of checking the lock's classes, or null without a lock or without code.</summary>
    public ClassFindings? Classes { get; init; }
}
