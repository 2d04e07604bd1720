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

    /// <summary>For a source node that only refers to a target node, that node's id. Its name and place are then left alone.</summary>
    public Func<int, long?> StandsFor { get; init; } = _ => null;

    /// <summary>Supplies a node's parents if the source alone does not give them, and otherwise returns null.</summary>
    public Func<int, IEnumerable<long>?> ParentsOf { get; init; } = _ => null;

    public TaxonomyBuilder Merge()
    {
        long?[] fixedIds = [.. source.Nodes.Select(node => StandsFor(node) ?? FormerId(node))];
        foreach (var node in source.Nodes)
        {
            _matches[node] = fixedIds[node] is { } id ? target.Resolve(id) : _matcher.OldOf(node) ?? NamesakeInPlace(node);
            _ids[node] = _matches[node] is { } match ? target.Ids[match] : Add(node);
        }

        foreach (var node in source.Nodes.Where(TakesFromSource))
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

    /// <summary>If the source has a node at a path that the target's lock lists as a former one, returns the locked id.</summary>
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

    /// <summary>Whether the source's name, parents and values apply. They do not for a matched ancestor that has no row.</summary>
    private bool TakesFromSource(int node) => _matches[node] is null || (mode != TaxonomyMergeMode.Keep && source.HasRow(node));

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
