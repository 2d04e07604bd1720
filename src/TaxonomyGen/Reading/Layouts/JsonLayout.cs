namespace TaxonomyGen.Layouts;

/// <summary>JSON as nested objects, a flat array, nodes and edges, or items by key. Each node's object becomes a row.</summary>
internal sealed class JsonLayout(ReadContext context, JsonValues json)
{
    private readonly TextStore _text = context.Text;
    private readonly JsonRows _rows = new(context, json);

    public static bool Recognises(ReadContext context) =>
        context.HasExtension(".json")
        || context.Text.Source.AsSpan().TrimStart() is [('[' or '{') and var bracket, .. var rest]
            && rest.TrimStart() is [var next, ..]
            && next == (bracket == '[' ? '{' : '"');

    public static Sheet Read(ReadContext context)
    {
        var (values, problem) = new JsonParser(context).Parse();
        try
        {
            var sheet = new JsonLayout(context, values ?? throw new RefusedException(problem!)).Read();
            if (problem is not null)
            {
                context.Diagnostics.Report(problem);
            }

            return sheet;
        }
        catch (RefusedException e) when (problem is not null && e.Refusal.Fault == Fault.NotRecognised)
        {
            throw new RefusedException(problem);
        }
    }

    private Sheet Read()
    {
        if (Property(0, "taxonomyitems") is >= 0 and var items)
        {
            return ReadKeyed(items, Property(0, "toplevel"));
        }

        if (Property(0, "nodes") is >= 0 and var nodes && Property(0, "edges", "links") is >= 0 and var edges)
        {
            return ReadGraph(nodes, edges);
        }

        _rows.Add(Ungroup([.. json.Items(Unwrap(0))]).Select(item => (item, default(Cell))));
        return _rows.ToSheet(statesTree: false);
    }

    /// <summary>An object without a name of its own only wraps its one array of objects, or its one object.</summary>
    private int Unwrap(int value)
    {
        while (json.KindOf(value) == JsonKind.Object && !_rows.HasName(value))
        {
            var inner = json.Properties(value).Select(property => property.Value).ToList();
            var arrays = inner.FindAll(_rows.HoldsObjects);
            if ((arrays.Count > 0 ? arrays : inner.FindAll(other => json.KindOf(other) == JsonKind.Object)) is not [var only])
            {
                break;
            }

            value = only;
        }

        return value;
    }

    /// <summary>Objects without an id whose members name their own parents are only groups, like the verticals in Shopify's file.</summary>
    private List<int> Ungroup(List<int> items)
    {
        if (items.Exists(item => Property(item, [.. HeaderWords.Id, .. HeaderWords.Parent, .. HeaderWords.Children]) >= 0))
        {
            return items;
        }

        var lists = items.SelectMany(json.Properties).Select(property => property.Value).Where(_rows.HoldsObjects);
        var members = lists.SelectMany(json.Items).ToList();
        return members.Count > 0 && members.TrueForAll(member => Property(member, "parentid") >= 0) ? members : items;
    }

    private Sheet ReadGraph(int nodes, int edges)
    {
        _rows.Add(json.KindOf(nodes) == JsonKind.Object ? Keyed(nodes) : json.Items(nodes).Select(item => (item, default(Cell))));
        var sheet = _rows.ToSheet(statesTree: true);
        var handle =
            sheet.HandleColumn >= 0 ? sheet.HandleColumn
            : sheet.Roles.Id >= 0 ? sheet.Roles.Id
            : sheet.Roles.Name;
        var byHandle = Index(sheet, handle);
        foreach (var edge in json.Items(edges))
        {
            int from = Property(edge, "from", "source", "parent"),
                to = Property(edge, "to", "target", "child");
            if (from < 0 || to < 0 || !json.IsScalar(from) || !json.IsScalar(to))
            {
                context.Report(
                    Fault.Orphan,
                    json.CellOf(edge),
                    () =>
                        $"The edge on {context.Line(json.CellOf(edge))} links nothing. "
                        + "Give it a \"from\" and a \"to\", each with a node's id."
                );
            }
            else if (FindRow(byHandle, json.CellOf(to), "An edge") is >= 0 and var row)
            {
                sheet.References!.Add(new Reference(row, json.CellOf(from), IsSingle: true));
            }
        }

        return sheet with
        {
            HandleColumn = handle,
        };
    }

    private Sheet ReadKeyed(int items, int topLevel)
    {
        var tops = topLevel < 0 ? [] : json.Items(topLevel).Where(json.IsScalar).Select(json.CellOf).ToList();
        var ranks = new CellIndex(_text, tops.Count);
        for (var rank = 0; rank < tops.Count; rank++)
        {
            ranks.GetOrAdd(tops[rank], rank);
        }

        _rows.Add(Keyed(items).OrderBy(item => (uint)ranks.Find(_text[item.Key])));
        var sheet = _rows.ToSheet(statesTree: true);
        var byKey = Index(sheet, sheet.HandleColumn);
        tops.ForEach(top => FindRow(byKey, top, "topLevel"));
        var placed = sheet
            .References!.Select(reference => reference.IsChild ? byKey.Find(_text[reference.Target]) : reference.Entry)
            .ToHashSet();
        foreach (var row in sheet.Rows.Where(row => topLevel >= 0 && sheet.NestedIn![row] < 0))
        {
            var key = sheet.Table[row, sheet.HandleColumn];
            var isTop = ranks.Find(_text[key]) >= 0;
            if (isTop == placed.Contains(row) && byKey.Find(_text[key]) == row)
            {
                context.Report(
                    isTop ? Fault.ColumnsDisagree : Fault.Orphan,
                    key,
                    () =>
                        isTop
                            ? $"The item {context.Quoted(key)} is in topLevel and is also a child, which it is taken to be. "
                                + "Remove it from one of the two."
                            : $"The item {context.Quoted(key)} has no parent: "
                                + "it is neither in topLevel nor among any item's children. Add it to one of them."
                );
            }
        }

        return sheet;
    }

    private IEnumerable<(int Value, Cell Key)> Keyed(int items) =>
        json.Properties(items).Select(property => (property.Value, property.Name));

    private CellIndex Index(Sheet sheet, int column)
    {
        var index = new CellIndex(_text, sheet.Rows.Length);
        Array.ForEach(sheet.Rows, row => index.GetOrAdd(sheet.Table[row, column], row));
        return index;
    }

    private int FindRow(CellIndex index, Cell key, string referrer)
    {
        var row = index.Find(_text[key]);
        if (row < 0)
        {
            context.Report(
                Fault.Orphan,
                key,
                () => $"{referrer} names {context.Quoted(key)}, but there is no such node. Add it, or correct the id."
            );
        }

        return row;
    }

    private int Property(int value, params string[] keys) =>
        json.Properties(value)
            .Where(property => keys.Contains(_rows.KeyOf(property.Name)))
            .Select(property => property.Value)
            .DefaultIfEmpty(-1)
            .First();
}
