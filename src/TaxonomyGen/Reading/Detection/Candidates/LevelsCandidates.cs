using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>Proposes level columns, in any order, wherever each value of one column belongs to one value of another.</summary>
internal sealed class LevelsCandidates() : LayoutCandidates(TaxonomyLayout.Levels)
{
    public override IEnumerable<Candidate> Propose(TableSample table)
    {
        foreach (var chain in new LevelChains(table).Find())
        {
            var ids = new LevelIdFinder(table, chain.Levels);
            var roles = new ColumnRoles
            {
                Levels = [.. chain.Levels.Select(level => level.Index)],
                LevelIds = ids.Columns,
                Id = ids.Columns.Length == 0 && table.ColumnAt(table.FindId(chain.Levels)) is { IsUnique: true } id ? id.Index : null,
            };
            var candidate = new Candidate(Layout, roles) { Plausibility = chain.Plausibility };
            yield return candidate
                .With(nameof(TaxonomyOptions.IdScope), ids.AreScoped ? "parent" : "")
                .With(nameof(TaxonomyOptions.SkipEmptyLevels), chain.HasGaps ? "true" : "");
        }
    }

    /// <summary>If the top level has blanks, the table is an outline, and has to be tried on consecutive rows.</summary>
    public override int[] TrialRows(TableSample table, Sheet sheet) =>
        table.ColumnAt(sheet.Roles.Levels[0]) is { IsFull: true } ? table.Rows : table.FirstRows;
}
