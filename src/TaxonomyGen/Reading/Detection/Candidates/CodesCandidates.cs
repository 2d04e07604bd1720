using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Layouts.Codes;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>A column's codes extend one another, are padded with zeros, or rise and fall as an outline does.</summary>
internal sealed class CodesCandidates() : LayoutCandidates(TaxonomyLayout.Codes)
{
    public override IEnumerable<Candidate> Propose(TableSample table)
    {
        foreach (var codes in table.Columns.Where(column => column.HoldsCodes && column.IsUnique))
        {
            var areSeparated = Share.IsMost(codes.Values.Count(code => CodeText.HasSeparator(code)), codes.Filled);
            if (table.FindName(codes) is not { } name || name == codes || (!areSeparated && table.IsSerial(codes)))
            {
                continue;
            }

            // Only a header makes another column the keys. One that just counts the rows changes with every release.
            var id = table.ColumnAt(table.Given.Id ?? table.Headers.FindId(table.Given))?.Index ?? codes.Index;
            var roles = new ColumnRoles { Id = id, Path = id == codes.Index ? null : codes.Index, Name = name.Index };

            // A few ids start with another id by chance, and in a dense run of numbers most have a "parent" that ends in zero.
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
