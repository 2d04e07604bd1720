using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Distinguishes a rename or a move from a key that may have been reused for a different category.</summary>
internal sealed class KeyReuseCheck(LockState state)
{
    private readonly Tree _tree = state.Whole;
    private readonly LockIndex _index = state.Index;
    private ILookup<string, int>? _changedByName;
    private ILookup<(int Parent, string Name), int>? _changedByPlace;
    private ILookup<string, LockEntry>? _lockedByName;

    private IEnumerable<int> Changed => _tree.Nodes.Where(node => !state.Match.IsAsLocked(node));

    /// <summary>Returns the reason to suspect that a key was reused, or null if there is none.</summary>
    public string? FindReason(LockEntry line, int node)
    {
        var keepsName = KeepsName(line, node);
        var keepsParent = KeepsParent(line, node);
        if (!_tree.HasKey(node) || (keepsName && keepsParent))
        {
            return null;
        }

        if (FindNodeInItsPlace(line) is { } taker)
        {
            return $"{Quote.Of(_tree.PathOf(taker))} has taken its place";
        }

        if (!keepsName && !keepsParent && !state.TrustsKeys)
        {
            return "its name and its parent have both changed";
        }

        if (!keepsName && FindRenamedNamesake(line) is { } namesake)
        {
            return $"its name has gone to {Quote.Of(_tree.PathOf(namesake))}";
        }

        return _index.ParentOf(line) is null && FindParentCalledNone(node) is { } parent
            ? $"the mark {Quote.Of(MarkOf(parent))} for a root now names {Quote.Of(_tree.PathOf(parent))}"
            : null;
    }

    private string PlainName(int node) => LookAlikes.Fold(_tree.NameOf(node));

    private bool KeepsName(LockEntry line, int node) => LookAlikes.Fold(line.Name) == PlainName(node);

    private bool KeepsParent(LockEntry line, int node)
    {
        if (_index.ParentOf(line) is not { } above)
        {
            return _tree.IsRoot(node);
        }

        return _tree.ParentsOf(node).Any(parent => state.LeadsTo(above, parent) || _index.Paths[parent] == above.Path);
    }

    /// <summary>Finds another node that now has the line's name under the line's parent, even if that parent was renamed.</summary>
    private int? FindNodeInItsPlace(LockEntry line)
    {
        _changedByPlace ??= Changed
            .SelectMany(node => _tree.ParentsOf(node).DefaultIfEmpty(_tree.Top), (node, parent) => (node, parent))
            .ToLookup(link => (link.parent, PlainName(link.node)), link => link.node);
        var parents = _index.ParentOf(line) is { } above ? _tree.Successors(above.Id) : [_tree.Top];
        return parents
            .SelectMany(parent => _changedByPlace[(parent, LookAlikes.Fold(line.Name))])
            .FirstOrNull(node =>
                !state.LeadsTo(line, node) && !WasThere(node) && !state.Match.Answers.IsGivenUp(line, _index.Paths[node])
            );
    }

    private bool WasThere(int node) =>
        _index.WithId(_tree.Ids[node]) is { } own && KeepsName(own, node) && KeepsParent(own, node);

    /// <summary>
    /// Finds another locked node that now has the line's name. That happens when one column is sorted without the others.
    /// </summary>
    private int? FindRenamedNamesake(LockEntry line)
    {
        _changedByName ??= Changed.Where(node => !state.Match.IsNew(node)).ToLookup(PlainName);
        _lockedByName ??= _index
            .Entries.Where(entry => entry.Kind == LockKind.Node)
            .ToLookup(entry => LookAlikes.Fold(entry.Name));
        var name = LookAlikes.Fold(line.Name);
        return _lockedByName[name].Count() == 1
            ? _changedByName[name].FirstOrNull(node => !state.Match.Answers.IsGivenUp(line, _index.Paths[node]))
            : null;
    }

    /// <summary>A new row with the id 0 becomes the parent of every row that had 0 for "no parent".</summary>
    private int? FindParentCalledNone(int node) =>
        _tree.ParentsOf(node).FirstOrNull(parent => state.Match.IsNew(parent) && MarkOf(parent) is not null);

    private string? MarkOf(int node) =>
        new[] { _tree.KeyOf(node), _tree.NameOf(node) }.FirstOrDefault(text => text is not null && Reference.MeansNone(text));
}
