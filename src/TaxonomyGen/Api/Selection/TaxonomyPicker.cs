using TaxonomyGen.Core;
using TaxonomyGen.Core.Model.Queries;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen;

/// <summary>
/// The rules behind a category picker, with no user interface: what each list offers, and which selections are accepted.
/// Once it is set up, any number of threads can use it.
/// </summary>
/// <typeparam name="TId">The taxonomy's type of id.</typeparam>
/// <param name="taxonomy">The nodes to choose from.</param>
public sealed class TaxonomyPicker<TId>(Taxonomy<TId> taxonomy)
    where TId : struct
{
    /// <summary>The nodes to choose from.</summary>
    public Taxonomy<TId> Taxonomy { get; } = taxonomy ?? throw new ArgumentNullException(nameof(taxonomy));

    /// <summary>The fewest nodes that must be chosen. The default is 0.</summary>
    public int MinChoices { get; set; }

    /// <summary>
    /// The most nodes that may be chosen, or null for any number. The default is 1. A node and its ancestors count as one.
    /// </summary>
    public int? MaxChoices { get; set; } = 1;

    /// <summary>Whether only nodes without children may be chosen. Deprecated children do not count.</summary>
    public bool LeavesOnly { get; set; }

    /// <summary>Whether a selection holds each chosen node's ancestors too, instead of only the deepest nodes.</summary>
    public bool KeepLineage { get; set; }

    /// <summary>Nodes such as "None of these", whose branch cannot be combined with a node outside it.</summary>
    public ISet<TId> Exclusive { get; } = new HashSet<TId>();

    /// <summary>What each level is called, from the top down: "Country", "Region".</summary>
    public IList<string> LevelLabels { get; } = [];

    /// <summary>
    /// Orders each list by its labels in the <see cref="Culture"/>, as <see cref="StringComparer.CurrentCulture"/> does. When it is
    /// null, lists are in the file's order.
    /// </summary>
    public IComparer<string>? NameOrder { get; set; }

    /// <summary>The culture whose labels order the lists and name nodes in refusals. The default is the current UI culture.</summary>
    public CultureInfo? Culture { get; set; }

    /// <summary>Whether users may add a node under a parent, which is null for a new root. When it is null, they may add none.</summary>
    public Func<TaxonomyNode<TId>?, bool>? CanAddUnder { get; set; }

    /// <summary>Counts from <see cref="TaxonomyCounts.RollUp"/>. When it is set, branches without items are not offered.</summary>
    public IReadOnlyDictionary<TId, long>? ItemCounts { get; set; }

    /// <summary>The list of a node's children, or of the roots for null.</summary>
    /// <exception cref="KeyNotFoundException">No node has the id.</exception>
    public TaxonomyLevel<TId> GetLevel(TId? parent = null) =>
        Level(parent is null ? null : Taxonomy[parent.Value], selected: null);

    /// <summary>
    /// The cascading lists that lead to a node, and after them the list of its children if there is anything to offer or to
    /// add.
    /// </summary>
    /// <exception cref="KeyNotFoundException">No node has the id.</exception>
    public IReadOnlyList<TaxonomyLevel<TId>> GetLevels(TId selected)
    {
        var node = Taxonomy[selected];
        var levels = node.AncestorsAndSelf.Select(step => Level(step.Parent, selected: step)).ToList();
        var below = Level(node, selected: null);
        if (below.Options.Count > 0 || below.CanAdd)
        {
            levels.Add(below);
        }

        return levels;
    }

    /// <summary>
    /// Checks what a user chose. The ids may come straight from a request: unknown ids are refused, repeated ones are ignored, and a node
    /// that is chosen with its ancestors counts once.
    /// </summary>
    public TaxonomySelection<TId> Select(IEnumerable<TId> ids)
    {
        ArgumentNullException.ThrowIfNull(ids);
        var known = ids.Distinct().ToLookup(id => Taxonomy.TryGetById(id, out _));
        var chosen = known[true].Select(id => Taxonomy[id]).ToList();
        var above = chosen
            .SelectMany(node => Taxonomy.Tree.SelfAndAbove(node.Index).Where(index => index != node.Index))
            .ToHashSet();
        chosen.RemoveAll(node => above.Contains(node.Index));
        List<TaxonomyRefusal> refusals =
        [
            .. known[false].Select(Unknown),
            .. Refusals(chosen, hasUnknown: known.Contains(false)),
        ];
        if (refusals.Count > 0)
        {
            return new TaxonomySelection<TId>([], refusals);
        }

        var nodes = KeepLineage ? [.. chosen.SelectMany(node => node.AncestorsAndSelf).Distinct()] : chosen;
        return new TaxonomySelection<TId>(nodes, refusals);
    }

    /// <summary>
    /// Returns why a user may not add a node with this name, or null if that is allowed. This method does not add the node.
    /// </summary>
    /// <param name="name">What the user typed.</param>
    /// <param name="parent">The id of the parent, or null for a new root.</param>
    public TaxonomyRefusal? CheckNewNode(string? name, TId? parent = null)
    {
        if (parent is { } id && !Taxonomy.TryGetById(id, out _))
        {
            return Unknown(id);
        }

        TaxonomyNode<TId>? above = parent is null ? null : Taxonomy[parent.Value];
        if (!CanAdd(above))
        {
            var place = above is null ? "at the top level" : $"under {Quote.Of(LabelOf(above.Value))}";
            return new(TaxonomyRefusalReason.CannotAddHere, $"Nothing can be added {place}.");
        }

        var look = LookAlikes.Fold(UnicodeForms.Compose(name ?? ""));
        if (look.Length == 0)
        {
            return new(TaxonomyRefusalReason.EmptyName, "Type a name.");
        }

        var siblings = above?.Children ?? Taxonomy.Roots;
        var taken = siblings.Select(sibling => sibling.Name).FirstOrDefault(sibling => LookAlikes.Fold(sibling) == look);
        return taken is null ? null : new(TaxonomyRefusalReason.NameTaken, $"{Quote.Of(taken)} is there already.");
    }

    private static TaxonomyRefusal Unknown(TId id) =>
        new(TaxonomyRefusalReason.UnknownId, $"There is no category with the id {id}.");

    private bool CanAdd(TaxonomyNode<TId>? parent) =>
        (parent?.Depth ?? 0) < Limits.Levels && parent?.IsDeprecated != true && CanAddUnder?.Invoke(parent) == true;

    private string LabelOf(TaxonomyNode<TId> node) => node.GetLabel(Culture ?? CultureInfo.CurrentUICulture);

    private bool IsOffered(TaxonomyNode<TId> node) => !node.IsDeprecated && HasItems(node);

    private bool HasItems(TaxonomyNode<TId> node) =>
        ItemCounts is null || (ItemCounts.TryGetValue(node.Id, out var count) && count > 0);

    private TaxonomyLevel<TId> Level(TaxonomyNode<TId>? parent, TaxonomyNode<TId>? selected)
    {
        var depth = parent?.Depth ?? 0;
        var options = (parent?.Children ?? Taxonomy.Roots).Where(node => node == selected || IsOffered(node));
        return new TaxonomyLevel<TId>(
            parent,
            depth < LevelLabels.Count ? LevelLabels[depth] : null,
            [.. NameOrder is null ? options : options.OrderBy(LabelOf, NameOrder)],
            selected,
            CanAdd(parent)
        );
    }

    private IEnumerable<TaxonomyRefusal> Refusals(List<TaxonomyNode<TId>> chosen, bool hasUnknown)
    {
        if (chosen.Count < MinChoices && !hasUnknown)
        {
            yield return new(
                TaxonomyRefusalReason.TooFew,
                MinChoices == 1 ? "Choose a category." : $"Choose at least {MinChoices} categories."
            );
        }

        if (chosen.Count > MaxChoices)
        {
            yield return new(
                TaxonomyRefusalReason.TooMany,
                $"Choose {(MaxChoices == 1 ? "one category" : $"at most {MaxChoices} categories")}, not {chosen.Count}."
            );
        }

        foreach (var node in chosen.Where(node => node.IsDeprecated))
        {
            yield return new(
                TaxonomyRefusalReason.Deprecated,
                $"{Quote.Of(LabelOf(node))} is no longer offered. Choose another category."
            );
        }

        foreach (var node in chosen.Where(node => LeavesOnly && node.Children.Any(child => !child.IsDeprecated)))
        {
            yield return new(
                TaxonomyRefusalReason.NotALeaf,
                $"{Quote.Of(LabelOf(node))} is too general. Choose one of the categories under it."
            );
        }

        foreach (var exclusive in Exclusive.Select(id => Taxonomy[id]).OrderBy(node => node.Index))
        {
            var inside = chosen.ToLookup(node => node == exclusive || node.IsUnder(exclusive));
            if (inside.Count == 2)
            {
                yield return new(
                    TaxonomyRefusalReason.Exclusive,
                    $"{Quote.Of(LabelOf(exclusive))} cannot be combined with {Quote.List(inside[false].Select(LabelOf))}."
                );
            }
        }
    }
}
