using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.Reading.Detection.Content;

/// <summary>A table whose rows and headers are known, and perhaps not yet their meaning.</summary>
/// <param name="Table">All rows.</param>
/// <param name="Rows">Those that hold data.</param>
/// <param name="Headers">The name of each column.</param>
/// <param name="Guess">The roles that the options and the headers give.</param>
/// <param name="Pins">The options for what is known already, such as the delimiter.</param>
/// <param name="At">Where what is said of the whole table is reported.</param>
internal sealed record Draft(Table Table, int[] Rows, IReadOnlyList<string> Headers, StatedRoles Guess, Pins Pins, Cell At);
