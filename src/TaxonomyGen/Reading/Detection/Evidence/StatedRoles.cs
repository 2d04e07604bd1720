using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>The layout and the roles that the options and a row of headers state. They may be incomplete.</summary>
internal sealed record StatedRoles(TaxonomyLayout? Layout, ColumnRoles Roles)
{
    /// <summary>The number of roles that were found by a header's text. The higher it is, the more surely the row is the header.</summary>
    public int Recognised { get; init; }

    /// <summary>The error message if an option names a column that the file does not have.</summary>
    public string? MissingColumn { get; init; }

    public bool IsComplete => MissingColumn is null && Roles.AreCompleteFor(Layout);
}
