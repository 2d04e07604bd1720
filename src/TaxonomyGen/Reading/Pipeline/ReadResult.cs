using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Pipeline;

/// <summary>What came of reading a taxonomy: a tree, or a refusal.</summary>
/// <param name="Context">The read, with its diagnostics, to which later stages can add.</param>
internal sealed record ReadResult(ReadContext Context)
{
    /// <summary>All that could be recovered.</summary>
    public Tree? Tree { get; init; }

    /// <summary>The same before <c>Root</c>, <c>Depth</c> and <c>Columns</c>.</summary>
    public Tree? Whole { get; init; }

    /// <summary>How the file was understood.</summary>
    public FileDescription? Description { get; init; }

    public LockState? Lock { get; init; }

    /// <summary>Whether options or the lock rule out a tree that the file shows, or may come to show.</summary>
    public bool IsLayoutChosen { get; init; }

    /// <summary>Why there is no tree.</summary>
    public Refusal? Refusal { get; init; }

    /// <summary>The diagnostics, with the refusal even if it was allowed: a caller who gets no tree has to learn why.</summary>
    public List<TaxonomyDiagnostic> Diagnostics() =>
        Refusal is null ? Context.Diagnostics.ToList() : Context.Diagnostics.ToListWith(Refusal, mayBeExcused: false);
}
