using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Content;

/// <summary>A column's values are other values of it, with a separator and a name behind them.</summary>
internal static class PathDetector
{
    private static readonly string[] Separators = [">", "|", "::", "»", "›", "→", "\\", "/", ".", ":", " - "];

    public static IEnumerable<Proposal> Propose(TableSample table)
    {
        // Paths of codes beside a column of names are codes, which then are the keys too.
        var columns = table.Columns.Where(column => column.IsUnique && (column.HoldsWords || table.FindName(column) is null));
        return columns.SelectMany(column => Separators.Select(separator => Try(table, column, separator))).OfType<Proposal>();
    }

    private static Proposal? Try(TableSample table, ColumnProfile paths, string separator)
    {
        var nested = Array.FindAll(paths.Values, path => path.LastIndexOf(separator, StringComparison.Ordinal) > 0);
        if (Share.IsFew(nested.Length, paths.Filled))
        {
            return null;
        }

        // This spelling is a path wherever it stands, and the ancestors that it lacks are faults.
        var isUnmistakable = separator == ">" && Share.IsMost(nested.Count(path => path.Contains(" > ")), paths.Filled);
        var links = isUnmistakable ? nested.Length : nested.Count(path => paths.RowOf(ParentOf(path)) is not null);
        var name = table.ColumnAt(table.Given.Name ?? table.Headers.Find(table.Given, "name"));
        var roles = new ColumnRoles
        {
            Path = paths.Index,
            Id = table.FindId(paths),
            Name = name == paths ? null : name?.Index,
        };
        var pins = table
            .PinsFor(roles)
            .With(nameof(TaxonomyOptions.PathSeparator), isUnmistakable ? " > " : Pins.WordFor(separator));
        return new Proposal($"paths in {paths.Quoted}", pins)
        {
            Links = links,
            Faults = nested.Length - links,
            Hints = paths.HoldsSlugs ? 0 : 1,
        };

        string ParentOf(string path) => path[..path.LastIndexOf(separator, StringComparison.Ordinal)].Trim();
    }
}
