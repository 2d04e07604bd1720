namespace TaxonomyGen;

/// <summary>What a <see cref="TaxonomyPicker{TId}"/> made of a user's choice.</summary>
/// <typeparam name="TId">The taxonomy's type of id.</typeparam>
public sealed class TaxonomySelection<TId>
    where TId : struct
{
    internal TaxonomySelection(IReadOnlyList<TaxonomyNode<TId>> nodes, IReadOnlyList<TaxonomyRefusal> refusals) =>
        (Nodes, Refusals) = (nodes, refusals);

    /// <summary>Whether the choice keeps to every rule.</summary>
    public bool IsAccepted => Refusals.Count == 0;

    /// <summary>The nodes to store, in the order in which they were chosen. It is empty if the choice was refused.</summary>
    public IReadOnlyList<TaxonomyNode<TId>> Nodes { get; }

    /// <summary>Every rule that the choice breaks.</summary>
    public IReadOnlyList<TaxonomyRefusal> Refusals { get; }
}
