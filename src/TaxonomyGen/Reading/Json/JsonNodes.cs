using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Json;

/// <summary>An object that is a node.</summary>
/// <param name="Value">The object.</param>
/// <param name="Key">The name of the property that holds the object, if that name is the node's key.</param>
/// <param name="NestedIn">The node that it is inside.</param>
internal readonly record struct JsonItem(int Value, Cell Key = default, int? NestedIn = null);

/// <summary>Finds the nodes of a JSON text in document order, given those at the top.</summary>
internal sealed class JsonNodes
{
    public static readonly string[] NestingWords = [.. HeaderWords.Children, "items", "nodes", "categories", "terms"];
    private static readonly string[] OwnAddressWords = ["url", "uri", "href", "link", "path", "file", "filename"];

    private readonly ReadContext _context;
    private readonly JsonValues _json;
    private readonly JsonKeys _keys;
    private readonly string? _parentKey;
    private readonly List<JsonItem> _all = [];
    private readonly List<Reference> _listedChildren = [];

    public JsonNodes(ReadContext context, JsonValues json, JsonKeys keys, IReadOnlyList<JsonItem> tops)
    {
        _context = context;
        _json = json;
        _keys = keys;
        _parentKey = context.Options.ParentColumn is { } parent ? HeaderText.Key(parent) : null;
        HoldsChildren = FindNestingRule([.. tops.SelectMany(top => json.Properties(top.Value))]);

        var pending = new Stack<JsonItem>(tops.Reverse());
        while (pending.Count > 0)
        {
            Visit(pending.Pop(), pending);
        }
    }

    public IReadOnlyList<JsonItem> All => _all;

    /// <summary>The children that are given by key or name instead of as objects.</summary>
    public IReadOnlyList<Reference> ListedChildren => _listedChildren;

    /// <summary>Whether a property of a node holds its children.</summary>
    public Func<JsonMember, bool> HoldsChildren { get; }

    /// <summary>Whether some node has such a property, even an empty one.</summary>
    public bool MentionsChildren { get; private set; }

    private void Visit(JsonItem node, Stack<JsonItem> pending)
    {
        _context.Cancellation.ThrowIfCancellationRequested();
        var row = _all.Count;
        if (row >= Limits.Nodes)
        {
            throw new ReadFailedException(PendingDiagnostic.TooMany("nodes", Limits.Nodes, _json.CellOf(node.Value)));
        }

        _all.Add(node);
        var lists = _json.Properties(node.Value).Where(HoldsChildren).ToList();
        MentionsChildren |= lists.Count > 0;
        var children = lists.SelectMany(list => _json.Items(list.Value)).ToList();
        foreach (var child in children.Where(_json.IsScalar))
        {
            _listedChildren.Add(new Reference(row, _json.CellOf(child), IsChild: true, IsSingle: true));
        }

        foreach (var child in children.Where(child => !_json.IsScalar(child)).Reverse())
        {
            pending.Push(new JsonItem(child, NestedIn: row));
        }
    }

    private Func<JsonMember, bool> FindNestingRule(List<JsonMember> topProperties)
    {
        var keys = topProperties.Select(_keys.Of).ToHashSet();
        if (_context.Options.ChildrenColumn is { } given)
        {
            var lists = keys.Contains(HeaderText.Key(given)) ? [given] : given.Split(',', ';');
            var wanted = lists.Select(HeaderText.Key).ToHashSet();
            if (!keys.Overlaps(wanted))
            {
                throw new ReadFailedException(
                    Fault.NotRecognised,
                    _json.CellOf(0),
                    HeaderText.Missing(_context.OptionText("ChildrenColumn"), given, [.. keys])
                );
            }

            return property => wanted.Contains(_keys.Of(property));
        }

        // Where nodes name their parents, a list of children only repeats that, often as copies of the nodes.
        if (topProperties.Exists(NamesParent) || (_parentKey is not null && !keys.Overlaps(NestingWords)))
        {
            return _ => false;
        }

        // If the nodes have a parent property, the list is flat, even if that property is always empty.
        var isFlat = _parentKey is not null || keys.Overlaps(HeaderWords.Parent);
        var own = topProperties.FindAll(IsCalledChildren);
        if (!keys.Overlaps(HeaderWords.Children))
        {
            return property => HoldsNodes(property) && (!isFlat || NestingWords.Contains(_keys.Of(property)));
        }

        // Some files name the list differently on each level, such as "subcategories" and then "items". Other lists count only then.
        var below = own.SelectMany(list => _json.Items(list.Value)).SelectMany(_json.Properties);
        var isRecursive = below.Any(IsCalledChildren);
        return property =>
            IsCalledChildren(property) || (!isRecursive && HoldsNodes(property) && !keys.Contains(_keys.Of(property)));
    }

    private bool IsCalledChildren(JsonMember property) =>
        HeaderWords.Children.Contains(_keys.Of(property)) && _json.KindOf(property.Value) != JsonKind.Literal;

    private bool HoldsNodes(JsonMember property)
    {
        if (!_json.HoldsObjects(property.Value))
        {
            return false;
        }

        var first = _json.Items(property.Value).First();
        return NestingWords.Contains(_keys.Of(property)) || (_keys.HasName(first) && !IsAttachment(first));
    }

    /// <summary>
    /// Whether an object is an image or a link and not a node: its name or <c>src</c> is a URL, or its own URL names a file.
    /// </summary>
    private bool IsAttachment(int item) => _json.Properties(item).Where(one => _json.IsScalar(one.Value)).Any(MarksAttachment);

    private bool MarksAttachment(JsonMember property)
    {
        var key = _keys.Of(property);
        var value = _context.Text.String(_json.CellOf(property.Value));
        if (key is "src" || HeaderWords.Name.Contains(key))
        {
            return CellKinds.IsAddress(value);
        }

        // A category can have a URL too, but that names a page and not a file.
        return OwnAddressWords.Contains(key) && CellKinds.IsFile(value);
    }

    private bool NamesParent(JsonMember property) =>
        (HeaderWords.Parent.Contains(_keys.Of(property)) || _keys.Of(property) == _parentKey)
        && _json.Items(property.Value).Any(item => !Reference.MeansNone(_context.Text[_json.CellOf(item)]));
}
