namespace TaxonomyGen.Packing;

/// <summary>
/// A tree as the one text that generated code carries. Compiled assemblies hold it, so every later library must read every version.
/// A number is its digits and a comma, and a text is its length, a colon and its characters; a zero is left out in both.
/// </summary>
/// <remarks>
/// Version 1: the version; the counts of nodes and columns; flags; the separator and the prefix of paths; each column's name,
/// position and type. Then each node in preorder: its depth and flags, its name, and as the flags say its key,
/// id, spelled path, row and cells. Then, if nodes have several parents, each node's count and list of children.
/// Last, if there is a history, the count and list of retired ids (id, path, replacement or itself) and of former paths (path, id).
/// </remarks>
internal static class PackedTable
{
    public const int Version = 1;
    public const int HasKeys = 1,
        NeedsSpaces = 2,
        SeveralParents = 4,
        HasHistory = 8;
    public const int HasKey = 1,
        HasId = 2,
        HasSpelling = 4,
        HasRow = 8,
        RowJumps = 16,
        DepthUnit = 32;

    public static readonly Type[] Types = [typeof(string), typeof(bool), typeof(int), typeof(long), typeof(decimal)];

    public static string Pack(Tree tree) => new TableWriter(tree).Write();

    public static bool CanUnpack(string packed) => packed is [(char)('0' + Version), ',', ..];

    public static Tree Unpack(string packed) => new TableReader(packed).Read();

    /// <summary>The id that follows from a node's key or path. Nodes must come in preorder.</summary>
    public static long UsualId(Tree tree, int node, StableHash[] hashesByDepth)
    {
        var depth = tree.Depths[node];
        hashesByDepth[depth] = (depth == 1 ? StableHash.Empty : hashesByDepth[depth - 1]).Step(tree.Text[tree.Names[node]]);
        return tree.Keys[node].IsEmpty ? hashesByDepth[depth].Id : StableHash.IdOfKey(tree.Text[tree.Keys[node]]);
    }
}
