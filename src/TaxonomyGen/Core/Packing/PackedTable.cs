using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Packing;

/// <summary>
/// Serialises a tree as one string, which generated code carries. Compiled assemblies hold these strings, so the library must read every
/// version for ever. A number is written as its digits and a comma. A text is written as its length, a colon and its characters. The number
/// zero has no digits.
/// </summary>
/// <remarks>
/// Version 1: the version; the counts of nodes and columns; flags; the separator and the prefix of paths; each column's name,
/// position and type. Then each node in preorder: its depth and flags, its name, and as the flags say its key,
/// id, spelled path, row and cells. Then, if nodes have several parents, each node's count and list of children.
/// Last, if there is a history, the count and list of retired ids (id, path, replacement or itself) and of former paths (path, id).
/// Version 2 goes on with the count and list of splits (id, count and list of parts).
/// Version 3 is written wherever there is a history. After the splits it has the key and the parent, or itself, of each retired id;
/// the count and list of locked slugs (id, slug); and the count and list of former addresses (address, id).
/// Version 4 is written only if a column needs it. Each column's type is followed by its spelling, its flags, and if they say so the
/// count and list of its references (cell, id). A history is as in version 3. The table ends with the count and list of cells from
/// above the cut (node, column, cell).
/// </remarks>
internal static class PackedTable
{
    public const int FirstVersion = 1;
    public const int VersionWithSplits = 2;
    public const int VersionWithAddresses = 3;
    public const int VersionWithFormats = 4;

    /// <summary>A node's depth and flags are packed into one number: the depth times this unit, plus the flags.</summary>
    public const int DepthUnit = 32;

    public static string Pack(Tree tree) => new TableWriter(tree).Write();

    public static bool CanUnpack(string packed) =>
        packed is [>= (char)('0' + FirstVersion) and <= (char)('0' + VersionWithFormats), ',', ..];

    public static Tree Unpack(string packed) => new TableReader(packed).Read();
}

[Flags]
internal enum TableFlags
{
    None = 0,
    HasKeys = 1,
    NeedsSpaces = 2,
    SeveralParents = 4,
    HasHistory = 8,
}

[Flags]
internal enum ColumnFlags
{
    None = 0,
    IsInherited = 1,
    HasReferencedIds = 2,
    Deprecates = 4,
}

[Flags]
internal enum NodeFlags
{
    None = 0,
    HasKey = 1,

    /// <summary>The id is written out, because it differs from the one that <see cref="UsualIds"/> computes.</summary>
    HasId = 2,
    HasWrittenPath = 4,
    HasRow = 8,

    /// <summary>The row number is written out, because it does not follow the previous node's.</summary>
    RowJumps = 16,
}

/// <summary>Computes each node's id from its key or path, so that the table need not hold it. Nodes must come in preorder.</summary>
internal sealed class UsualIds
{
    private readonly StableHash[] _pathsByDepth = new StableHash[Limits.Levels + 1];

    public UsualIds() => _pathsByDepth[0] = StableHash.Empty;

    public long Next(int depth, ReadOnlySpan<char> name, ReadOnlySpan<char> key)
    {
        _pathsByDepth[depth] = _pathsByDepth[depth - 1].Step(name);
        return key.IsEmpty ? _pathsByDepth[depth].Id : StableHash.IdOfKey(key);
    }
}
