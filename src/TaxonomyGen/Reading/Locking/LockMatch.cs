using TaxonomyGen.Core.Model;

namespace TaxonomyGen.Reading.Locking;

/// <summary>The result of matching today's nodes with the locked ones.</summary>
/// <param name="Tree">Today's tree, with the ids that the lock gives.</param>
/// <param name="Index">The lock.</param>
/// <param name="Answers">What the user has said.</param>
/// <param name="Owners">The node that each locked id now belongs to.</param>
/// <param name="MergeTargets">
/// For each locked node in a branch that was merged into another, the node with the same name in that other branch.
/// </param>
internal sealed record LockMatch(
    Tree Tree,
    LockIndex Index,
    Answers Answers,
    IReadOnlyDictionary<long, int> Owners,
    IReadOnlyDictionary<long, int> MergeTargets
)
{
    public int? OwnerOf(long id) => Owners.TryGetValue(id, out var owner) ? owner : null;

    /// <summary>Whether a line is of a node that the file no longer has, and that has not been retired.</summary>
    public bool IsGone(LockEntry entry) => entry.Kind == LockKind.Node && !Owners.ContainsKey(entry.Id);

    public bool IsNew(int node) => !Index.ById.ContainsKey(Tree.Ids[node]);

    /// <summary>Whether a node has the id and the path that the lock has for it.</summary>
    public bool IsAsLocked(int node) =>
        Index.WithId(Tree.Ids[node]) is { Kind: LockKind.Node } line && line.Path == Index.Paths[node];
}
