using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen;

/// <summary>The ways in which a node can differ between two taxonomies.</summary>
public enum TaxonomyChangeKind
{
    /// <summary>It is only in the new taxonomy.</summary>
    Added,

    /// <summary>It is only in the old taxonomy.</summary>
    Removed,

    /// <summary>It has another name.</summary>
    Renamed,

    /// <summary>It has other parents, or another canonical one. Its descendants, which moved with it, are not listed.</summary>
    Moved,

    /// <summary>It has another value in a column, or another key.</summary>
    Changed,
}

/// <summary>One difference between two taxonomies.</summary>
public sealed class TaxonomyChange
{
    internal TaxonomyChange(
        TaxonomyChangeKind kind,
        TaxonomyNode<long>? oldNode,
        TaxonomyNode<long>? newNode,
        string? column = null,
        object? oldValue = null,
        object? newValue = null
    )
    {
        Kind = kind;
        OldNode = oldNode;
        NewNode = newNode;
        Column = column;
        OldValue = oldValue;
        NewValue = newValue;
    }

    /// <summary>What differs.</summary>
    public TaxonomyChangeKind Kind { get; }

    /// <summary>The node in the old taxonomy, or null if it was added.</summary>
    public TaxonomyNode<long>? OldNode { get; }

    /// <summary>The node in the new taxonomy, or null if it was removed.</summary>
    public TaxonomyNode<long>? NewNode { get; }

    /// <summary>For <see cref="TaxonomyChangeKind.Removed"/>, the node that it seems to have been merged into, if there is one.</summary>
    public TaxonomyNode<long>? Successor { get; internal init; }

    /// <summary>For <see cref="TaxonomyChangeKind.Changed"/>, the column's header, or <c>id</c> for the key.</summary>
    public string? Column { get; }

    /// <summary>For <see cref="TaxonomyChangeKind.Changed"/>, the old value, or null if there was none.</summary>
    public object? OldValue { get; }

    /// <summary>For <see cref="TaxonomyChangeKind.Changed"/>, the new value, or null if there is none.</summary>
    public object? NewValue { get; }

    /// <summary>The change on one line, such as <c>moved    A &gt; X  ->  B &gt; X</c>.</summary>
    public override string ToString()
    {
        var detail = Kind switch
        {
            TaxonomyChangeKind.Renamed => $"{OldNode}  ->  {NewNode}",
            TaxonomyChangeKind.Moved => $"{Routes(OldNode)}  ->  {Routes(NewNode)}",
            TaxonomyChangeKind.Changed => $"{NewNode}: {Column} {Show(OldValue)}  ->  {Show(NewValue)}",
            TaxonomyChangeKind.Removed when Successor is not null => $"{OldNode}  ->  {Successor}",
            _ => $"{OldNode ?? NewNode}",
        };
        return Escaping.OneLine($"{Kind.ToString().ToLowerInvariant(),-9}{detail}");
    }

    private static string Routes(TaxonomyNode<long>? node) =>
        string.Join(" and ", node!.Value.Parents.Skip(1).Select(parent => $"under {parent}").Prepend(node.Value.Path));

    private static string Show(object? value) =>
        value is string or ListValue ? Quote.Of(ValueText.Plain(value)) : ValueText.Plain(value) ?? "(empty)";
}
