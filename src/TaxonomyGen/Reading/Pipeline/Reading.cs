using TaxonomyGen.Layouts;

namespace TaxonomyGen;

/// <summary>What came of reading a taxonomy.</summary>
/// <param name="Context">The read, with its diagnostics, to which later stages can add.</param>
/// <param name="Tree">All that could be recovered, or null.</param>
/// <param name="Sheet">How the file was understood, or null if it was not.</param>
/// <param name="Refusal">Why there is no tree. It is among the diagnostics unless it was allowed.</param>
internal sealed record Reading(ReadContext Context, Tree? Tree, Sheet? Sheet, Refusal? Refusal = null)
{
    /// <summary>The diagnostics, with the refusal even if it was allowed: a caller who gets no tree has to learn why.</summary>
    public List<TaxonomyDiagnostic> Diagnostics()
    {
        var found = Context.Diagnostics.ToList();
        return Refusal is null || found.Exists(other => other.Fault == Refusal.Fault)
            ? found
            : [.. found, Context.Diagnostics.Create(Refusal.Fault, Refusal.At, Refusal.Message)];
    }
}
