using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Pipeline;

/// <summary>The result of reading a taxonomy: a tree, or the reason why there is none.</summary>
/// <param name="Context">The read, with its diagnostics, to which later stages can add.</param>
internal sealed record ReadResult(ReadContext Context)
{
    /// <summary>The tree, as far as it could be recovered from any faults.</summary>
    public Tree? Tree { get; init; }

    /// <summary>The same before <c>Root</c>, <c>Depth</c> and <c>Columns</c>.</summary>
    public Tree? Whole { get; init; }

    /// <summary>How the file was understood.</summary>
    public FileDescription? Description { get; init; }

    public LockState? Lock { get; init; }

    /// <summary>Whether the user has chosen the layout, so that a flat list is flat on purpose.</summary>
    public bool IsLayoutChosen { get; init; }

    /// <summary>Why there is no tree.</summary>
    public PendingDiagnostic? Failure { get; init; }

    /// <summary>The diagnostics. The reason for having no tree is included even if <c>Allow</c> excuses it.</summary>
    public List<TaxonomyDiagnostic> Diagnostics() =>
        Failure is null ? Context.Diagnostics.ToList() : Context.Diagnostics.ToListWith(Failure, mayBeExcused: false);
}
