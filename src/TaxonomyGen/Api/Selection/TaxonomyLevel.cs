namespace TaxonomyGen;

/// <summary>One list of a cascading picker.</summary>
/// <typeparam name="TId">The taxonomy's type of id.</typeparam>
public sealed class TaxonomyLevel<TId>
    where TId : struct
{
    internal TaxonomyLevel(
        TaxonomyNode<TId>? parent,
        string? label,
        IReadOnlyList<TaxonomyNode<TId>> options,
        TaxonomyNode<TId>? selected,
        bool canAdd
    )
    {
        Parent = parent;
        Label = label;
        Options = options;
        Selected = selected;
        CanAdd = canAdd;
    }

    /// <summary>The node whose children are listed, or null for the roots.</summary>
    public TaxonomyNode<TId>? Parent { get; }

    /// <summary>What the level is called, if the picker has a label for it.</summary>
    public string? Label { get; }

    /// <summary>The nodes to offer, in order.</summary>
    public IReadOnlyList<TaxonomyNode<TId>> Options { get; }

    /// <summary>The option that leads to the selected node, if any.</summary>
    public TaxonomyNode<TId>? Selected { get; }

    /// <summary>Whether users may add a node to this list.</summary>
    public bool CanAdd { get; }
}
