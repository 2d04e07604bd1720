using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Dialect;

/// <summary>Where a table's data starts, and what its columns are.</summary>
/// <param name="HeaderRow">The row of the header, if there is one.</param>
/// <param name="FirstRow">The first row of data.</param>
/// <param name="Headers">The name of each column.</param>
/// <param name="Guess">The roles that the columns have.</param>
internal sealed record TableHeader(int? HeaderRow, int FirstRow, IReadOnlyList<string> Headers, StatedRoles Guess)
{
    public ColumnRoles Roles => Guess.Roles;
}
