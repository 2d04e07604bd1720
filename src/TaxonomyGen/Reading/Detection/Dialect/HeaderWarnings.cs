using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Dialect;

/// <summary>Warns if a row that was taken for the header or for a title could be data.</summary>
internal static class HeaderWarnings
{
    public static void Warn(ReadContext context, Table table, TableHeader header)
    {
        var isPinned = context.Options.Header is not null || new RoleFinder(context, header.Names).Given().Recognised > 0;
        if (isPinned || header.Row is not { } row || header.Stated.Recognised > 1)
        {
            return;
        }

        var pins = new OptionSet().WithColumns(header.Names, header.Stated.Roles);
        if (TitlesLookLikeData(context.Text, table, row))
        {
            context.Report(Fault.Guessed, table[row, 0], () =>
                $"This row is taken for the header, and the {row} rows above it for titles. If they are data, put a header above them. "
                + $"If not, set: {context.OptionText(pins)}"
            );
        }
        else if (CouldBeTopCode(context.Text, table, header))
        {
            context.Report(Fault.Guessed, table[row, 0], () =>
                "This row is taken for the header, but its code starts the next row's. "
                + $"If it is a node, set {context.OptionText(nameof(TaxonomyOptions.Header), "false")}. "
                + $"If not, set: {context.OptionText(pins)}"
            );
        }
    }

    /// <summary>
    /// Whether several "titles" fill as many cells as the header does, which suggests that they and the header are all data.
    /// </summary>
    private static bool TitlesLookLikeData(TextStore text, Table table, int row) =>
        Enumerable
            .Range(0, row)
            .Count(title => table.Filled(title) >= table.Filled(row) && text[table[title, 0]] is not ['#', ..]) > 1;

    private static bool CouldBeTopCode(TextStore text, Table table, TableHeader header)
    {
        var hasUnknownWords = header.Stated is { Layout: TaxonomyLayout.Codes, Recognised: 0, IsComplete: true };
        if (!hasUnknownWords || header.Stated.Roles.Id is not { } codes || header.FirstDataRow >= table.Count)
        {
            return false;
        }

        return text[table[header.FirstDataRow, codes]].StartsWith(header.Names[codes]);
    }
}
