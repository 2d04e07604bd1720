using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Paths;

namespace TaxonomyGen.Api.Comparison;

/// <summary>Adds the nodes of one tree to a builder that starts with another's.</summary>
internal sealed class TreeMerger(Tree target, Tree source, TaxonomyMergeMode mode)
{
    private readonly TaxonomyBuilder _builder = new(target);
    private readonly NodeMatcher _matcher = new(target, source);

    // The node of the target that each node of the source is, if any, and its id in the builder.
    private readonly int?[] _matches = new int?[source.Count];
    private readonly long[] _ids = new long[source.Count];

    /// <summary>The id in the target of a node of the source that only stands for one, and has no say in its name or place.</summary>
    public Func<int, long?> StandsFor { get; init; } = _ => null;

    /// <summary>The ids of a node's parents where the source cannot tell them alone, and otherwise null.</summary>
    public Func<int, IEnumerable<long>?> ParentsOf { get; init; } = _ => null;

    public TaxonomyBuilder Merge()
    {
        long?[] fixedIds = [.. source.Nodes.Select(node => StandsFor(node) ?? FormerId(node))];
        foreach (var node in source.Nodes)
        {
            _matches[node] = fixedIds[node] is { } id ? target.Resolve(id) : _matcher.OldOf(node) ?? NamesakeInPlace(node);
            _ids[node] = _matches[node] is { } match ? target.Ids[match] : Add(node);
        }

        foreach (var node in source.Nodes.Where(HasTheSay))
        {
            if (fixedIds[node] is null)
            {
                _builder.Rename(_ids[node], source.NameOf(node));
                TakeParents(node);
            }

            // The values of a retired node are not those of its replacement.
            if (fixedIds[node] is not { } id || id == _ids[node])
            {
                TakeValues(node);
            }
        }

        return _builder;
    }

    /// <summary>The locked id of a node that the source still has where the target's lock says that it was.</summary>
    private long? FormerId(int node)
    {
        if (target.History.FormerPaths.Count == 0)
        {
            return null;
        }

        string[] names = [.. source.Lineage(node).Select(source.NameOf)];
        if (target.History.IdAt(names) is not { } id || target.Resolve(id) is null)
        {
            return null;
        }

        var isThatNode = source.HasKey(node) ? source.Ids[node] == id : !target.ByPath.IsPresent(PathSyntax.Default.Join(names));
        return isThatNode ? id : null;
    }

    /// <summary>Under a parent that was found by its former path, children are still found by name.</summary>
    private int? NamesakeInPlace(int node)
    {
        if (source.ParentOf(node) is not { } parent || _matches[parent] is not { } match || match == _matcher.OldOf(parent))
        {
            return null;
        }

        return source.HasKey(node) ? null : target.ByPath.ChildrenNamed(match, source.NameOf(node)).FirstOrNull();
    }

    private long Add(int node) =>
        _builder.Add(source.NameOf(node), ParentIdsOf(node) is [var first, ..] ? first : null, source.KeyOf(node));

    private List<long> ParentIdsOf(int node) => [.. ParentsOf(node) ?? source.ParentsOf(node).Select(parent => _ids[parent])];

    /// <summary>An ancestor without a row says nothing about a node that both trees have.</summary>
    private bool HasTheSay(int node) => _matches[node] is null || (mode != TaxonomyMergeMode.Keep && source.HasRow(node));

    private void TakeParents(int node)
    {
        var parents = ParentIdsOf(node);
        if (_matches[node] is { } match && !ParentIdsInTarget(match).SetEquals(parents))
        {
            _builder.Move(_ids[node], parents.Count == 0 ? null : parents[0]);
        }

        parents.ForEach(parent => _builder.AddParent(_ids[node], parent));
    }

    private HashSet<long> ParentIdsInTarget(int node) => [.. target.ParentsOf(node).Select(parent => target.Ids[parent])];

    private void TakeValues(int node)
    {
        if (mode == TaxonomyMergeMode.Replace)
        {
            foreach (var column in target.Columns)
            {
                _builder.SetValue(_ids[node], column.Name, null);
            }
        }

        foreach (var column in source.Columns)
        {
            _builder.CopyValue(_ids[node], source, node, column);
        }
    }
}
