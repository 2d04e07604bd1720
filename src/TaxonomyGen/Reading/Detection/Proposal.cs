using TaxonomyGen.Reading.Layouts.Codes;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.Reading.Detection;

/// <summary>A whole reading of a file, which its content suggests.</summary>
/// <param name="Meaning">What the file is taken for, as a message says it.</param>
/// <param name="Pins">The options that give this reading.</param>
internal sealed record Proposal(string Meaning, Pins Pins)
{
    /// <summary>The number of sampled rows that it puts under another.</summary>
    public int Links { get; init; }

    /// <summary>The number of sampled rows that would be orphans, duplicates or in a cycle.</summary>
    public int Faults { get; init; }

    /// <summary>How much the headers and the order of the columns speak for it.</summary>
    public int Hints { get; init; }

    /// <summary>Equal for two proposals that give each row the same parent.</summary>
    public int? Shape { get; init; }

    /// <summary>The column of keys, if its references were found there, which need not be tried again.</summary>
    public int? ReferencedKeys { get; init; }

    /// <summary>The scheme of its codes, which need not be found again.</summary>
    public CodeScheme? Scheme { get; init; }

    /// <summary>Whether well-known headers state a tree too, but not one that the cells bear out.</summary>
    public bool CorrectsHeaders { get; init; }
}
