using System.Globalization;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc.Rendering;

namespace TaxonomyGen;

/// <summary>A node as a menu or a breadcrumb shows it in one culture.</summary>
/// <typeparam name="TId">The taxonomy's type of id.</typeparam>
public sealed class TaxonomyLink<TId>
    where TId : struct
{
    /// <summary>The node's id.</summary>
    public required TId Id { get; init; }

    /// <summary>Its label.</summary>
    public required string Label { get; init; }

    /// <summary>Its address.</summary>
    public required string SlugPath { get; init; }

    /// <summary>Its children. It is null in a breadcrumb, and on the last level that was asked for.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<TaxonomyLink<TId>>? Children { get; init; }
}

/// <summary>Shows nodes in a culture. The default is the current UI culture, which request localization sets for each request.</summary>
public static class TaxonomyViews
{
    private const char NoBreakSpace = '\u00A0';
    private const int IndentWidth = 4;

    /// <summary>The nodes, such as a taxonomy's <c>Roots</c>, with their descendants. Deprecated nodes are left out.</summary>
    /// <param name="nodes">The nodes of the first level.</param>
    /// <param name="levels">The number of levels, including that one.</param>
    /// <param name="culture">The culture of the labels and the addresses.</param>
    public static IReadOnlyList<TaxonomyLink<TId>> ToTree<TId>(
        this IEnumerable<TaxonomyNode<TId>> nodes,
        int levels = int.MaxValue,
        CultureInfo? culture = null
    )
        where TId : struct
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(levels, 1);
        var offered = nodes.Where(node => !node.IsDeprecated);
        return [.. offered.Select(node => Link(node, culture, levels > 1 ? node.Children.ToTree(levels - 1, culture) : null))];
    }

    /// <summary>The nodes from the root down to this one.</summary>
    public static IReadOnlyList<TaxonomyLink<TId>> ToBreadcrumb<TId>(this TaxonomyNode<TId> node, CultureInfo? culture = null)
        where TId : struct => [.. node.AncestorsAndSelf.Select(step => Link(step, culture, children: null))];

    /// <summary>An item for each node in tree order, with its label indented by its depth and its id as the value.</summary>
    /// <param name="taxonomy">The taxonomy.</param>
    /// <param name="selected">The stored id. A retired one selects its successor. No other deprecated node is listed.</param>
    /// <param name="leavesOnly">Whether the items of nodes with children are disabled.</param>
    /// <param name="culture">The culture of the labels.</param>
    public static List<SelectListItem> ToSelectList<TId>(
        this Taxonomy<TId> taxonomy,
        TId? selected = null,
        bool leavesOnly = false,
        CultureInfo? culture = null
    )
        where TId : struct
    {
        ArgumentNullException.ThrowIfNull(taxonomy);
        TaxonomyNode<TId>? current = selected is { } id && taxonomy.TryGetById(id, out var found) ? found : null;
        return [.. taxonomy.Where(node => !node.IsDeprecated || node == current).Select(Item)];

        SelectListItem Item(TaxonomyNode<TId> node) =>
            new()
            {
                Text = new string(NoBreakSpace, IndentWidth * (node.Depth - 1)) + node.GetLabel(culture ?? CultureInfo.CurrentUICulture),
                Value = Convert.ToInt64(node.Id, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture),
                Selected = node == current,
                Disabled = leavesOnly && node != current && node.Children.Any(child => !child.IsDeprecated),
            };
    }

    private static TaxonomyLink<TId> Link<TId>(TaxonomyNode<TId> node, CultureInfo? culture, IReadOnlyList<TaxonomyLink<TId>>? children)
        where TId : struct
    {
        culture ??= CultureInfo.CurrentUICulture;
        return new() { Id = node.Id, Label = node.GetLabel(culture), SlugPath = node.GetSlugPath(culture), Children = children };
    }
}
