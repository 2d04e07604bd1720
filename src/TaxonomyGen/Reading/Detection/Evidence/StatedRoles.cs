using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>The layout and the roles that the options and a row of headers state. They may be incomplete.</summary>
internal sealed record StatedRoles(TaxonomyLayout? Layout, ColumnRoles Roles)
{
    /// <summary>How many roles were found by the text of a header, which is the evidence that the row is one.</summary>
    public int Recognised { get; init; }

    /// <summary>Says which option names a column that is not there.</summary>
    public string? MissingColumn { get; init; }

    public bool IsComplete => MissingColumn is null && Roles.AreCompleteFor(Layout);
}
