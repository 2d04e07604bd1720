using System.Runtime.CompilerServices;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Model;

/// <summary>Finds nodes by path. A path that is written exactly as the node's own takes one hash look-up; any other is split.</summary>
internal sealed class PathLookup(Tree tree)
{
    private static readonly PathSyntax[] OtherSyntaxes = [PathSyntax.Default, new(">"), new("/")];

    private ExactPaths? _exact;
    private ChildNames? _children;

    private ExactPaths Exact => Volatile.Read(ref _exact) ?? Lazily.Publish(ref _exact, new ExactPaths(tree));

    private ChildNames Children => Volatile.Read(ref _children) ?? Lazily.Publish(ref _children, new ChildNames(tree));

    /// <summary>The node with this path, or null if there are none or several.</summary>
    public int? Find(string path) => FindOrNone(path) is not Tree.None and var node ? node : null;

    /// <summary>A faster <see cref="Find"/> that returns <see cref="Tree.None"/> in place of null, for programs' look-ups.</summary>
    public int FindOrNone(ReadOnlySpan<char> path)
    {
        var exact = Exact;
        if (exact.TryFind(path, out var node))
        {
            return exact.IsShared(node) ? Tree.None : node;
        }

        return FindByNames(path);
    }

    /// <summary>Every node with this path. There are several only where TAX001 was allowed.</summary>
    public List<int> All(string path)
    {
        if (Exact.TryFind(path, out var node) && !Exact.IsShared(node))
        {
            return [node];
        }

        return Match(path, tree.Top) ?? Former(path);
    }

    /// <summary>Every node whose path ends with these names. Letter case is ignored only if nothing matches exactly.</summary>
    public List<int> EndingWith(string path) =>
        Match(path, ChildNames.Anywhere)
        ?? WaysToSplit(path).Select(EndingWithAnyCase).FirstOrDefault(found => found.Count > 0)
        ?? Former(path);

    /// <summary>The children of a node, or of <see cref="Tree.Top"/> for the roots, that have a name.</summary>
    public IEnumerable<int> ChildrenNamed(int parent, string name) => Children.Named(parent, name);

    /// <summary>Whether some node has this path today.</summary>
    public bool IsPresent(string path) => Exact.TryFind(path, out _) || Match(path, tree.Top) is not null;

    /// <summary>The id that once had this path, if the lock knows one.</summary>
    public long? FormerId(string path) =>
        tree.History.FormerPaths.Count == 0
            ? null
            : WaysToSplit(path).Select(tree.History.IdAt).FirstOrDefault(id => id is not null);

    /// <summary>The ways to split a path: with the file's own separator first.</summary>
    public IEnumerable<string[]> WaysToSplit(string path)
    {
        path = UnicodeForms.Compose(path);
        return new[] { tree.Syntax, tree.Syntax with { NeedsSpaces = false } }
            .Concat(OtherSyntaxes)
            .Select(syntax => syntax.Split(path))
            .Where(steps => steps.Length > 0 && !steps.Contains(""));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int FindByNames(ReadOnlySpan<char> path) => All(path.ToString()).OnlyOrNull() ?? Tree.None;

    private List<int> Former(string path) => FormerId(path) is { } id && tree.Resolve(id) is { } node ? [node] : [];

    /// <summary>Tries each way to split the path, and returns the first nodes that are found, or null.</summary>
    private List<int>? Match(string path, int start)
    {
        foreach (var steps in WaysToSplit(path))
        {
            var found = Walk(start, steps);
            if (found.Count == 0)
            {
                found = WalkFromAboveRoot(steps);
            }

            if (found.Count > 0)
            {
                return found;
            }
        }

        return null;
    }

    /// <summary>Looks up a path that starts above the <c>Root</c> option's node, as the paths of such a tree still do.</summary>
    private List<int> WalkFromAboveRoot(string[] steps)
    {
        if (tree.Children[tree.Top] is not [var root] || tree.WrittenPaths[root].IsEmpty)
        {
            return [];
        }

        var rootSteps = tree.Syntax.Split(tree.PathOf(root));
        var passesRoot = rootSteps.Length > 1 && steps.Take(rootSteps.Length).SequenceEqual(rootSteps);
        return passesRoot ? Walk(tree.Top, steps.Skip(rootSteps.Length - 1)) : [];
    }

    /// <summary>The nodes that some names lead to from a position, along any route.</summary>
    public List<int> Walk(int start, IEnumerable<string> steps)
    {
        List<int> reached = [start];
        foreach (var step in steps)
        {
            reached = [.. reached.SelectMany(node => Children.Named(node, step)).Distinct().OrderBy(node => node)];
        }

        return reached;
    }

    private List<int> EndingWithAnyCase(string[] steps)
    {
        var reached = Called(tree.Nodes, steps[0]);
        foreach (var step in steps.Skip(1))
        {
            reached = Called(reached.SelectMany(node => tree.Children.Segment(node)).Distinct(), step);
        }

        reached.Sort();
        return reached;

        List<int> Called(IEnumerable<int> nodes, string name) =>
            [.. nodes.Where(node => tree.Text[tree.Names[node]].Equals(name, StringComparison.OrdinalIgnoreCase))];
    }
}
