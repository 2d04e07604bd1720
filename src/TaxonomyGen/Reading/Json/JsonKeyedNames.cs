using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Json;

/// <summary>JSON without a record for each node: <c>{"Tools": {"Saws": ["Jigsaw"]}}</c>, <c>{"01": "Tools"}</c> or <c>["Tools"]</c>.</summary>
internal sealed class JsonKeyedNames(ReadContext context, JsonValues json)
{
    private readonly Table _table = new();
    private readonly List<int?> _nestedIn = [];

    /// <summary>Returns null for JSON of any other shape.</summary>
    public Sheet? Read(int root)
    {
        var members = json.Properties(root).ToList();
        if (members.Count > 1 && members.TrueForAll(IsCodeWithName))
        {
            return ReadPairs(members);
        }

        if (json.IsArray(root) && json.Items(root).Any() && json.Items(root).All(json.IsScalar))
        {
            return ReadPaths(root);
        }

        var optionsNameProperties = context.Options.NameColumn is not null || context.Options.ChildrenColumn is not null;
        var hasKeys = members.Count > 0 || json.Items(root).Any(item => json.Properties(item).Any());
        if (!hasKeys || optionsNameProperties || !TryAdd(root, parent: null))
        {
            return null;
        }

        return Sheet.Of(_table, ["name"], TaxonomyLayout.Adjacency, new ColumnRoles { Name = 0 }) with
        {
            SourceLayout = TaxonomyLayout.Json,
            HasOwnColumns = false,
            Guess = context.Options.Layout is null ? "JSON whose keys are the names" : null,
            NestedIn = _nestedIn,
            References = [],
        };
    }

    private bool IsCodeWithName(JsonMember member) =>
        json.KindOf(member.Value) == JsonKind.String && CellKinds.IsCode(context.Text.String(member.Name));

    private Sheet ReadPaths(int array)
    {
        foreach (var item in json.Items(array))
        {
            _table.Add(json.CellOf(item));
            _table.EndRow();
        }

        var sheet = Sheet.Of(_table, ["path"], TaxonomyLayout.Path, new ColumnRoles { Path = 0 });
        return sheet with { SourceLayout = TaxonomyLayout.Json, HasOwnColumns = false };
    }

    private Sheet ReadPairs(List<JsonMember> members)
    {
        foreach (var member in members)
        {
            _table.Add(member.Name);
            _table.Add(json.CellOf(member.Value));
            _table.EndRow();
        }

        string[] headers = ["key", "value"];
        var stated = new RoleFinder(context, headers).Find();
        return stated.MissingColumn is { } missing
            ? throw new ReadFailedException(Fault.NotRecognised, json.CellOf(0), missing)
            : Sheet.Of(_table, headers, stated.Layout, stated.Roles) with { SourceLayout = TaxonomyLayout.Json, TextColumns = [0] };
    }

    /// <summary>
    /// Adds the names inside a value. Returns false if a property has a plain value, because its object is then a record.
    /// </summary>
    private bool TryAdd(int value, int? parent)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        return json.KindOf(value) switch
        {
            JsonKind.Null => true,
            JsonKind.Array => json.Items(value).All(item => TryAddItem(item, parent)),
            JsonKind.Object => json.Properties(value).All(member => TryAdd(member.Value, Add(member.Name, parent))),
            _ => false,
        };
    }

    private bool TryAddItem(int item, int? parent)
    {
        if (json.KindOf(item) != JsonKind.String)
        {
            return json.IsObject(item) && TryAdd(item, parent);
        }

        Add(json.CellOf(item), parent);
        return true;
    }

    private int Add(Cell name, int? parent)
    {
        _table.Add(name);
        _table.EndRow();
        _nestedIn.Add(parent);
        return _table.Count - 1;
    }
}
