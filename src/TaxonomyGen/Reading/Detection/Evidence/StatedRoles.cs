using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Evidence;

/// <summary>The layout and the roles that a row of headers suggests. They may be incomplete.</summary>
internal sealed record StatedRoles(TaxonomyLayout? Layout, ColumnRoles Roles)
{
    /// <summary>How many roles were found by the text of a header, which is the evidence that the row is one.</summary>
    public int Recognised { get; init; }

    /// <summary>Says which option names a column that is not there.</summary>
    public string? MissingColumn { get; init; }

    /// <summary>What the cells have settled, where the headers and the options did not.</summary>
    public Proposal? ByContent { get; init; }

    public bool IsComplete =>
        MissingColumn is null
        && Layout switch
        {
            TaxonomyLayout.Path => Roles.Path is not null,
            TaxonomyLayout.Adjacency => Roles.Name is not null && Roles.HasLinks,
            TaxonomyLayout.Outline when Roles.Depth is not null => Roles.Name is not null,
            TaxonomyLayout.Levels or TaxonomyLayout.Outline => Roles.Levels.Length > 0,
            TaxonomyLayout.Codes => (Roles.Path ?? Roles.Id) is not null && Roles.Name is not null,
            _ => false,
        };

    /// <summary>Says why the roles are incomplete, and which option would settle them.</summary>
    public string Advice(IEnumerable<string> headers)
    {
        var columns = Quote.List(headers.Where(header => header.Length > 0));
        return MissingColumn
            ?? Layout switch
            {
                TaxonomyLayout.Path => $"None of the columns {columns} holds paths. Name one with PathColumn.",
                TaxonomyLayout.Adjacency when !Roles.HasLinks =>
                    $"None of the columns {columns} names a parent. Name one with ParentColumn or ChildrenColumn.",
                _ when Layout is TaxonomyLayout.Adjacency or TaxonomyLayout.Codes || Roles.Depth is not null =>
                    $"None of the columns {columns} holds the nodes' names. Name one with NameColumn.",
                TaxonomyLayout.Levels or TaxonomyLayout.Outline =>
                    $"None of the columns {columns} is a level. Name them with LevelColumns.",
                _ => $"The columns {columns} do not state a tree. "
                    + "Name the ones that do with PathColumn (for a flat list too), ParentColumn or LevelColumns; "
                    + "or set Layout=\"codes\" if the parent follows from the code, or Layout=\"outline\".",
            };
    }
}
