using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Dialect;

/// <summary>Warns where rows that were left out as a header or as titles could be data.</summary>
internal static class HeaderDoubts
{
    public static void PointOut(ReadContext context, Table table, TableHeader heading)
    {
        var isPinned =
            context.Options.Header is not null
            || GivenRoles.Find(heading.Headers, context.Options, isLinked: false).Recognised > 0;
        if (isPinned || heading.HeaderRow is not { } header || heading.Guess.Recognised > 1)
        {
            return;
        }

        var pins = new Pins().With(heading.Headers, heading.Roles);
        if (TitlesLookLikeData(context.Text, table, header))
        {
            context.Report(Fault.Guessed, table[header, 0], () =>
                $"This row is taken for the header, and the {header} rows above it for titles. If they are data, put a header above them. "
                + $"If not, set: {context.Spell(pins)}"
            );
        }
        else if (CouldBeTopCode(context.Text, table, heading))
        {
            context.Report(Fault.Guessed, table[header, 0], () =>
                "This row is taken for the header, but its code starts the next row's. "
                + $"If it is a node, set {context.Spell(nameof(TaxonomyOptions.Header), "false")}. If not, set: {context.Spell(pins)}"
            );
        }
    }

    /// <summary>Several rows that are as full as the header below them may be data, and that header one of them.</summary>
    private static bool TitlesLookLikeData(TextStore text, Table table, int header) =>
        Enumerable
            .Range(0, header)
            .Count(row => table.Filled(row) >= table.Filled(header) && text[table[row, 0]] is not ['#', ..]) > 1;

    private static bool CouldBeTopCode(TextStore text, Table table, TableHeader heading)
    {
        var hasUnknownWords = heading.Guess is { Layout: TaxonomyLayout.Codes, Recognised: 0, ByContent: null };
        if (!hasUnknownWords || heading.Roles.Id is not { } codes || heading.FirstRow >= table.Count)
        {
            return false;
        }

        return text[table[heading.FirstRow, codes]].StartsWith(heading.Headers[codes]);
    }
}
