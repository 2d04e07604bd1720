namespace TaxonomyGen.Layouts;

/// <summary>Flattens the objects that are nodes into a table, with a column for each property.</summary>
internal sealed class JsonRows(ReadContext context, JsonValues json)
{
    private const int MaxCells = 32_000_000;
    private static readonly string[] NestingWords = [.. HeaderWords.Children, "items", "nodes", "categories", "terms"];

    private readonly TextStore _text = context.Text;
    private readonly List<(int Value, Cell Key, int NestedIn)> _nodes = [];
    private readonly List<Reference> _children = [];

    // Property names repeat in every object, so each spelling is turned into a header key once.
    private readonly CellIndex _spellings = new(context.Text, 16);
    private readonly List<string> _keys = [];

    private readonly Dictionary<string, int> _columns = [];
    private readonly List<string> _headers = [];
    private readonly List<Cell> _headerCells = [];
    private readonly HashSet<int> _textColumns = [];
    private Func<(Cell Name, int Value), bool> _nests = _ => false;
    private bool _mentionsChildren;

    public string KeyOf(Cell name)
    {
        var index = _spellings.GetOrAdd(name, _keys.Count);
        if (index == _keys.Count)
        {
            _keys.Add(HeaderText.Key(_text.String(name)));
        }

        return _keys[index];
    }

    public bool HasName(int value) =>
        json.Properties(value)
            .Any(property =>
                context.Options.NameColumn is { } name
                    ? KeyOf(property.Name) == HeaderText.Key(name)
                    : HeaderWords.Name.Contains(KeyOf(property.Name)) && json.KindOf(property.Value) != JsonKind.Array
            );

    public bool HoldsObjects(int value) =>
        json.KindOf(value) == JsonKind.Array && json.Items(value).Take(1).Any(item => json.KindOf(item) == JsonKind.Object);

    /// <summary>Adds nodes, and those nested in them, in document order.</summary>
    public void Add(IEnumerable<(int Value, Cell Key)> items)
    {
        var tops = items.ToList();
        _nests = NestingRule(tops.SelectMany(top => json.Properties(top.Value)));
        var pending = new Stack<(int Value, Cell Key, int NestedIn)>(tops.Select(top => (top.Value, top.Key, -1)).Reverse());
        while (pending.Count > 0)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var node = pending.Pop();
            var row =
                _nodes.Count < Limits.Nodes
                    ? _nodes.Count
                    : throw new RefusedException(Limits.TooMany("nodes", Limits.Nodes, json.CellOf(node.Value)));
            _nodes.Add(node);
            var lists = json.Properties(node.Value).Where(_nests).ToList();
            var children = lists.SelectMany(list => json.Items(list.Value)).ToList();
            _mentionsChildren |= lists.Count > 0;
            _children.AddRange(
                children
                    .Where(json.IsScalar)
                    .Select(child => new Reference(row, json.CellOf(child), IsChild: true, IsSingle: true))
            );
            foreach (var child in children.Where(child => !json.IsScalar(child)).Reverse())
            {
                pending.Push((child, default, row));
            }
        }
    }

    /// <param name="statesTree">Whether the document's shape gives the links, so that no column has to.</param>
    public Sheet ToSheet(bool statesTree)
    {
        var keyed = _nodes.Exists(node => !node.Key.IsEmpty);
        _nodes.ForEach(node => Flatten(node.Value, (_, _) => { }));
        var keyColumn = keyed ? _headers.Count : -1;
        string[] headers = [.. _headers, .. keyed ? [""] : Array.Empty<string>()];
        if ((long)_nodes.Count * headers.Length > MaxCells)
        {
            throw new RefusedException(Limits.TooMany("cells, counting every property for every node", MaxCells, default));
        }

        statesTree |= _mentionsChildren;
        var roles = new ColumnRoles(headers, context.Options, statesTree);
        roles.Id = roles.Id < 0 ? keyColumn : roles.Id;
        roles.Name = roles.Name < 0 && statesTree && roles.MissingColumn is null ? roles.Id : roles.Name;
        if (statesTree ? roles.Name < 0 || roles.MissingColumn is not null : !roles.IsComplete)
        {
            throw new RefusedException(
                Fault.NotRecognised,
                json.CellOf(0),
                roles.MissingColumn
                    ?? (
                        _headers.Count == 0
                            ? "The JSON holds no nodes. It should be an array of objects, such as [{\"name\": "
                                + "\"Birds\", \"children\": []}]."
                            : $"The properties {Quote.List(_headers)} do not state a tree. "
                                + "Name the ones that do with NameColumn, and with ChildrenColumn, ParentColumn or PathColumn."
                    )
            );
        }

        List<Reference> references = [.. _children];
        var table = new Table(_nodes.Count + 1, (_nodes.Count * headers.Length) + 1);
        foreach (var node in _nodes)
        {
            AddRow(table, node.Value, headers.Length, roles.Parent, references);
            if (keyed)
            {
                table[table.Count - 1][keyColumn] = node.Key;
            }
        }

        var linked =
            statesTree || (roles.Layout == TaxonomyLayout.Adjacency && references.Exists(reference => reference.IsSingle));
        return new Sheet(table, [.. Enumerable.Range(0, table.Count)], headers, roles)
        {
            Origin = TaxonomyLayout.Json,
            HeaderCells = [.. _headerCells],
            TextColumns = _textColumns,
            KeysAreText = _textColumns.Contains(roles.Id) || roles.Id == keyColumn,
            NestedIn = [.. _nodes.Select(node => node.NestedIn)],
            References = linked ? references : null,
            HandleColumn = keyColumn,
        };
    }

    private Func<(Cell Name, int Value), bool> NestingRule(IEnumerable<(Cell Name, int Value)> topProperties)
    {
        var keys = topProperties.Select(property => KeyOf(property.Name)).ToHashSet();
        if (context.Options.ChildrenColumn is { } given)
        {
            var key = HeaderText.Key(given);
            return keys.Contains(key)
                ? property => KeyOf(property.Name) == key
                : throw new RefusedException(
                    Fault.NotRecognised,
                    json.CellOf(0),
                    HeaderText.Missing("ChildrenColumn", given, [.. keys])
                );
        }

        // Where nodes name their parents, a list of children only repeats that, often as copies of the nodes.
        return context.Options.ParentColumn is not null || topProperties.Any(NamesParent) ? _ => false
            : keys.Overlaps(HeaderWords.Children)
                ? property =>
                    HeaderWords.Children.Contains(KeyOf(property.Name)) && json.KindOf(property.Value) != JsonKind.Literal
            : property =>
                HoldsObjects(property.Value)
                && (NestingWords.Contains(KeyOf(property.Name)) || HasName(json.Items(property.Value).First()));
    }

    private bool NamesParent((Cell Name, int Value) property) =>
        HeaderWords.Parent.Contains(KeyOf(property.Name))
        && json.Items(property.Value).Any(item => !ReferenceText.MeansNone(_text[json.CellOf(item)]));

    private void AddRow(Table table, int node, int width, int parentColumn, List<Reference> references)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var row = table.Count;
        for (var column = 0; column < width; column++)
        {
            table.Add(json.CellOf(node).Slice(0, 0));
        }

        table.EndRow();
        Flatten(
            node,
            (column, value) =>
            {
                var isList = json.KindOf(value) == JsonKind.Array;
                if (column == parentColumn)
                {
                    references.AddRange(
                        json.Items(value)
                            .Where(json.IsScalar)
                            .Select((item, rank) => new Reference(row, json.CellOf(item), IsSingle: isList, Rank: rank))
                    );
                }

                var cell = isList
                    ? _text.Add(
                        string.Join("|", json.Items(value).Where(json.IsScalar).Select(item => _text.String(json.CellOf(item)))),
                        json.CellOf(value)
                    )
                    : json.CellOf(value);
                if (!table[row, column].IsEmpty)
                {
                    context.Report(
                        Fault.DuplicateColumn,
                        cell,
                        () =>
                            $"The object on {context.Line(json.CellOf(node))} has the property {Quote.Of(_headers[column])} "
                            + "twice. Remove one of them."
                    );
                    return;
                }

                if (json.KindOf(value) != JsonKind.Literal && !cell.IsEmpty)
                {
                    _textColumns.Add(column);
                }

                table[row][column] = cell;
            }
        );
    }

    /// <summary>Visits a node's values. The properties of an inner object become columns such as <c>name_de</c>.</summary>
    private void Flatten(int node, Action<int, int> visit)
    {
        foreach (var (name, value) in json.Properties(node).Where(property => !_nests(property) && !HoldsObjects(property.Value)))
        {
            if (json.KindOf(value) != JsonKind.Object)
            {
                visit(ColumnFor(KeyOf(name), name, default), value);
            }

            foreach (var inner in json.Properties(value).Where(property => json.IsScalar(property.Value)))
            {
                visit(ColumnFor(KeyOf(name) + KeyOf(inner.Name), name, inner.Name), inner.Value);
            }
        }
    }

    private int ColumnFor(string key, Cell name, Cell inner)
    {
        if (_columns.TryAdd(key, _columns.Count))
        {
            _headers.Add(inner.IsEmpty ? _text.String(name) : $"{_text.String(name)}_{_text.String(inner)}");
            _headerCells.Add(
                _columns.Count <= Limits.Columns
                    ? name
                    : throw new RefusedException(Limits.TooMany("different properties", Limits.Columns, name))
            );
        }

        return _columns[key];
    }
}
