using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Model;

/// <summary>A tree's ids, names and values. It is immutable, so a stage that adds something makes a copy.</summary>
/// <param name="Text">The store that the cells point into.</param>
/// <param name="Ids">Each node's id.</param>
/// <param name="Names">Each node's own name.</param>
/// <param name="Keys">The file's own id for each node, which may be empty.</param>
/// <param name="WrittenPaths">Each path as the file wrote it. An empty cell means the parent's path joined with the name.</param>
/// <param name="Rows">Each node's row of the table, or <see cref="Tree.None"/> for an ancestor that has none.</param>
internal sealed record TreeContent(TextStore Text, long[] Ids, Cell[] Names, Cell[] Keys, Cell[] WrittenPaths, int[] Rows)
{
    public Table Table { get; init; } = new();

    public IReadOnlyList<TaxonomyColumn> Columns { get; init; } = [];

    /// <summary>
    /// The cells inherited from ancestors that <c>Root</c> or <c>Depth</c> has removed. They replace the nodes' own cells.
    /// </summary>
    public Dictionary<(int Node, int Column), Cell>? CellsFromAbove { get; init; }

    public PathSyntax Syntax { get; init; } = PathSyntax.Default;

    /// <summary>Whether the file has a column of keys.</summary>
    public bool HasKeys { get; init; }

    /// <summary>What the lock knows of former ids and paths.</summary>
    public History History { get; init; } = History.None;

    public LockedAddresses Addresses { get; init; } = LockedAddresses.None;
}
