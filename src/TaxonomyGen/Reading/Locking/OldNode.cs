namespace TaxonomyGen.Reading.Locking;

/// <summary>A node of a lock or of an older file, with what is known about it in today's tree.</summary>
internal sealed class OldNode
{
    /// <param name="name">Its name then.</param>
    /// <param name="parent">Its canonical parent then. The new object is added to that parent's children.</param>
    public OldNode(string name, OldNode? parent)
    {
        Name = name;
        Parent = parent;
        parent?.Children.Add(this);
    }

    public string Name { get; }

    public OldNode? Parent { get; }

    public List<OldNode> Children { get; } = [];

    /// <summary>The nodes that it has become, or null if that is not known yet.</summary>
    public int[]? CurrentNodes { get; init; }

    /// <summary>Today's node with the same id, which may be a different category.</summary>
    public int? IdHolder { get; init; }
}
