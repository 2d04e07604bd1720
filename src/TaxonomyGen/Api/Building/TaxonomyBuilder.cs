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
    private readonly Dictionary<long, Draft> _drafts = [];
    private readonly DraftColumns _columns = new();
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
            var draft = new Draft(tree.Ids[node], tree.NameOf(node), tree.KeyOf(node), ++_lastPlace);
            _drafts[draft.Id] = draft;
            foreach (var column in tree.Columns)
            {
                draft.Values[column.Name] = Spellings.Plain(tree.OwnValueOf(node, column));
            }
        }

        foreach (var node in tree.Nodes)
        {
            var draft = _drafts[tree.Ids[node]];
            draft.Parents.AddRange(tree.ParentsOf(node).Select(parent => _drafts[tree.Ids[parent]]));
            foreach (var child in tree.Children[node])
            {
                draft.Children[_drafts[tree.Ids[child]]] = ++_lastPlace;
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
        var draft = new Draft(key is null ? PathId(above, name) : StableHash.IdOfKey(key), name, key, ++_lastPlace);
        if (!_drafts.TryAdd(draft.Id, draft))
        {
            throw new ArgumentException(
                $"{Quote.Of(name)} would have the id {draft.Id}, which {Quote.Of(_drafts[draft.Id].Name)} has. "
                    + "Give it another name or key.",
                key is null ? nameof(name) : nameof(key)
            );
        }

        Link(draft, above);
        return draft.Id;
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
        var draft = Require(id);
        var above = RequireParent(parent);
        Unlink(draft);
        Link(draft, above);
        draft.Place = ++_lastPlace;
    }

    /// <summary>Removes a node, and each descendant that is left without a parent.</summary>
    /// <exception cref="KeyNotFoundException">No node has the id.</exception>
    public void Remove(long id)
    {
        var pending = new Stack<Draft>([Require(id)]);
        Unlink(pending.Peek());
        while (pending.Count > 0)
        {
            var draft = pending.Pop();
            _drafts.Remove(draft.Id);
            foreach (var child in draft.Children.Keys)
            {
                child.Parents.Remove(draft);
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
        var draft = Require(id);
        var target = _columns.Find(column) ?? _columns.Add(column, DraftColumn.FormatFor(value));
        draft.Values[target.Name] = target.Spell(value);
        target.IsText |= value is string { Length: > 0 };
    }

    /// <summary>Validates the nodes as a file's would be. The builder can be used again afterwards.</summary>
    /// <param name="options">The rules to apply and the diagnostics to allow.</param>
    /// <exception cref="TaxonomyException">The nodes have errors, such as a cycle or two siblings with one name.</exception>
    public Taxonomy Build(TaxonomyOptions? options = null)
    {
        var drafts = _drafts.Values.OrderBy(draft => draft.Place).ToList();
        return Taxonomy.FromMemory(drafts.Count, options, context => ToSheet(context, drafts));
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

    private Sheet ToSheet(ReadContext context, List<Draft> drafts)
    {
        List<TaxonomyEntry> entries = [.. drafts.Select((draft, i) => ToEntry(draft, line: i + 1))];
        var sheet = EntrySheet.Of(context, entries, drafts.ConvertAll(draft => draft.Handle), _columns.Names);
        return _columns.Describe(sheet) with
        {
            References = [.. sheet.References!.OrderBy(PlaceAmongSiblings)],
            Syntax = _syntax,
        };

        int PlaceAmongSiblings(Reference link)
        {
            var child = drafts[link.Entry];
            return child.Parents[link.Rank].Children[child];
        }
    }

    private static TaxonomyEntry ToEntry(Draft draft, int line)
    {
        var hasIdOfItsPath = draft.Key is null && PathId(draft.Parents.FirstOrDefault(), draft.Name) == draft.Id;
        var entry = new TaxonomyEntry(draft.Name, line) { Key = hasIdOfItsPath ? null : draft.Key ?? draft.Handle };
        draft.Parents.ForEach(parent => entry.ParentKeys.Add(parent.Handle));
        foreach (var value in draft.Values)
        {
            entry.Values.Add(value);
        }

        return entry;
    }

    private static long PathId(Draft? parent, string name)
    {
        // The limit ends the climb if a move has made a cycle, which Build reports.
        var names = new Stack<string>([name]);
        for (; parent is not null && names.Count <= Limits.Levels; parent = parent.Parents.FirstOrDefault())
        {
            names.Push(parent.Name);
        }

        return StableHash.IdOfPath(names);
    }

    private void Link(Draft child, Draft? parent)
    {
        if (parent is not null && parent.Children.TryAdd(child, ++_lastPlace))
        {
            child.Parents.Add(parent);
        }
    }

    private static void Unlink(Draft draft)
    {
        draft.Parents.ForEach(parent => parent.Children.Remove(draft));
        draft.Parents.Clear();
    }

    private Draft Require(long id) =>
        _drafts.TryGetValue(id, out var draft) ? draft : throw new KeyNotFoundException($"No node has the id {id}.");

    private Draft? RequireParent(long? id) => id is null ? null : Require(id.Value);

    private sealed class Draft(long id, string name, string? key, int place)
    {
        public long Id => id;

        /// <summary>The id as text, by which children refer to the node.</summary>
        public string Handle => id.ToString(CultureInfo.InvariantCulture);

        public string? Key => key;

        public string Name { get; set; } = name;

        /// <summary>Orders the rows, and so the roots.</summary>
        public int Place { get; set; } = place;

        public List<Draft> Parents { get; } = [];

        /// <summary>Each child, with a number that orders it among its siblings.</summary>
        public Dictionary<Draft, int> Children { get; } = [];

        public Dictionary<string, string?> Values { get; } = [];
    }
}
