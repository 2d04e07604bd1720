using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Layouts.Codes;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>Proposes codes that extend one another, are padded with zeros, or stand in tree order.</summary>
internal sealed class CodesCandidates() : LayoutCandidates(TaxonomyLayout.Codes)
{
    public override IEnumerable<Candidate> Propose(TableSample table)
    {
        foreach (var codes in table.Columns.Where(column => column.HoldsCodes && column.IsUnique))
        {
            var areSeparated = Fraction.IsMost(codes.Values.Count(code => CodeText.HasSeparator(code)), codes.Filled);
            if (table.FindName(codes) is not { } name || name == codes || (!areSeparated && table.IsSerial(codes)))
            {
                continue;
            }

            // Another column gives the keys only if its header says so. A column that just counts the rows changes with every release.
            var id = table.ColumnAt(table.Given.Id ?? table.Headers.FindId(table.Given))?.Index ?? codes.Index;
            var roles = new ColumnRoles { Id = id, Path = id == codes.Index ? null : codes.Index, Name = name.Index };

            // Plain ids can look like codes by chance: 12 starts with 1, and 21 could be a child of 20.
            yield return new Candidate(Layout, roles) { MayFitByChance = !areSeparated || codes.HoldsMeasures };
            if (table.Context.Options is { CodesInTreeOrder: null, CodeWidths: [] } && AreInTreeOrder(table, codes.Index))
            {
                yield return new Candidate(Layout, roles).With(nameof(TaxonomyOptions.CodesInTreeOrder), "true");
            }
        }
    }

    public override int[] TrialRows(TableSample table, Sheet sheet) =>
        AreInTreeOrder(table, CodesReader.ColumnOf(sheet)) ? table.FirstRows : table.LowestRows(CodesReader.ColumnOf(sheet));

    private static bool AreInTreeOrder(TableSample table, int column) =>
        new OrderedCodes(table.Context.Text, table.FirstRows.Select(row => table.Sheet.Table[row, column])).AreInOrder();
}
