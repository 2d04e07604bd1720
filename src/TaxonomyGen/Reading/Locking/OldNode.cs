namespace TaxonomyGen.Reading.Locking;

/// <summary>A node of an earlier tree, whether a lock or another file has it, and what is known of it in today's tree.</summary>
internal sealed class OldNode
{
    /// <param name="name">Its name then.</param>
    /// <param name="parent">Its canonical parent then, which gets it as a child.</param>
    public OldNode(string name, OldNode? parent)
    {
        Name = name;
        Parent = parent;
        parent?.Children.Add(this);
    }

    public string Name { get; }

    public OldNode? Parent { get; }

    public List<OldNode> Children { get; } = [];

    /// <summary>The nodes that it is today, or null if that is in question.</summary>
    public int[]? Fates { get; init; }

    /// <summary>Today's node with its id, which may have been given to something else.</summary>
    public int? IdHolder { get; init; }
}
