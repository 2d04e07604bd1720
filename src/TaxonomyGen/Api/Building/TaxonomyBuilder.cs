using TaxonomyGen.Api.Building;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen;

/// <summary>
/// Edits a set of nodes and yields a new, validated <see cref="Taxonomy"/>. A node keeps its id when it is renamed or moved:
/// one without a key gets that id as its key. A builder is not thread-safe.
/// </summary>
public sealed class TaxonomyBuilder
{
    private readonly Dictionary<long, EditableNode> _nodes = [];
    private readonly EditableColumns _columns = new();
    private readonly PathSyntax _syntax = PathSyntax.Default;
    private int _lastPlace;

    /// <summary>A builder with no nodes.</summary>
    public TaxonomyBuilder() { }

    internal TaxonomyBuilder(Tree tree)
    {
        _syntax = tree.Syntax;
        foreach (var column in tree.Columns)
        {
            _columns.Add(column.Name, column.Format).IsText = column.Kind == ColumnKind.String;
        }

        foreach (var node in tree.Nodes)
        {
            var editable = new EditableNode(tree.Ids[node], tree.NameOf(node), tree.KeyOf(node), ++_lastPlace);
            _nodes[editable.Id] = editable;
            foreach (var column in tree.Columns)
            {
                editable.Values[column.Name] = ValueText.Plain(tree.OwnValueOf(node, column));
            }
        }

        foreach (var node in tree.Nodes)
        {
            var editable = _nodes[tree.Ids[node]];
            editable.Parents.AddRange(tree.ParentsOf(node).Select(parent => _nodes[tree.Ids[parent]]));
            foreach (var child in tree.Children[node])
            {
                editable.Children[_nodes[tree.Ids[child]]] = ++_lastPlace;
            }
        }
    }

    /// <summary>Adds a node after its siblings, and returns its id.</summary>
    /// <param name="name">The node's own name.</param>
    /// <param name="parent">The id of its parent, or null for a root.</param>
    /// <param name="key">Its key. Without one, its id is made from its path.</param>
    /// <exception cref="KeyNotFoundException">No node has the parent's id.</exception>
    /// <exception cref="ArgumentException">Another node has the id.</exception>
    public long Add(string name, long? parent = null, string? key = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        var above = RequireParent(parent);
        name = CellText.Clean(name);
        key = string.IsNullOrWhiteSpace(key) ? null : CellText.Clean(key!);
        var editable = new EditableNode(key is null ? PathId(above, name) : StableHash.IdOfKey(key), name, key, ++_lastPlace);
        if (!_nodes.TryAdd(editable.Id, editable))
        {
            throw new ArgumentException(
                $"{Quote.Of(name)} would have the id {editable.Id}, which {Quote.Of(_nodes[editable.Id].Name)} has. "
                    + "Give it another name or key.",
                key is null ? nameof(name) : nameof(key)
            );
        }

        Link(editable, above);
        return editable.Id;
    }

    /// <summary>Puts a node under one more parent.</summary>
    /// <exception cref="KeyNotFoundException">No node has one of the ids.</exception>
    public void AddParent(long id, long parent) => Link(Require(id), Require(parent));

    /// <summary>Changes a node's name.</summary>
    /// <exception cref="KeyNotFoundException">No node has the id.</exception>
    public void Rename(long id, string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        Require(id).Name = CellText.Clean(name);
    }

    /// <summary>
    /// Moves a node, with its descendants, from all its parents to the end of another's children, or to the roots for null.
    /// </summary>
    /// <exception cref="KeyNotFoundException">No node has one of the ids.</exception>
    public void Move(long id, long? parent)
    {
        var editable = Require(id);
        var above = RequireParent(parent);
        Unlink(editable);
        Link(editable, above);
        editable.Place = ++_lastPlace;
    }

    /// <summary>Removes a node, and each descendant that is left without a parent.</summary>
    /// <exception cref="KeyNotFoundException">No node has the id.</exception>
    public void Remove(long id)
    {
        var pending = new Stack<EditableNode>([Require(id)]);
        Unlink(pending.Peek());
        while (pending.Count > 0)
        {
            var editable = pending.Pop();
            _nodes.Remove(editable.Id);
            foreach (var child in editable.Children.Keys)
            {
                child.Parents.Remove(editable);
                if (child.Parents.Count == 0)
                {
                    pending.Push(child);
                }
            }
        }
    }

    /// <summary>Sets a node's cell, and adds the column if it is new.</summary>
    /// <param name="id">The node.</param>
    /// <param name="column">The column's header, in any letter case.</param>
    /// <param name="value">A string, a Boolean, a number, a date, a list of strings or an enum's member; or null to empty the cell.</param>
    /// <exception cref="KeyNotFoundException">No node has the id.</exception>
    public void SetValue(long id, string column, object? value)
    {
        ArgumentNullException.ThrowIfNull(column);
        var editable = Require(id);
        var target = _columns.Find(column) ?? _columns.Add(column, EditableColumn.FormatFor(value));
        editable.Values[target.Name] = target.ToCell(value);
        target.IsText |= value is string { Length: > 0 };
    }

    /// <summary>Validates the nodes as a file's would be. The builder can be used again afterwards.</summary>
    /// <param name="options">The rules to apply and the diagnostics to allow.</param>
    /// <exception cref="TaxonomyException">The nodes have errors, such as a cycle or two siblings with one name.</exception>
    public Taxonomy Build(TaxonomyOptions? options = null)
    {
        var nodes = _nodes.Values.OrderBy(editable => editable.Place).ToList();
        return Taxonomy.FromMemory(nodes.Count, options, context => ToSheet(context, nodes));
    }

    /// <summary>Copies a node's value from another tree, if it has one. A new column gets the format that it has there.</summary>
    internal void CopyValue(long id, Tree source, int node, TaxonomyColumn column)
    {
        var target = _columns.Find(column.Name);
        var inherits = target is null || target.Format?.IsInherited == true;
        if ((inherits ? source.OwnValueOf(node, column) : source.ValueOf(node, column)) is { } value)
        {
            target ??= _columns.Add(column.Name, column.Format);
            SetValue(id, target.Name, value);
        }
    }

    private Sheet ToSheet(ReadContext context, List<EditableNode> nodes)
    {
        List<TaxonomyEntry> entries = [.. nodes.Select((editable, i) => ToEntry(editable, line: i + 1))];
        var sheet = EntrySheet.Of(context, entries, nodes.ConvertAll(editable => editable.Handle), _columns.Names);
        return _columns.Describe(sheet) with
        {
            References = [.. sheet.References!.OrderBy(PlaceAmongSiblings)],
            Syntax = _syntax,
        };

        int PlaceAmongSiblings(Reference link)
        {
            var child = nodes[link.Entry];
            return child.Parents[link.Rank].Children[child];
        }
    }

    private static TaxonomyEntry ToEntry(EditableNode editable, int line)
    {
        var hasIdOfItsPath = editable.Key is null && PathId(editable.Parents.FirstOrDefault(), editable.Name) == editable.Id;
        var entry = new TaxonomyEntry(editable.Name, line) { Key = hasIdOfItsPath ? null : editable.Key ?? editable.Handle };
        editable.Parents.ForEach(parent => entry.ParentKeys.Add(parent.Handle));
        foreach (var value in editable.Values)
        {
            entry.Values.Add(value);
        }

        return entry;
    }

    private static long PathId(EditableNode? parent, string name)
    {
        // The limit ends the climb if a move has made a cycle, which Build reports.
        var names = new Stack<string>([name]);
        for (; parent is not null && names.Count <= Limits.Levels; parent = parent.Parents.FirstOrDefault())
        {
            names.Push(parent.Name);
        }

        return StableHash.IdOfPath(names);
    }

    private void Link(EditableNode child, EditableNode? parent)
    {
        if (parent is not null && parent.Children.TryAdd(child, ++_lastPlace))
        {
            child.Parents.Add(parent);
        }
    }

    private static void Unlink(EditableNode editable)
    {
        editable.Parents.ForEach(parent => parent.Children.Remove(editable));
        editable.Parents.Clear();
    }

    private EditableNode Require(long id) =>
        _nodes.TryGetValue(id, out var editable) ? editable : throw new KeyNotFoundException($"No node has the id {id}.");

    private EditableNode? RequireParent(long? id) => id is null ? null : Require(id.Value);

    private sealed class EditableNode(long id, string name, string? key, int place)
    {
        public long Id => id;

        /// <summary>The id as text, by which children refer to the node.</summary>
        public string Handle => id.ToString(CultureInfo.InvariantCulture);

        public string? Key => key;

        public string Name { get; set; } = name;

        /// <summary>Orders the rows, and so the roots.</summary>
        public int Place { get; set; } = place;

        public List<EditableNode> Parents { get; } = [];

        /// <summary>Each child, with a number that orders it among its siblings.</summary>
        public Dictionary<EditableNode, int> Children { get; } = [];

        public Dictionary<string, string?> Values { get; } = [];
    }
}
