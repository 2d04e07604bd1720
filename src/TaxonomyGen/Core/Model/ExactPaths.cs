using System.Runtime.CompilerServices;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Model;

/// <summary>Finds a node by its path as the file writes it. It holds only hashes: a path becomes a string when it is first found.</summary>
internal sealed class ExactPaths
{
    private readonly Tree _tree;

    // Hashing a whole path is slow, and most paths differ in their length or in their last characters. So the first path with each
    // ending is indexed by that ending. Any others with the same ending are hashed whole, so that no bucket grows long.
    private readonly HashIndex _byEnding;
    private readonly HashIndex _byWholePath = new(0);
    private readonly bool[] _isShared;

    public ExactPaths(Tree tree)
    {
        _tree = tree;
        _byEnding = new HashIndex(tree.Count);
        _isShared = new bool[tree.Count];

        // Repeated paths are found by their whole hashes. Comparing those with the same ending would make strings of them.
        var seen = new HashIndex(tree.Count);
        var walker = new PathWalker(tree);
        for (var node = 0; node < tree.Count; node++)
        {
            var path = walker.Next(node);
            var whole = TextHash.Of(path);
            if (TryFind(seen, whole, path, out var first))
            {
                _isShared[first] = true;
                continue;
            }

            seen.Add(whole, node);
            Add(node, TextHash.OfEnding(path), whole);
        }
    }

    /// <summary>Finds the first node with a path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFind(ReadOnlySpan<char> path, out int node) =>
        TryFind(_byEnding, TextHash.OfEnding(path), path, out node) || TryFindByWholePath(path, out node);

    /// <summary>Whether a later node has this one's path too, which <c>Allow="TAX001"</c> permits.</summary>
    public bool IsShared(int node) => _isShared[node];

    private void Add(int node, uint ending, uint whole)
    {
        var isEndingTaken = _byEnding[ending].MoveNext();
        if (isEndingTaken)
        {
            _byWholePath.Add(whole, node);
        }
        else
        {
            _byEnding.Add(ending, node);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryFindByWholePath(ReadOnlySpan<char> path, out int node) => TryFind(_byWholePath, TextHash.Of(path), path, out node);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryFind(HashIndex index, uint hash, ReadOnlySpan<char> path, out int node)
    {
        foreach (var candidate in index[hash])
        {
            if (path.SequenceEqual(_tree.PathOf(candidate)))
            {
                node = candidate;
                return true;
            }
        }

        node = Tree.None;
        return false;
    }
}
