using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Sheets;

/// <summary>Which column has which role in stating the tree.</summary>
internal sealed record ColumnRoles
{
    public int? Id { get; init; }

    public int? Name { get; init; }

    public int? Path { get; init; }

    public int? Parent { get; init; }

    public int? Children { get; init; }

    /// <summary>The level columns, from the top down.</summary>
    public int[] Levels { get; init; } = [];

    /// <summary>The column of keys for each level, if the levels have any.</summary>
    public int[] LevelIds { get; init; } = [];

    /// <summary>The column that gives each row's level. It is that of the names if they are indented.</summary>
    public int? Depth { get; init; }

    /// <summary>The column that orders siblings. It is also one of values.</summary>
    public int? Order { get; init; }

    /// <summary>The number of roles that have a column.</summary>
    public int Count => new[] { Id, Name, Path, Parent, Children, Depth }.Count(column => column is not null) + Levels.Length;

    public bool HasLinks => Parent is not null || Children is not null;

    /// <summary>What the parent column's header says that it refers to: <c>code</c> for <c>parent_code</c>.</summary>
    public string ParentSubject(IReadOnlyList<string> headers) =>
        Parent is { } parent ? string.Concat(HeaderText.Words(headers[parent]).Where(word => word != "parent")) : "";

    /// <summary>Whether a layout has every column that it needs.</summary>
    public bool AreCompleteFor(TaxonomyLayout? layout) =>
        layout switch
        {
            TaxonomyLayout.Path => Path is not null,
            TaxonomyLayout.Adjacency => Name is not null && HasLinks,
            TaxonomyLayout.Outline when Depth is not null => Name is not null,
            TaxonomyLayout.Levels or TaxonomyLayout.Outline => Levels.Length > 0,
            TaxonomyLayout.Codes => (Path ?? Id) is not null && Name is not null,
            _ => false,
        };

    /// <summary>Whether a column has no role.</summary>
    public bool IsFree(int column)
    {
        var hasOwnRole =
            column == Id || column == Name || column == Path || column == Parent || column == Children || column == Depth;
        return !hasOwnRole && !Levels.Contains(column) && !LevelIds.Contains(column);
    }
}
