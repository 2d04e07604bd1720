using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Generator.Pipeline;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>Writes all that one column gets: a member in each class, a method, and its enum if it has one.</summary>
internal sealed class ColumnEmitter
{
    private const string DateOnly = "global::System.DateOnly";
    private const string DateTime = "global::System.DateTime";

    private readonly CodeWriter _code;
    private readonly Tree _tree;
    private readonly ColumnConstant _names;
    private readonly CodeTarget _target;
    private readonly TypeNames _types;
    private readonly TaxonomyColumn _column;
    private readonly Dictionary<int, string> _members;
    private readonly CodeOptions? _referenced;
    private readonly string _type;

    public ColumnEmitter(CodeWriter code, TaxonomyModel model, ColumnConstant names, CodeTarget target)
    {
        _code = code;
        _tree = model.Tree;
        _names = names;
        _target = target;
        _types = new TypeNames(model.Options);
        _column = _tree.Columns[names.Position];
        _members = NameMembers(_column.Format.Type);
        model.Targets?.TryGetValue(_column.Position, out _referenced);
        _type = _column.Kind switch
        {
            ColumnKind.Date => target.HasDateOnly ? DateOnly : DateTime,
            ColumnKind.List => "global::System.Collections.Generic.IReadOnlyList<string>",
            ColumnKind.Enum => _types.Global(names.EnumName!),
            ColumnKind.Reference => _referenced is null ? "string" : new TypeNames(_referenced).Id,
            _ => _column.Format.Type.Spelling,
        };
    }

    /// <summary>A member cannot be more visible than its type.</summary>
    private string Visibility => _referenced?.IsPublic == false ? "internal" : "public";

    private string Header => $"<c>{CodeWriter.Xml(_column.Name)}</c>";

    /// <summary>Writes a node's value, if it has one. C# has no constant date or list, so those are properties.</summary>
    public void EmitConstant(int node)
    {
        if (_tree.ValueForCode(node, _column) is not { } value)
        {
            return;
        }

        if (_column.Kind is ColumnKind.Date or ColumnKind.List)
        {
            _code.ExcludeFromCoverage();
            _code.Line($"public static {_type} {_names.Name} => {Literal(value)};");
        }
        else
        {
            _code.Line($"{Visibility} const {_type} {_names.Name} = {Literal(value)};");
        }
    }

    public void EmitMethod()
    {
        var hasGaps = _tree.Nodes.Any(node => _tree.ValueForCode(node, _column) is null);
        var canSayNullable = _target.HasNullable || _type != "string";
        var type = hasGaps && canSayNullable ? _type + "?" : _type;
        var notNull = _target.HasNullable && !hasGaps ? "!" : "";
        var value = $"{TypeNames.Entry}.Value({ExtensionsEmitter.TaxonomyField}[id], {_names.Position}){notNull}";
        var inherited = _column.Format.IsInherited ? ", which it may inherit" : "";
        var orNull = hasGaps ? ", or null if it has none" : "";
        _code.Gap();
        _code.Summary($"The node's value in the column {Header}{inherited}{orNull}.");
        _code.Line($"{Visibility} static {type} {_names.Name}(this {_types.Id} id) => {Convert(value, type, hasGaps)};");
    }

    public void EmitEnum()
    {
        if (_names.EnumName is null)
        {
            return;
        }

        _code.Gap();
        _code.Summary($"The values of the column {Header}.");
        _code.MarkAsGenerated();
        _code.Open($"{_types.Visibility} enum {_names.EnumName}");
        foreach (var number in _members.Keys.OrderBy(number => number))
        {
            _code.Summary(CodeWriter.Xml(_column.Format.Type.Members[number - 1]));
            _code.Line($"{_members[number]} = {number},");
        }

        _code.Close();
    }

    /// <summary>The C# name of each number of an enum. Members that would share a name each get their number as a suffix.</summary>
    private static Dictionary<int, string> NameMembers(ColumnType type)
    {
        var numbers = type.Members.Select(type.NumberOf).OfType<int>().ToArray();
        var names = Array.ConvertAll(numbers, number => Identifiers.From(type.Members[number - 1]));
        IdSuffixes.Add(names, i => numbers[i]);
        return Enumerable.Range(0, numbers.Length).ToDictionary(i => numbers[i], i => names[i]);
    }

    private string Literal(object value) =>
        value switch
        {
            System.DateTime date => $"new {_type}({date.Year}, {date.Month}, {date.Day})",
            ListValue items => $"new string[] {{{string.Join(",", items.Select(item => " " + CodeWriter.Literal(item)))} }}",
            int number when _column.Kind == ColumnKind.Enum => $"{_type}.{_members[number]}",

            // Under Emit="Used" the other enum may have no member with this id.
            long id when _referenced is not null => $"({_type}){ValueText.Plain(id)}",
            _ => CodeWriter.Literal(value),
        };

    /// <summary>Turns the object that the library gives into the method's type.</summary>
    private string Convert(string value, string type, bool mayBeNull) =>
        (_column.Kind, mayBeNull) switch
        {
            (ColumnKind.Date, true) when _target.HasDateOnly =>
                $"{value} is {DateTime} day ? {DateOnly}.FromDateTime(day) : default({type})",
            (ColumnKind.Date, false) when _target.HasDateOnly => $"{DateOnly}.FromDateTime(({DateTime}){value})",
            (ColumnKind.Enum, true) => $"({type})(int?){value}",
            (ColumnKind.Reference, true) when _referenced is not null => $"({type})(long?){value}",
            _ => $"({type}){value}",
        };
}
