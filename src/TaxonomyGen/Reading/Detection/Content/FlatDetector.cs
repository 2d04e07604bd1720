using TaxonomyGen.Core.Paths;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Content;

/// <summary>Nothing states a parent, but the names are unique: a flat list.</summary>
internal static class FlatDetector
{
    public static IEnumerable<Proposal> Propose(TableSample table)
    {
        if (table.FindName() is not { } names)
        {
            yield break;
        }

        // With this separator, a slash or a dot in a name stays a part of it.
        var roles = new ColumnRoles { Path = names.Index, Id = table.FindId(names) };
        var pins = table.PinsFor(roles).With(nameof(TaxonomyOptions.PathSeparator), PathSyntax.Default.Spelling);
        yield return new Proposal($"a flat list of the names in {names.Quoted}", pins)
        {
            Links = names.Distinct,
            Faults = names.Filled - names.Distinct,
        };
    }
}
