namespace TaxonomyGen;

/// <summary>One node as an <see cref="ITaxonomyLayoutReader"/> finds it, before validation.</summary>
/// <param name="name">The node's own name.</param>
/// <param name="line">The line where its faults are reported, counted from 1.</param>
public sealed class TaxonomyEntry(string name, int line)
{
    /// <summary>The node's own name.</summary>
    public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    /// <summary>The line where the node's faults are reported.</summary>
    public int Line => line;

    /// <summary>The file's own id for the node. Without one, the id is made from its path.</summary>
    public string? Key { get; set; }

    /// <summary>The entry above this one, in a layout that nests its nodes. The reader must return it too.</summary>
    public TaxonomyEntry? Parent { get; set; }

    /// <summary>The keys of the node's parents, the canonical one first. If no entry has a key, these are names.</summary>
    public IList<string> ParentKeys { get; } = [];

    /// <summary>The node's other cells, by column. Their types are inferred as for a CSV file.</summary>
    public IDictionary<string, string?> Values { get; } = new Dictionary<string, string?>();
}
