using TaxonomyGen.Core.Collections;

namespace TaxonomyGen.Core.Model;

/// <summary>Builds the path of each node in turn, without allocating a string for it.</summary>
internal sealed class PathWalker(Tree tree)
{
    private readonly Buffer<char>[] _byDepth = new Buffer<char>[Limits.Levels + 1];

    /// <summary>The node's path. Nodes must be asked for in preorder.</summary>
    public ReadOnlySpan<char> Next(int node)
    {
        var path = StartFromParent(node);
        tree.ExtendPath(path, node);
        return path.Span;
    }

    /// <summary>
    /// The parent's path joined with the node's name, ignoring how the file wrote it. Call <see cref="Next"/> afterwards.
    /// </summary>
    public ReadOnlySpan<char> Joined(int node)
    {
        var path = StartFromParent(node);
        tree.Syntax.Append(path, tree.Text[tree.Names[node]], tree.IsRoot(node));
        return path.Span;
    }

    private Buffer<char> StartFromParent(int node)
    {
        var depth = tree.Depths[node];
        var path = _byDepth[depth] ??= new Buffer<char>(128);
        path.Truncate(0);
        if (depth > 1)
        {
            path.AddRange(_byDepth[depth - 1].Span);
        }

        return path;
    }
}
