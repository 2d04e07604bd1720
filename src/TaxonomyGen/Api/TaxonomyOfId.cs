using System.Collections;
using TaxonomyGen.Api;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Model.Queries;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen;

/// <summary>An immutable, thread-safe category tree. It enumerates its nodes in preorder, each once.</summary>
/// <typeparam name="TId">The generated enum of ids, or <see cref="long"/> for a <see cref="Taxonomy"/> that was loaded.</typeparam>
[SuppressMessage("Naming", "CA1710", Justification = "It is a tree first, and only then a collection.")]
public class Taxonomy<TId> : IReadOnlyCollection<TaxonomyNode<TId>>
    where TId : struct
{
    internal Taxonomy(Tree tree) => Tree = tree;

    /// <summary>The number of nodes.</summary>
    public int Count => Tree.Count;

    /// <summary>The nodes without a parent.</summary>
    public IReadOnlyList<TaxonomyNode<TId>> Roots => List(Tree.Children.Segment(Tree.Top));

    /// <summary>The nodes that have a row, in the file's order.</summary>
    public IReadOnlyList<TaxonomyNode<TId>> Rows => List(Array.FindAll(Tree.InFileOrder, Tree.HasRow));

    /// <summary>
    /// A new list with a record for each node, and then one for each id that the lock file has retired. A table that is filled from
    /// it never loses a row, so foreign keys can point to it.
    /// </summary>
    public IReadOnlyList<TaxonomyRecord<TId>> Records => [.. this.Select(TaxonomyRecord<TId>.Of), .. TaxonomyRecord<TId>.OfRetired(Tree)];

    /// <summary>The columns of values, in the file's order.</summary>
    public IReadOnlyList<TaxonomyColumn> Columns => Tree.Columns;

    internal Tree Tree { get; }

    /// <summary>
    /// The node with an id. Here and in every other look-up, a retired id or a former path leads to the node that replaced it.
    /// </summary>
    /// <exception cref="KeyNotFoundException">No node has the id.</exception>
    public TaxonomyNode<TId> this[TId id] => new(Tree, Tree.Require(TypedIds.ToNumber(id), typeof(TId)));

    /// <summary>Looks a node up by id. Use it on ids that come from outside, as any number can be cast to an enum.</summary>
    public bool TryGetById(TId id, out TaxonomyNode<TId> node) => Found(Tree.ResolveOrNone(TypedIds.ToNumber(id)), out node);

    /// <summary>Whether the lock file lists an id as retired, with or without a replacement.</summary>
    public bool IsRetired(TId id) => Tree.History.IsRetired(TypedIds.ToNumber(id));

    /// <summary>
    /// The nodes that a stored id stands for today: its own, its replacement, or each part of a split. The list is empty for an id
    /// that is unknown, or was retired without a replacement.
    /// </summary>
    public IReadOnlyList<TaxonomyNode<TId>> SuccessorsOf(TId id) => List(Tree.Successors(TypedIds.ToNumber(id)));

    /// <summary>Looks a node up by the file's own id.</summary>
    public bool TryGetByKey([NotNullWhen(true)] string? key, out TaxonomyNode<TId> node) => TryGetByKey(key.AsSpan(), out node);

    /// <inheritdoc cref="TryGetByKey(string, out TaxonomyNode{TId})"/>
    public bool TryGetByKey(ReadOnlySpan<char> key, out TaxonomyNode<TId> node) => Found(Tree.FindKey(key), out node);

    /// <summary>Looks a node up by a path of slugs, such as <c>cameras/leica/m8</c>, in any letter case, percent-encoded or not.</summary>
    public bool TryGetBySlugPath([NotNullWhen(true)] string? slugPath, out TaxonomyNode<TId> node) =>
        Found(Tree.BySlug.Find(slugPath ?? ""), out node);

    /// <inheritdoc cref="TryGetBySlugPath(string, out TaxonomyNode{TId})"/>
    public bool TryGetBySlugPath(ReadOnlySpan<char> slugPath, out TaxonomyNode<TId> node) =>
        TryGetBySlugPath(slugPath.ToString(), out node);

    /// <summary>Looks a node up by its <see cref="TaxonomyNode{TId}.GetSlugPath"/> for a culture, or else by its usual slugs.</summary>
    public bool TryGetBySlugPath([NotNullWhen(true)] string? slugPath, CultureInfo culture, out TaxonomyNode<TId> node) =>
        Found(Tree.In(culture).FindAddress(slugPath ?? ""), out node);

    /// <summary>
    /// The node with a whole path, along any route. Names must match exactly; the separator may be the file's own,
    /// <c>&gt;</c> or <c>/</c>, with any spacing.
    /// </summary>
    /// <exception cref="FormatException">The path names no node, or several. The message suggests the nearest path.</exception>
    public TaxonomyNode<TId> Parse(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Parse(path.AsSpan());
    }

    /// <inheritdoc cref="Parse(string)"/>
    public TaxonomyNode<TId> Parse(ReadOnlySpan<char> path) =>
        TryParse(path, out var node) ? node : throw NotAPath(path.ToString());

    /// <summary>As <see cref="Parse(string)"/>, but returns whether the path names exactly one node.</summary>
    public bool TryParse([NotNullWhen(true)] string? path, out TaxonomyNode<TId> node) => TryParse(path.AsSpan(), out node);

    /// <inheritdoc cref="TryParse(string, out TaxonomyNode{TId})"/>
    public bool TryParse(ReadOnlySpan<char> path, out TaxonomyNode<TId> node) => Found(Tree.ByPath.FindOrNone(path), out node);

    /// <summary>Finds the one node whose path ends with these names. See <see cref="FindAll"/>.</summary>
    /// <exception cref="KeyNotFoundException">No node matches.</exception>
    /// <exception cref="InvalidOperationException">Several nodes match. The message lists them.</exception>
    public TaxonomyNode<TId> Find(string pathEnd)
    {
        ArgumentNullException.ThrowIfNull(pathEnd);
        var found = Tree.ByPath.EndingWith(pathEnd);
        return found.Count switch
        {
            1 => new(Tree, found[0]),
            0 => throw new KeyNotFoundException(Tree.ExplainPath(pathEnd, found)),
            _ => throw new InvalidOperationException(Tree.ExplainPath(pathEnd, found)),
        };
    }

    /// <summary>As <see cref="Find"/>, but returns whether exactly one node matches.</summary>
    public bool TryFind([NotNullWhen(true)] string? pathEnd, out TaxonomyNode<TId> node) =>
        Found(pathEnd is null ? null : Tree.ByPath.EndingWith(pathEnd).OnlyOrNull(), out node);

    /// <summary>
    /// Finds the nodes whose path ends with these whole names, such as <c>Fantasy/Author</c>. Letter case is ignored only if nothing
    /// matches exactly.
    /// </summary>
    public IReadOnlyList<TaxonomyNode<TId>> FindAll(string pathEnd)
    {
        ArgumentNullException.ThrowIfNull(pathEnd);
        return List(Tree.ByPath.EndingWith(pathEnd));
    }

    /// <summary>
    /// Autocomplete over names, synonyms and labels, ignoring case and accents. Whole matches come first, then matches at the start,
    /// at the starts of words, inside a word, and with the help of ancestors' names. Among equals, higher and shorter names come first.
    /// </summary>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "A culture and a number cannot be taken for each other.")]
    public IReadOnlyList<TaxonomyNode<TId>> Search(string text, int limit = 10) => Search(Tree.Search, text, limit);

    /// <summary>As <see cref="Search(string, int)"/>, but every match in the culture's own labels comes before any other.</summary>
    [SuppressMessage("ApiDesign", "RS0026", Justification = "A culture and a number cannot be taken for each other.")]
    public IReadOnlyList<TaxonomyNode<TId>> Search(string text, CultureInfo culture, int limit = 10) =>
        Search(Tree.In(culture).Search, text, limit);

    /// <summary>
    /// A new dictionary of the nodes by canonical path, spelled as you choose. A separator inside a name is escaped with a
    /// backslash.
    /// </summary>
    /// <param name="separator">The text between names.</param>
    /// <param name="leadingSeparator">Whether each key starts with the separator.</param>
    /// <param name="rootLabel">A name to put above the roots, or null.</param>
    /// <exception cref="InvalidOperationException">Two nodes have one path, which <c>Allow="TAX001"</c> permits.</exception>
    public Dictionary<string, TaxonomyNode<TId>> ToPathDictionary(
        string separator = " > ",
        bool leadingSeparator = false,
        string? rootLabel = null
    )
    {
        ArgumentNullException.ThrowIfNull(separator);
        var syntax = PathSyntax.Given(separator) with { Prefix = leadingSeparator ? separator : "" };
        var nodes = new Dictionary<string, TaxonomyNode<TId>>(Count);
        foreach (var node in this)
        {
            var key = syntax.Join((rootLabel is null ? node.ToPath() : node.ToPath().Prepend(rootLabel)).Steps);
            if (!nodes.TryAdd(key, node))
            {
                throw new InvalidOperationException(
                    $"The nodes with the ids {nodes[key].Id} and {node.Id} both have the path {Quote.Of(key)}."
                );
            }
        }

        return nodes;
    }

    /// <summary>
    /// Returns a copy that has another taxonomy's names as its labels for a language, as the option <c>LabelsFor</c> does. Nodes are
    /// matched by key. Unknown keys are ignored, and existing labels are kept.
    /// </summary>
    /// <param name="translation">The same taxonomy in that language.</param>
    /// <param name="language">A tag such as <c>de</c> or <c>es-419</c>.</param>
    /// <exception cref="ArgumentException">The tag is not well formed, or the translation has no keys.</exception>
    public Taxonomy<TId> WithLabels<TOtherId>(Taxonomy<TOtherId> translation, string language)
        where TOtherId : struct
    {
        ArgumentNullException.ThrowIfNull(translation);
        ArgumentNullException.ThrowIfNull(language);
        var tag = LanguageTags.Parse(language)
            ?? throw new ArgumentException($"{Quote.Of(language)} is no language tag.", nameof(language));
        return translation.Tree.HasKeys
            ? new Taxonomy<TId>(Tree.WithLabels(translation.Tree, tag, overwrite: false))
            : throw new ArgumentException("Labels are matched by key, and this taxonomy has no keys.", nameof(translation));
    }

    /// <summary>A builder that starts with this taxonomy's nodes and values.</summary>
    public TaxonomyBuilder ToBuilder() => new(Tree);

    /// <inheritdoc/>
    public IEnumerator<TaxonomyNode<TId>> GetEnumerator()
    {
        for (var node = 0; node < Count; node++)
        {
            yield return new TaxonomyNode<TId>(Tree, node);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private NodeList<TId> Search(SearchIndex index, string text, int limit)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentOutOfRangeException.ThrowIfNegative(limit);
        return List(index.Find(text, limit));
    }

    private bool Found(int? index, out TaxonomyNode<TId> node) => Found(index ?? Tree.None, out node);

    private bool Found(int index, out TaxonomyNode<TId> node)
    {
        node = index == Tree.None ? default : new TaxonomyNode<TId>(Tree, index);
        return index != Tree.None;
    }

    private FormatException NotAPath(string path) => new(Tree.ExplainPath(path));

    private NodeList<TId> List(IReadOnlyList<int> nodes) => new(Tree, nodes);
}
