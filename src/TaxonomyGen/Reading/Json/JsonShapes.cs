using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Dialect;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Json;

/// <summary>JSON as nested objects, a flat array, nodes and edges, or items by key. Each node's object becomes a row.</summary>
internal sealed class JsonShapes(ReadContext context, JsonValues json, int root)
{
    private readonly TextStore _text = context.Text;
    private readonly JsonKeys _keys = new(context, json);

    public Sheet Read()
    {
        if (_keys.Find(root, "taxonomyitems") is { } items)
        {
            return ReadKeyed(items, _keys.Find(root, "toplevel"));
        }

        if (_keys.Find(root, "nodes") is { } nodes && _keys.Find(root, "edges", "links") is { } edges)
        {
            return ReadGraph(nodes, edges);
        }

        if (new JsonKeyedNames(context, json).Read(root) is { } names)
        {
            return names;
        }

        var top = Unwrap(root);
        if (FindSharedName(top) is { } name)
        {
            var pins = new OptionSet().With(nameof(TaxonomyOptions.NameColumn), name);
            return new JsonShapes(context.With(pins), json, root).Read() with { Guess = $"nested JSON with its names in {Quote.Of(name)}" };
        }

        return ToSheet(
            IsKeyedById(top) ? Keyed(top) : Ungroup([.. json.Items(top)]).Select(item => new JsonItem(item)),
            hasLinksApart: false
        );
    }

    /// <summary>
    /// Guesses the name property if none is well known. It is the first text property that both parents and children have.
    /// </summary>
    private string? FindSharedName(int top)
    {
        var objects = json.Items(top).Take(TableSniffer.SampleRows).ToList();
        if (context.Options.NameColumn is not null || !json.IsArray(top) || objects.Exists(_keys.HasName))
        {
            return null;
        }

        var lists = objects.SelectMany(json.Properties).Select(property => property.Value).Where(json.HoldsObjects);
        var inner = lists.Select(list => json.Items(list).First()).ToList();
        var below = inner.Exists(_keys.HasName) ? [] : inner.SelectMany(WordProperties).Select(_keys.Of).ToHashSet();
        var shared = objects.SelectMany(WordProperties).Where(property => below.Contains(_keys.Of(property))).ToList();
        var isKnown = shared.Exists(property => HeaderWords.Id.Contains(_keys.Of(property)));
        return isKnown ? null : shared.Select(property => _text.String(property.Name)).FirstOrDefault();

        IEnumerable<JsonMember> WordProperties(int item) =>
            json.Properties(item)
                .Where(one =>
                    json.KindOf(one.Value) == JsonKind.String && CellKinds.IsWords(_text.String(json.CellOf(one.Value)))
                );
    }

    /// <summary>
    /// Whether a value is a dictionary of nodes: it has no name itself, and most of its properties are objects with names.
    /// </summary>
    private bool IsKeyedById(int value)
    {
        var members = json.Properties(value).ToList();
        var named = members.Count(member => _keys.HasName(member.Value));
        return !_keys.HasName(value) && named > 1 && Fraction.IsMost(named, members.Count);
    }

    private Sheet ToSheet(IEnumerable<JsonItem> tops, bool hasLinksApart) =>
        new JsonRows(context, json, _keys, new JsonNodes(context, json, _keys, [.. tops])).ToSheet(hasLinksApart);

    /// <summary>Removes wrapper objects. A wrapper has no name, and holds exactly one array of objects or one object.</summary>
    private int Unwrap(int value)
    {
        while (json.IsObject(value) && !_keys.HasName(value))
        {
            var inner = json.Properties(value).Select(property => property.Value).ToList();
            var wrapped = inner.Exists(json.HoldsObjects) ? inner.Where(json.HoldsObjects) : inner.Where(json.IsObject);
            if (wrapped.OnlyOrNull() is not { } only)
            {
                break;
            }

            value = only;
        }

        return value;
    }

    /// <summary>
    /// Replaces groups with their members, as for the verticals in Shopify's file. A group has no id, and its members name parents.
    /// </summary>
    private List<int> Ungroup(List<int> items)
    {
        string[] marksOfNodes = [.. HeaderWords.Id, .. HeaderWords.Parent, .. HeaderWords.Children];
        if (items.Exists(item => _keys.Find(item, marksOfNodes) is not null))
        {
            return items;
        }

        var lists = items.SelectMany(json.Properties).Select(property => property.Value).Where(json.HoldsObjects);
        var members = lists.SelectMany(json.Items).ToList();
        return members.Count > 0 && members.TrueForAll(member => _keys.Find(member, "parentid") is not null) ? members : items;
    }

    private Sheet ReadGraph(int nodes, int edges)
    {
        var tops = json.IsObject(nodes) ? Keyed(nodes) : json.Items(nodes).Select(item => new JsonItem(item));
        var sheet = ToSheet(tops, hasLinksApart: true);
        var handle = sheet.HandleColumn ?? sheet.Roles.Id ?? sheet.Roles.Name;
        var rows = IndexRows(sheet, handle);
        List<Reference> references = [.. sheet.References!];
        foreach (var edge in json.Items(edges))
        {
            if (Scalar(edge, "from", "source", "parent") is not { } from || Scalar(edge, "to", "target", "child") is not { } to)
            {
                ReportEmptyEdge(json.CellOf(edge));
            }
            else if (FindRow(rows, to, "An edge") is { } row)
            {
                references.Add(new Reference(row, from, IsSingle: true));
            }
        }

        return sheet with
        {
            HandleColumn = handle,
            References = references,
        };
    }

    private Sheet ReadKeyed(int items, int? topLevel)
    {
        var tops = topLevel is { } list ? json.Items(list).Where(json.IsScalar).Select(json.CellOf).ToList() : [];
        var ranks = CellIndex.Of(_text, tops);
        var sheet = ToSheet(Keyed(items).OrderBy(item => ranks.Find(_text[item.Key]) ?? int.MaxValue), hasLinksApart: true);
        var rows = IndexRows(sheet, sheet.HandleColumn);
        tops.ForEach(top => FindRow(rows, top, "topLevel"));
        if (topLevel is not null)
        {
            CheckTopLevel(sheet, rows, ranks);
        }

        return sheet;
    }

    /// <summary>Each item must be either in <c>topLevel</c> or a child.</summary>
    private void CheckTopLevel(Sheet sheet, CellIndex rows, CellIndex tops)
    {
        var children = sheet.References!.Select(link => link.IsChild ? rows.Find(_text[link.Target]) : link.Entry).ToHashSet();
        foreach (var row in sheet.Rows.Where(row => sheet.NestedIn![row] is null))
        {
            var key = sheet.Table[row, sheet.HandleColumn];
            var isTop = tops.Contains(_text[key]);
            var isRepeatedKey = rows.Find(_text[key]) != row;
            if (isRepeatedKey || isTop != children.Contains(row))
            {
                continue;
            }

            var problem = isTop
                ? "is in topLevel and is also a child, which it is taken to be. Remove it from one of the two."
                : "has no parent: it is neither in topLevel nor among any item's children. Add it to one of them.";
            context.Report(isTop ? Fault.ColumnsDisagree : Fault.Orphan, key, () => $"The item {context.Quoted(key)} {problem}");
        }
    }

    private IEnumerable<JsonItem> Keyed(int items) =>
        json.Properties(items).Select(property => new JsonItem(property.Value, property.Name));

    private Cell? Scalar(int value, params string[] keys) =>
        _keys.Find(value, keys) is { } found && json.IsScalar(found) ? json.CellOf(found) : null;

    private CellIndex IndexRows(Sheet sheet, int? column) =>
        CellIndex.Of(_text, Array.ConvertAll(sheet.Rows, row => sheet.Table[row, column]));

    private int? FindRow(CellIndex rows, Cell key, string referrer)
    {
        var row = rows.Find(_text[key]);
        if (row is null)
        {
            context.Report(Fault.Orphan, key, () =>
                $"{referrer} names {context.Quoted(key)}, but there is no such node. Add it, or correct the id."
            );
        }

        return row;
    }

    private void ReportEmptyEdge(Cell edge) =>
        context.Report(Fault.Orphan, edge, () =>
            $"The edge on {context.Line(edge)} links nothing. Give it a \"from\" and a \"to\", each with a node's id."
        );
}
