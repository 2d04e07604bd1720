namespace TaxonomyGen;

/// <summary>The rules of a <see cref="TaxonomyPicker{TId}"/> that a user can break.</summary>
public enum TaxonomyRefusalReason
{
    /// <summary>An id names no node.</summary>
    UnknownId,

    /// <summary>Fewer nodes were chosen than <see cref="TaxonomyPicker{TId}.MinChoices"/>.</summary>
    TooFew,

    /// <summary>More nodes were chosen than <see cref="TaxonomyPicker{TId}.MaxChoices"/>.</summary>
    TooMany,

    /// <summary>A chosen node has children, under <see cref="TaxonomyPicker{TId}.LeavesOnly"/>.</summary>
    NotALeaf,

    /// <summary>One of <see cref="TaxonomyPicker{TId}.Exclusive"/> was combined with another node.</summary>
    Exclusive,

    /// <summary><see cref="TaxonomyPicker{TId}.CanAddUnder"/> does not allow a new node there.</summary>
    CannotAddHere,

    /// <summary>A new node has no name.</summary>
    EmptyName,

    /// <summary>A new node has a sibling's name, or one that looks like it.</summary>
    NameTaken,

    /// <summary>A chosen node <see cref="TaxonomyNode{TId}.IsDeprecated"/>.</summary>
    Deprecated,
}

/// <summary>Why a picker refuses something.</summary>
public sealed class TaxonomyRefusal
{
    internal TaxonomyRefusal(TaxonomyRefusalReason reason, string message) => (Reason, Message) = (reason, message);

    /// <summary>The rule that was broken, for choosing a message of your own.</summary>
    public TaxonomyRefusalReason Reason { get; }

    /// <summary>A sentence for the user, in English. It holds names from the taxonomy as plain text.</summary>
    public string Message { get; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
