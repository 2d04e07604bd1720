namespace TaxonomyGen.Entries;

internal enum EntryKind : byte
{
    /// <summary>A row states it.</summary>
    Stated,

    /// <summary>It is only named as an ancestor, which its layout allows.</summary>
    Implied,

    /// <summary>It is only named as an ancestor, and needed a row.</summary>
    Missing,

    /// <summary>Its row was refused.</summary>
    Dropped,
}

/// <summary>What a layout reader learns about one node. Nothing in it has been checked.</summary>
internal struct Entry
{
    public Cell Name;
    public Cell Key;

    /// <summary>The path as the file spells it, in layouts that have paths.</summary>
    public Cell Path;

    /// <summary>Where faults in the node's place in the tree are reported.</summary>
    public Cell At;

    /// <summary>The row of the table that states it, or that first names it.</summary>
    public int Row;

    /// <summary>The entry above it, where the layout settles that; otherwise -1.</summary>
    public int Parent;

    public EntryKind Kind;

    /// <summary>Whether it is the entry that its path leads to, which a second row with that path is not.</summary>
    public bool IsPlace;
}

/// <summary>A cell that names a parent or child of an entry.</summary>
/// <param name="Entry">The entry whose row holds the cell.</param>
/// <param name="Target">The key or name of the other node.</param>
/// <param name="IsChild">Whether the other node is the child.</param>
/// <param name="IsSingle">Whether the cell is known to name exactly one node, and so is neither a list nor a word for "none".</param>
/// <param name="Rank">Its position among the parents that a node lists, of which the first is the canonical one.</param>
internal readonly record struct Reference(int Entry, Cell Target, bool IsChild = false, bool IsSingle = false, int Rank = 0);
