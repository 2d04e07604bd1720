using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Layouts.Codes;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Content;

/// <summary>A column's codes extend one another, or are padded with zeros.</summary>
internal static class CodesDetector
{
    public static IEnumerable<Proposal> Propose(TableSample table) =>
        table
            .Columns.Where(column => column is { HoldsCodes: true, IsUnique: true, IsSerial: false })
            .Select(column => Try(table, column))
            .OfType<Proposal>();

    private static Proposal? Try(TableSample table, ColumnProfile codes)
    {
        if (table.FindName(codes) is not { } name)
        {
            return null;
        }

        Cell[] cells = [.. table.AllRows.Select(row => table.Table[row, codes.Index]).Where(CodeScheme.IsUsable)];
        var text = table.Context.Text;
        if (KeyRespelling.AreRespelledCodes(text, cells))
        {
            cells = Array.ConvertAll(cells, code => text.Add(NumberText.WholeDigits(text[code]), code));
        }

        var scheme = CodeScheme.Find(table.Context, cells);
        var links = 0;
        var orphans = 0;
        for (var code = 0; code < cells.Length; code++)
        {
            var ancestor = scheme.NearestAncestor(code, out var missing);
            if (!missing.IsEmpty)
            {
                orphans++;
            }
            else if (ancestor is not null)
            {
                links++;
            }
        }

        // A few ids start with another id by chance, and in a dense run of numbers most have a "parent" that ends in zero.
        var hasRoot = links + orphans < cells.Length;
        if (Share.IsFew(links, cells.Length) || !hasRoot)
        {
            return null;
        }

        // Only a header makes another column the keys. One that just counts the rows changes with every release.
        var id = table.ColumnAt(table.Given.Id ?? table.Headers.FindId(table.Given))?.Index ?? codes.Index;
        var roles = new ColumnRoles
        {
            Id = id,
            Path = id == codes.Index ? null : codes.Index,
            Name = name.Index,
        };
        var pins = table.PinsFor(roles).With(nameof(TaxonomyOptions.Layout), TaxonomyLayout.Codes);
        if (table.Context.Options.CodeWidths.Count == 0)
        {
            pins = pins.With(nameof(TaxonomyOptions.CodeWidths), string.Join(",", scheme.Widths));
        }

        return new Proposal($"codes in {codes.Quoted} that extend their parents' codes", pins)
        {
            Links = links,
            Faults = orphans,
            Scheme = scheme,
            Hints = id == codes.Index ? 1 : 0,
        };
    }
}
