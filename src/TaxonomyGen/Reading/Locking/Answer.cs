using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

internal enum AnswerKind
{
    /// <summary>A <c>formerly</c> cell, which says nothing once its old node is accounted for.</summary>
    Formerly,
    Moved,
    Retired,
    Restored,

    /// <summary>A row of a map.</summary>
    Mapped,
}

/// <summary>Where the user said something, so that it can be refused there.</summary>
/// <param name="Context">The file that holds it, or the taxonomy for a flag.</param>
/// <param name="At">Its cell.</param>
/// <param name="Words">What a message calls it.</param>
internal sealed record AnswerSource(ReadContext Context, Cell At, Func<string> Words)
{
    public void Refuse(Func<string> reason) => Context.Report(Fault.BadOption, At, () => $"{Words()} cannot be done: {reason()}");
}

/// <summary>The user's word on what became of a locked node.</summary>
/// <param name="Id">The locked node.</param>
/// <param name="Nodes">Today's nodes that it is now: none if it is retired without a replacement, and several for a split.</param>
/// <param name="Kind">How it was said.</param>
/// <param name="Source">Where it was said, unless that is a <c>formerly</c> cell.</param>
internal sealed record Answer(long Id, IReadOnlyList<int> Nodes, AnswerKind Kind, AnswerSource? Source = null)
{
    /// <summary>Whether its old paths and classes, and a retired id, may now be another node's or nobody's.</summary>
    public bool GivesUp { get; init; }

    /// <summary>Whether its one node is the locked node itself, and so keeps the id where the file has no key for it.</summary>
    public bool IsSameNode => Nodes.Count == 1 && Kind != AnswerKind.Retired;
}
