using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Model;

/// <summary>Finds a node by its path as the file spells it. It holds only hashes: a path becomes a string when it is first found.</summary>
internal sealed class ExactPaths
{
    private readonly Tree _tree;
    private readonly HashIndex _index;
    private readonly bool[] _isShared;

    public ExactPaths(Tree tree)
    {
        _tree = tree;
        _index = new HashIndex(tree.Count);
        _isShared = new bool[tree.Count];
        var walker = new PathWalker(tree);
        for (var node = 0; node < tree.Count; node++)
        {
            var path = walker.Next(node);
            var hash = TextHash.Of(path);
            if (TryFind(path, hash, out var first))
            {
                _isShared[first] = true;
            }
            else
            {
                _index.Add(hash, node);
            }
        }
    }

    /// <summary>Finds the first node with a path.</summary>
    public bool TryFind(ReadOnlySpan<char> path, out int node) => TryFind(path, TextHash.Of(path), out node);

    /// <summary>Whether a later node has this one's path too, which <c>Allow="TAX001"</c> permits.</summary>
    public bool IsShared(int node) => _isShared[node];

    private bool TryFind(ReadOnlySpan<char> path, uint hash, out int node)
    {
        foreach (var candidate in _index[hash])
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
