using TaxonomyGen.Core.Model;

namespace TaxonomyGen.Api.Comparison;

/// <summary>Adds the nodes of one tree to a builder that starts with another's.</summary>
internal sealed class TreeMerger(Tree target, Tree source, TaxonomyMergeMode mode)
{
    private readonly TaxonomyBuilder _builder = new(target);
    private readonly NodeMatcher _matches = new(target, source, guess: false);

    // The id that each node of the source has in the builder.
    private readonly long[] _ids = new long[source.Count];

    public TaxonomyBuilder Merge()
    {
        foreach (var node in source.Nodes)
        {
            _ids[node] = _matches.OldOf(node) is { } match ? target.Ids[match] : Add(node);
        }

        foreach (var node in source.Nodes.Where(HasTheSay))
        {
            _builder.Rename(_ids[node], source.NameOf(node));
            TakeParents(node);
            TakeValues(node);
        }

        return _builder;
    }

    private long Add(int node) =>
        _builder.Add(source.NameOf(node), source.ParentOf(node) is { } parent ? _ids[parent] : null, source.KeyOf(node));

    /// <summary>An ancestor without a row says nothing about a node that both trees have.</summary>
    private bool HasTheSay(int node) => _matches.OldOf(node) is null || (mode != TaxonomyMergeMode.Keep && source.HasRow(node));

    private void TakeParents(int node)
    {
        var parents = source.ParentsOf(node).Select(parent => _ids[parent]).ToList();
        if (_matches.OldOf(node) is { } match && !ParentIdsInTarget(match).SetEquals(parents))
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
            if (source.ValueOf(node, column) is { } value)
            {
                _builder.SetValue(_ids[node], column.Name, value);
            }
        }
    }
}
