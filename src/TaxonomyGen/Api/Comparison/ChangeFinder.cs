using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Api.Comparison;

/// <summary>Lists the differences between two trees.</summary>
internal sealed class ChangeFinder(Tree before, Tree after)
{
    private readonly NodeMatcher _matches = new(before, after);

    private readonly List<ColumnPair> _columns =
    [
        .. after
            .Columns.Concat(before.Columns)
            .GroupBy(column => HeaderText.Key(column.Name))
            .Select(same => new ColumnPair(
                same.First().Name,
                same.FirstOrDefault(before.Columns.Contains),
                same.FirstOrDefault(after.Columns.Contains)
            )),
    ];

    public List<TaxonomyChange> Find()
    {
        var successors = _matches.Guess();
        var removed = before.Nodes.Where(node => _matches.NewOf(node) is null);
        return [.. removed.Select(Removal), .. after.Nodes.SelectMany(ChangesOf)];

        TaxonomyChange Removal(int node) =>
            new(TaxonomyChangeKind.Removed, new(before, node), null)
            {
                Successor = successors.TryGetValue(node, out var successor) ? new TaxonomyNode<long>(after, successor) : null,
            };
    }

    /// <summary>
    /// Returns the value to compare. One file is often read without its options, so values are inherited only if the other file's column
    /// inherits too, and a type that only the other file declares is tried here as well.
    /// </summary>
    private static object? ValueOf(Tree tree, int node, TaxonomyColumn? column, TaxonomyColumn? other)
    {
        if (column is null)
        {
            return null;
        }

        var value = other?.Format.IsInherited == true ? tree.ValueOf(node, column) : tree.OwnValueOf(node, column);
        var isUnresolved = column.Format is { Type.Kind: ColumnKind.Reference, ReferencedIds: null };
        var takesOtherType = (column.Format.Type.CanBeInferred || isUnresolved) && other?.Format.Type.CanBeInferred == false;
        var typed = takesOtherType ? other!.Format.Read(ValueText.Plain(value)) : null;
        return typed is null ? Shown(column, value) : Shown(other!, typed);

        static object? Shown(TaxonomyColumn column, object? value) => value is null ? null : column.Format.ForProgram(value);
    }

    /// <summary>One odd cell can make a column text in one file and numbers in the other, without changing the other cells.</summary>
    private static bool AreEqual(object? a, object? b) =>
        (a, b) switch
        {
            (string, string) => a.Equals(b),
            (null, _) or (_, null) => a == b,
            (bool, _) or (_, bool) => ValueText.Flag(ValueText.Plain(a)) == ValueText.Flag(ValueText.Plain(b)),
            _ => a.Equals(b) || (AsNumber(a) is { } number && number == AsNumber(b)),
        };

    private static decimal? AsNumber(object value) => NumberText.Read(ValueText.Plain(value), decimalComma: false);

    private IEnumerable<TaxonomyChange> ChangesOf(int node)
    {
        var now = new TaxonomyNode<long>(after, node);
        if (_matches.OldOf(node) is not { } oldNode)
        {
            yield return new TaxonomyChange(TaxonomyChangeKind.Added, null, now);
            yield break;
        }

        var was = new TaxonomyNode<long>(before, oldNode);
        if (was.Name != now.Name)
        {
            yield return new TaxonomyChange(TaxonomyChangeKind.Renamed, was, now);
        }

        var parentsBefore = before.ParentsOf(oldNode).Cast<int?>().ToHashSet();
        var keepsCanonicalParent = after.ParentOf(node) is not { } parent || _matches.OldOf(parent) == before.ParentOf(oldNode);
        if (!keepsCanonicalParent || !parentsBefore.SetEquals(after.ParentsOf(node).Select(_matches.OldOf)))
        {
            yield return new TaxonomyChange(TaxonomyChangeKind.Moved, was, now);
        }

        if (was.Id != now.Id && was.Key is not null && now.Key is not null)
        {
            yield return new TaxonomyChange(TaxonomyChangeKind.Changed, was, now, "id", was.Key, now.Key);
        }

        foreach (var column in _columns)
        {
            var oldValue = ValueOf(before, oldNode, column.Old, column.New);
            var newValue = ValueOf(after, node, column.New, column.Old);
            if (!AreEqual(oldValue, newValue))
            {
                yield return new TaxonomyChange(TaxonomyChangeKind.Changed, was, now, column.Name, oldValue, newValue);
            }
        }
    }

    private sealed record ColumnPair(string Name, TaxonomyColumn? Old, TaxonomyColumn? New);
}
