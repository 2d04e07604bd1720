using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Reading.Layouts;

internal enum EntryKind : byte
{
    /// <summary>A row states it.</summary>
    Stated,

    /// <summary>It has no row and is only named as an ancestor, which its layout allows.</summary>
    Implied,

    /// <summary>It has no row and is only named as an ancestor, which is an error in its layout.</summary>
    Missing,

    /// <summary>Its row was refused.</summary>
    Dropped,
}

/// <summary>One node as a layout reader has found it, before validation.</summary>
internal struct Entry(int row, Cell at)
{
    public Cell Name;
    public Cell Key;

    /// <summary>The path as the file spells it, in layouts that have paths.</summary>
    public Cell Path;

    /// <summary>The cell at which a fault such as an orphan or a duplicate is reported.</summary>
    public Cell At = at;

    /// <summary>The row of the table that states it, or that first names it.</summary>
    public int Row = row;

    public EntryKind Kind;

    /// <summary>Whether children that name this path get this entry as their parent. Of two rows with one path, only one does.</summary>
    public bool IsPlace;

    /// <summary>Whether its code has a parent that no row has.</summary>
    public bool LacksParent;

    // An int is half the size of an int?, which matters with a million entries.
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
