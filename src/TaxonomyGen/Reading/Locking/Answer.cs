using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

internal enum AnswerKind
{
    /// <summary>A <c>formerly</c> cell. It is ignored once the lock has recorded the change.</summary>
    Formerly,
    Moved,
    Retired,
    Restored,

    /// <summary>A row of a map.</summary>
    Mapped,
}

/// <summary>Where an answer came from, so that an error can point there.</summary>
/// <param name="Context">The file that holds it, or the taxonomy for a flag.</param>
/// <param name="At">Its cell.</param>
/// <param name="Words">What a message calls it.</param>
internal sealed record AnswerSource(ReadContext Context, Cell At, Func<string> Words)
{
    public void Reject(Func<string> reason) => Context.Report(Fault.BadOption, At, () => $"{Words()} cannot be done: {reason()}");
}

/// <summary>The user's statement of what became of a locked node.</summary>
/// <param name="Id">The locked node.</param>
/// <param name="Nodes">The nodes that it has become: none if it is retired without a replacement, and several for a split.</param>
/// <param name="Kind">How it was said.</param>
/// <param name="Source">Where it was said, unless that is a <c>formerly</c> cell.</param>
internal sealed record Answer(long Id, IReadOnlyList<int> Nodes, AnswerKind Kind, AnswerSource? Source = null)
{
    /// <summary>Whether the node's old paths, classes and retired id may be dropped or given to other nodes.</summary>
    public bool GivesUp { get; init; }

    /// <summary>Whether the answer is a rename or a move, so that a node without a key keeps the locked id.</summary>
    public bool IsSameNode => Nodes.Count == 1 && Kind != AnswerKind.Retired;
}
