using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Api.Building;

/// <summary>A builder's column of values.</summary>
/// <param name="Name">Its header.</param>
/// <param name="Format">The format that the column had in the original tree, or null for a new column.</param>
internal sealed record EditableColumn(string Name, ColumnFormat? Format)
{
    /// <summary>Whether it has been given text, which stays text even if it looks like a number.</summary>
    public bool IsText { get; set; }

    /// <summary>The format of a new column, if its first value has a type that could not be inferred from its text.</summary>
    public static ColumnFormat? FormatFor(object? value) =>
        value switch
        {
#if NET
            DateOnly => new ColumnFormat(ColumnType.Date),
#endif
            IEnumerable<string> => new ColumnFormat(ColumnType.List),
            _ => null,
        };

    public string? ToCell(object? value) =>
        value switch
        {
            ListValue list => list.ToString(),
            IEnumerable<string> items => ListText.Join([.. items]),
            Enum id when Format?.Type.Kind == ColumnKind.Reference => id.ToString("D"),
            Enum member => Format?.Type.MemberCalled(member.ToString()) ?? member.ToString(),
            _ => ValueText.Plain(value),
        };
}

/// <summary>The columns of a builder, in their order.</summary>
internal sealed class EditableColumns
{
    private readonly List<EditableColumn> _columns = [];
    private readonly Dictionary<string, EditableColumn> _byKey = [];

    public IEnumerable<string> Names => _columns.Select(column => column.Name);

    public EditableColumn? Find(string name) => _byKey.TryGetValue(HeaderText.Key(name), out var column) ? column : null;

    public EditableColumn Add(string name, ColumnFormat? format)
    {
        var column = new EditableColumn(name, format);
        _columns.Add(column);
        _byKey.TryAdd(HeaderText.Key(name), column);
        return column;
    }

    /// <summary>Adds these columns' formats to a sheet whose first columns they are.</summary>
    public Sheet Describe(Sheet sheet)
    {
        var indexes = Enumerable.Range(0, _columns.Count);
        return sheet with
        {
            TextColumns = [.. indexes.Where(i => _columns[i].IsText)],
            Formats = indexes.Where(i => _columns[i].Format is not null).ToDictionary(i => i, i => _columns[i].Format!),
        };
    }
}
