namespace TaxonomyGen.Layouts;

/// <summary>Where a table's data starts, and what its columns are.</summary>
/// <param name="HeaderRow">The row of the header, or -1.</param>
/// <param name="FirstRow">The first row of data.</param>
/// <param name="Headers">The name of each column.</param>
/// <param name="Roles">The parts that the columns play.</param>
internal sealed record Heading(int HeaderRow, int FirstRow, string[] Headers, ColumnRoles Roles)
{
    /// <summary>Why the layout cannot be told, where there is more to say than that.</summary>
    public string? Doubt { get; init; }
}
