using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Layouts;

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
internal struct Entry(int row, Cell at)
{
    public Cell Name;
    public Cell Key;

    /// <summary>The path as the file spells it, in layouts that have paths.</summary>
    public Cell Path;

    /// <summary>Where faults in the node's place in the tree are reported.</summary>
    public Cell At = at;

    /// <summary>The row of the table that states it, or that first names it.</summary>
    public int Row = row;

    public EntryKind Kind;

    /// <summary>Whether it is the entry that its path leads to, which a second row with that path is not.</summary>
    public bool IsPlace;

    /// <summary>Whether its code has a parent that no row has.</summary>
    public bool LacksParent;

    // Half the size of a nullable number, which counts with a million entries.
    private int _parentPlusOne;

    /// <summary>The entry above it, where the layout settles that.</summary>
    public int? Parent
    {
        readonly get => _parentPlusOne == 0 ? null : _parentPlusOne - 1;
        set => _parentPlusOne = value + 1 ?? 0;
    }

    public readonly bool IsStated => Kind == EntryKind.Stated;

    public readonly bool IsDropped => Kind == EntryKind.Dropped;
}
