using System.Diagnostics;
using System.Text.Json.Serialization;
using TaxonomyGen.Api;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Model.Queries;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen;

/// <summary>One category. It is a small value, equal to another when both are the same node of the same taxonomy.</summary>
/// <remarks>On .NET 8 and later, System.Text.Json writes it flat: its id, key, name, path, depth and parent's id.</remarks>
/// <typeparam name="TId">The generated enum of ids, or <see cref="long"/> for a taxonomy that was loaded.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public readonly partial struct TaxonomyNode<TId> : IEquatable<TaxonomyNode<TId>>
    where TId : struct
{
    private readonly Tree? _tree;

    internal TaxonomyNode(Tree tree, int index)
    {
        _tree = tree;
        Index = index;
    }

    /// <summary>The id to store. It does not depend on the order of the rows.</summary>
    public TId Id => TypedIds.FromNumber<TId>(Tree.Ids[Index]);

    /// <summary>The file's own id as text, or null if the node has none.</summary>
    public string? Key => Tree.KeyOf(Index);

    /// <summary>The node's own name.</summary>
    public string Name => Tree.NameOf(Index);

    /// <summary>The canonical path, spelled as the file spells paths.</summary>
    public string Path => Tree.PathOf(Index);

    /// <summary>The path along every route to the node, the canonical one first.</summary>
    [JsonIgnore]
    public IReadOnlyList<string> Paths => Tree.PathsOf(Index);

    /// <summary>The <c>slug</c> cell, or else the name in lower case with hyphens. It is unique among siblings.</summary>
    [JsonIgnore]
    public string Slug => Tree.BySlug[Index];

    /// <summary>The slugs from the root down, such as <c>kitchen/cups-mugs</c>.</summary>
    [JsonIgnore]
    public string SlugPath => Tree.BySlug.PathOf(Index);

    /// <summary>The <c>description</c> cell, or null.</summary>
    [JsonIgnore]
    public string? Description =>
        Tree.CellOf(Index, Tree.ColumnFor(ColumnMeaning.Description)) is { IsEmpty: false } text ? text.ToString() : null;

    /// <summary>The items of the <c>synonyms</c> cell.</summary>
    [JsonIgnore]
    public IReadOnlyList<string> Synonyms => Tree.SynonymsOf(Index);

    /// <summary>The number of names in the canonical path. A root has 1.</summary>
    public int Depth => Tree.Depths[Index];

    /// <summary>Whether the node has no children.</summary>
    [JsonIgnore]
    public bool IsLeaf => Tree.IsLeaf(Index);

    /// <summary>Whether <see cref="TaxonomyOptions.DeprecatedColumn"/> marks the node, or one above it on its canonical path.</summary>
    [JsonIgnore]
    public bool IsDeprecated => Tree.IsDeprecated(Index);

    /// <summary>The canonical parent, or null for a root.</summary>
    [JsonIgnore]
    public TaxonomyNode<TId>? Parent => At(Tree.ParentOf(Index));

    /// <summary>The id of the canonical parent, or null for a root.</summary>
    public TId? ParentId => Parent?.Id;

    /// <summary>Every parent, the canonical one first.</summary>
    [JsonIgnore]
    public IReadOnlyList<TaxonomyNode<TId>> Parents => List(Tree.ParentsOf(Index));

    /// <summary>The children, by weight and then in the file's order.</summary>
    [JsonIgnore]
    public IReadOnlyList<TaxonomyNode<TId>> Children => List(Tree.Children.Segment(Index));

    /// <summary>The other children of the node's parents, or the other roots.</summary>
    [JsonIgnore]
    public IReadOnlyList<TaxonomyNode<TId>> Siblings => List(Tree.Siblings(Index));

    /// <summary>The nodes above this one on its canonical path, the root first.</summary>
    [JsonIgnore]
    public IReadOnlyList<TaxonomyNode<TId>> Ancestors => List(new ArraySegment<int>(Tree.Lineage(Index), 0, Depth - 1));

    /// <summary>The nodes of the canonical path, from the root down to this one, as a breadcrumb shows them.</summary>
    [JsonIgnore]
    public IReadOnlyList<TaxonomyNode<TId>> AncestorsAndSelf => List(Tree.Lineage(Index));

    /// <summary>The first node of the canonical path. A root gives itself.</summary>
    [JsonIgnore]
    public TaxonomyNode<TId> Root => new(Tree, Tree.RootOf(Index));

    internal int Index { get; }

    internal Tree Tree => _tree ?? NoTree();

    /// <summary>The node's value in a column, as the column's <see cref="TaxonomyColumn.Type"/>, or null if the cell is empty.</summary>
    /// <remarks>
    /// In a column that <see cref="TaxonomyOptions.Inherit"/> names, an empty cell gives the nearest ancestor's value.
    /// A list is empty instead of null.
    /// </remarks>
    /// <param name="column">The column's header, in any letter case, or its number.</param>
    /// <exception cref="KeyNotFoundException">The taxonomy has no such column of values.</exception>
    public object? this[string column] => Tree.ValueForProgram(Index, Tree.ColumnNamed(column));

    /// <summary>Whether two values are the same node.</summary>
    public static bool operator ==(TaxonomyNode<TId> left, TaxonomyNode<TId> right) => left.Equals(right);

    /// <summary>Whether two values are different nodes.</summary>
    public static bool operator !=(TaxonomyNode<TId> left, TaxonomyNode<TId> right) => !left.Equals(right);

    /// <summary>
    /// The node's value in a column, as the column's type, as a wider type of number, as a C# enum with the same members, or as text.
    /// For a column with empty cells, ask for a type that can be null.
    /// </summary>
    /// <param name="column">The column's header, in any letter case, or its number.</param>
    /// <exception cref="KeyNotFoundException">The taxonomy has no such column of values.</exception>
    /// <exception cref="InvalidCastException">The type does not suit the column, or the cell is empty and the type has no null.</exception>
    public T? GetValue<T>(string column) => Tree.ValueAs<T>(Index, Tree.ColumnNamed(column));

    /// <summary>Every node below this one, each once, in the taxonomy's order.</summary>
    public IReadOnlyList<TaxonomyNode<TId>> Descendants() => Descendants(int.MaxValue);

    /// <summary>The nodes at most so many levels below this one. One generation is the children.</summary>
    public IReadOnlyList<TaxonomyNode<TId>> Descendants(int generations)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(generations);
        return List(Tree.Descendants(Index, generations));
    }

    /// <summary>The number of <see cref="Descendants()"/>.</summary>
    public int DescendantCount() => DescendantCount(int.MaxValue);

    /// <summary>The number of <see cref="Descendants(int)"/>.</summary>
    public int DescendantCount(int generations)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(generations);
        return Tree.DescendantCount(Index, generations);
    }

    /// <summary>The descendants that have no children.</summary>
    public IReadOnlyList<TaxonomyNode<TId>> Leaves() => [.. Descendants().Where(node => node.IsLeaf)];

    /// <summary>The ids of this node and its descendants, in a new list that a <c>Contains</c> in a database query can take.</summary>
    /// <remarks>
    /// Stored rows may still hold retired ids. So with a lock file the list also has those that these nodes replaced, and those that
    /// were retired from this branch without a successor.
    /// </remarks>
    public List<TId> SubtreeIds() => Tree.SubtreeIds(Index).ConvertAll(TypedIds.FromNumber<TId>);

    /// <summary>Whether this node is strictly below another, along any route. Without several parents it takes constant time.</summary>
    /// <exception cref="KeyNotFoundException">No node has the id.</exception>
    public bool IsUnder(TId ancestor) => Tree.IsUnder(Index, IndexOf(ancestor));

    /// <inheritdoc cref="IsUnder(TId)" path="/summary"/>
    /// <exception cref="ArgumentException">The other node is of another taxonomy.</exception>
    public bool IsUnder(TaxonomyNode<TId> ancestor) => Tree.IsUnder(Index, IndexOf(ancestor));

    /// <summary>Whether this node is another, or is below it along any route.</summary>
    /// <exception cref="KeyNotFoundException">No node has the id.</exception>
    public bool IsAtOrUnder(TId ancestor) => IsAtOrUnder(new TaxonomyNode<TId>(Tree, IndexOf(ancestor)));

    /// <inheritdoc cref="IsAtOrUnder(TId)" path="/summary"/>
    /// <exception cref="ArgumentException">The other node is of another taxonomy.</exception>
    public bool IsAtOrUnder(TaxonomyNode<TId> ancestor) => this == ancestor || IsUnder(ancestor);

    /// <summary>
    /// The child of <paramref name="parent"/> on the way down to this node, or null if this node is not below it. If there are several
    /// routes, the canonical one is tried first.
    /// </summary>
    /// <exception cref="KeyNotFoundException">No node has the id.</exception>
    public TaxonomyNode<TId>? BranchUnder(TId parent) => At(Tree.BranchUnder(Index, IndexOf(parent)));

    /// <summary>The lowest common ancestor, which may be one of the two nodes. It is null if they share no root.</summary>
    /// <exception cref="KeyNotFoundException">No node has the id.</exception>
    public TaxonomyNode<TId>? CommonAncestor(TId other) => At(Tree.CommonAncestor(Index, IndexOf(other)));

    /// <inheritdoc cref="CommonAncestor(TId)" path="/summary"/>
    /// <exception cref="ArgumentException">The other node is of another taxonomy.</exception>
    public TaxonomyNode<TId>? CommonAncestor(TaxonomyNode<TId> other) => At(Tree.CommonAncestor(Index, IndexOf(other)));

    /// <summary>The label for a culture. It falls back on the same language in any region, and then on the <see cref="Name"/>.</summary>
    public string GetLabel(CultureInfo culture) => Tree.In(culture).LabelOf(Index);

    /// <summary>The canonical path, with each name as <see cref="GetLabel"/> gives it. It is for showing, and not for look-ups.</summary>
    public string GetPath(CultureInfo culture) => Tree.In(culture).PathOf(Index);

    /// <summary>
    /// The node's address in a culture. Each slug comes from a column such as <c>slug_de</c>, or else from the label, or else is the usual
    /// <see cref="Slug"/>.
    /// </summary>
    public string GetSlugPath(CultureInfo culture) => Tree.In(culture).BySlug.PathOf(Index);

    /// <summary>
    /// The node that a path leads to from here, where <c>..</c> is the canonical parent; or null if it leads to none or several.
    /// An absolute path starts above the roots.
    /// </summary>
    public TaxonomyNode<TId>? Resolve(TaxonomyPath path) => At(Tree.Follow(path.IsAbsolute ? Tree.Top : Index, path.Steps));

    /// <summary>The names of the canonical path, as an absolute path that can be printed in any style.</summary>
    public TaxonomyPath ToPath() => new(Tree.Lineage(Index).Select(Tree.NameOf), isAbsolute: true);

    /// <inheritdoc/>
    public bool Equals(TaxonomyNode<TId> other) => _tree == other._tree && Index == other.Index;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is TaxonomyNode<TId> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Index;

    /// <summary>The node's <see cref="Path"/>.</summary>
    public override string ToString() => _tree is null ? "" : Path;

    private static Tree NoTree() => throw new InvalidOperationException("This is the default value, not a node of a taxonomy.");

    private static int Foreign() => throw new ArgumentException("The two nodes are not of the same taxonomy.");

    private int IndexOf(TId id) => Tree.Require(TypedIds.ToNumber(id), typeof(TId));

    private int IndexOf(TaxonomyNode<TId> node) => node._tree == _tree ? node.Index : Foreign();

    private TaxonomyNode<TId>? At(int? index) => index is null ? null : new TaxonomyNode<TId>(Tree, index.Value);

    private NodeList<TId> List(IReadOnlyList<int> nodes) => new(Tree, nodes);
}
