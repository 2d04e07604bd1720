using TaxonomyGen.CodeModel;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Tool.Locking;

/// <summary>Makes a lock's line for each route of a tree that is not its node's canonical one.</summary>
/// <param name="state">The lock.</param>
/// <param name="tree">The whole tree, or a part of it.</param>
/// <param name="names">Its classes, or null to leave them out.</param>
internal sealed class RouteLister(LockState state, Tree tree, CodeNames? names)
{
    private readonly List<LockEntry> _lines = [];
    private long _size;

    public List<LockEntry> List(int maxDepth)
    {
        if (tree.HasSeveralParents)
        {
            Visit(tree.Top, names?.ClassName ?? "", above: null, maxDepth);
        }

        return _lines;
    }

    // The recursion is as deep as the tree, which validation has limited. It stops where the lock is too large anyway.
    private void Visit(int parent, string enclosing, LockEntry? above, int levelsLeft)
    {
        var children = tree.Children[parent].ToArray();
        var classes = names?.ChildrenOf(parent, enclosing);
        for (var i = 0; i < children.Length && _size <= Limits.Bytes; i++)
        {
            var className = classes?[i] ?? "";
            var line = RouteTo(children[i], className, above);
            if (line.Kind == LockKind.Also)
            {
                _lines.Add(line);
                _size += line.Path.Length + line.Class.Length;
            }

            if (levelsLeft > 1 && !tree.IsLeaf(children[i]))
            {
                Visit(children[i], className, line, levelsLeft - 1);
            }
        }
    }

    private LockEntry RouteTo(int node, string className, LockEntry? above)
    {
        var id = tree.Ids[node];
        var inWhole = state.Whole.FindId(id)!.Value;
        if (above is null)
        {
            return new LockEntry(id, LockKind.Node, Key: "", state.Index.Paths[inWhole], className)
                .WithAddress(Slugs.AddressOf(state.Whole, state.Slugs, inWhole));
        }

        var isCanonical = above.Kind == LockKind.Node && tree.Ids[tree.Parents[node]] == above.Id;
        var path = LockEntry.Join(above.Path, tree.NameOf(node));
        var classPath = names is null ? "" : $"{above.Class}.{className}";
        return new LockEntry(id, isCanonical ? LockKind.Node : LockKind.Also, Key: "", path, classPath)
            .WithAddress($"{above.Address}/{state.Slugs[inWhole]}");
    }
}
