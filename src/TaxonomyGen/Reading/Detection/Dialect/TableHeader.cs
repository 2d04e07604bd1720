using TaxonomyGen.Reading.Detection.Evidence;

namespace TaxonomyGen.Reading.Detection.Dialect;

/// <summary>Where a table's data starts, and what its columns are.</summary>
/// <param name="Row">The row of the header, if there is one.</param>
/// <param name="FirstDataRow">The first row of data.</param>
/// <param name="Names">The name of each column.</param>
/// <param name="Stated">The roles that the options and those names give the columns.</param>
internal sealed record TableHeader(int? Row, int FirstDataRow, IReadOnlyList<string> Names, StatedRoles Stated);
