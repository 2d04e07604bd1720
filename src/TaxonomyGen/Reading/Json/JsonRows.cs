using TaxonomyGen.Core;
using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Json;

/// <summary>Flattens the objects that are nodes into a sheet, with a column for each property.</summary>
internal sealed class JsonRows(ReadContext context, JsonValues json, JsonKeys keys, JsonNodes nodes)
{
    private const int MaxCells = 32_000_000;

    private readonly TextStore _text = context.Text;
    private readonly Dictionary<string, int> _columns = [];
    private readonly List<string> _headers = [];
    private readonly List<Cell> _headerCells = [];
    private readonly HashSet<int> _textColumns = [];
    private readonly HashSet<int> _arrayColumns = [];
    private readonly List<Reference> _references = [.. nodes.ListedChildren];

    /// <param name="hasLinksApart">Whether the links are listed apart from the nodes, as edges are.</param>
    public Sheet ToSheet(bool hasLinksApart)
    {
        var (headers, keyColumn) = FindColumns();
        var isLinked = hasLinksApart || nodes.MentionsChildren;
        var (layout, roles) = FindRoles(headers, keyColumn, isLinked);

        var table = new Table(nodes.All.Count + 1, (nodes.All.Count * headers.Length) + 1);
        foreach (var node in nodes.All)
        {
            AddRow(table, node.Value, headers.Length, roles.Parent);
            if (keyColumn is { } column)
            {
                table[table.Count - 1][column] = node.Key;
                _textColumns.Add(column);
            }
        }

        var hasNamesOfLevels = isLinked && TakeNamesOfLevels(table, headers, roles.Name!.Value);
        var hasLists = roles.AreCompleteFor(TaxonomyLayout.Adjacency) && _references.Exists(reference => reference.IsSingle);
        return Sheet.Of(table, headers, layout, roles) with
        {
            SourceLayout = TaxonomyLayout.Json,
            HeaderCells = _headerCells,
            TextColumns = _textColumns,
            ArrayColumns = _arrayColumns,
            NestedIn = [.. nodes.All.Select(node => node.NestedIn)],
            References = isLinked || (hasLists && layout == TaxonomyLayout.Adjacency) ? _references : null,
            HandleColumn = keyColumn,
            HasNamesOfLevels = hasNamesOfLevels && context.Options.NameColumn is null,
        };
    }

    /// <summary>Finds the columns. If the nodes are the properties of an object, an unnamed last column holds the property names.</summary>
    private (string[] Headers, int? KeyColumn) FindColumns()
    {
        // Values() adds a column for each new property as a side effect.
        foreach (var node in nodes.All)
        {
            Values(node.Value);
        }

        var isKeyed = nodes.All.Any(node => !node.Key.IsEmpty);
        string[] headers = isKeyed ? [.. _headers, ""] : [.. _headers];
        if ((long)nodes.All.Count * headers.Length > MaxCells)
        {
            throw new ReadFailedException(PendingDiagnostic.TooMany("cells, counting every property for every node", MaxCells, default));
        }

        return (headers, isKeyed ? _headers.Count : null);
    }

    private StatedRoles FindRoles(string[] headers, int? keyColumn, bool isLinked)
    {
        var stated = new RoleFinder(context, headers, isLinked).Find();
        var id = stated.Roles.Id ?? keyColumn;
        var name = stated.Roles.Name ?? (isLinked ? id : null);
        var problem = stated.MissingColumn;
        if (_headers.Count == 0 && name is null)
        {
            problem ??= "The JSON holds no nodes. It should be an array of objects, such as [{\"name\": \"Birds\", \"children\": []}].";
        }
        else if (isLinked && name is null)
        {
            problem ??= $"None of the properties {Quote.List(_headers)} holds the nodes' names. "
                + $"Name it with {context.OptionText("NameColumn")}.";
        }

        return problem is null
            ? stated with { Roles = stated.Roles with { Id = id, Name = name } }
            : throw new ReadFailedException(Fault.NotRecognised, json.CellOf(0), problem);
    }

    /// <summary>Fills in missing names from properties such as <c>countryName</c> and <c>cityName</c>. Returns whether it did.</summary>
    private static bool TakeNamesOfLevels(Table table, string[] headers, int name)
    {
        var others = Enumerable
            .Range(0, headers.Length)
            .Where(column => column != name && IsNameOfLevel(headers[column]))
            .ToList();
        var withOthers = others.Count == 0 ? [] : table.Rows.Where(row => FilledIn(row).Any()).ToList();

        // If a node has the usual name as well, such a property is only a value.
        if (withOthers.Count == 0 || withOthers.Exists(row => !table[row, name].IsEmpty))
        {
            return false;
        }

        foreach (var row in withOthers)
        {
            table[row][name] = table[row, FilledIn(row).OnlyOrNull() ?? name];
        }

        return true;

        static bool IsNameOfLevel(string header) => HeaderText.Words(header) is [not "parent", "name" or "title"];

        IEnumerable<int> FilledIn(int row) => others.Where(column => !table[row, column].IsEmpty);
    }

    private void AddRow(Table table, int node, int width, int? parentColumn)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var row = table.Count;
        for (var column = 0; column < width; column++)
        {
            table.Add(json.CellOf(node).Slice(0, 0));
        }

        table.EndRow();
        foreach (var (column, value) in Values(node))
        {
            if (column == parentColumn)
            {
                AddParents(row, value);
            }

            var cell = CellOf(value);
            if (!table[row, column].IsEmpty)
            {
                ReportRepeated(node, column, cell);
                continue;
            }

            if (json.KindOf(value) != JsonKind.Literal && !cell.IsEmpty)
            {
                _textColumns.Add(column);
            }

            if (json.IsArray(value))
            {
                _arrayColumns.Add(column);
            }

            table[row][column] = cell;
        }
    }

    private void AddParents(int row, int value)
    {
        var parents = json.Items(value).Where(json.IsScalar).Select(json.CellOf);
        _references.AddRange(
            parents.Select((parent, rank) => new Reference(row, parent, IsSingle: json.IsArray(value), Rank: rank))
        );
    }

    /// <summary>A scalar's own text, or the items of an array joined by pipes.</summary>
    private Cell CellOf(int value)
    {
        if (!json.IsArray(value))
        {
            return json.CellOf(value);
        }

        var items = json.Items(value).Where(json.IsScalar).Select(item => _text.String(json.CellOf(item)));
        return _text.Add(string.Join("|", items), json.CellOf(value));
    }

    /// <summary>A node's values, with a new column for each that has none. An inner object gives columns such as <c>name_de</c>.</summary>
    private List<(int Column, int Value)> Values(int node)
    {
        List<(int Column, int Value)> values = [];
        foreach (var property in json.Properties(node).Where(one => !nodes.HoldsChildren(one) && !json.HoldsObjects(one.Value)))
        {
            if (!json.IsObject(property.Value))
            {
                values.Add((ColumnFor(keys.Of(property), property.Name, default), property.Value));
            }

            foreach (var inner in json.Properties(property.Value))
            {
                // A parent may be given as an object, and then its id says which it is.
                var value = HeaderWords.Parent.Contains(keys.Of(inner))
                    ? keys.Find(inner.Value, HeaderWords.Id) ?? inner.Value
                    : inner.Value;
                if (json.IsScalar(value))
                {
                    values.Add((ColumnFor(keys.Of(property) + keys.Of(inner), property.Name, inner.Name), value));
                }
            }
        }

        return values;
    }

    private int ColumnFor(string key, Cell name, Cell inner)
    {
        if (_columns.TryAdd(key, _columns.Count))
        {
            if (_columns.Count > Limits.Columns)
            {
                throw new ReadFailedException(PendingDiagnostic.TooMany("different properties", Limits.Columns, name));
            }

            _headers.Add(inner.IsEmpty ? _text.String(name) : $"{_text.String(name)}_{_text.String(inner)}");
            _headerCells.Add(name);
        }

        return _columns[key];
    }

    private void ReportRepeated(int node, int column, Cell at) =>
        context.Report(Fault.DuplicateColumn, at, () =>
            $"The object on {context.Line(json.CellOf(node))} has the property {Quote.Of(_headers[column])} twice. Remove one of them."
        );
}
