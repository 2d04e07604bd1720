using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>Each value of a column goes with one value of a coarser column: they are levels, in any order of columns.</summary>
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

    /// <summary>Levels that leave the top out are an outline, which needs its rows in order.</summary>
    public override int[] TrialRows(TableSample table, Sheet sheet) =>
        table.ColumnAt(sheet.Roles.Levels[0]) is { IsFull: true } ? table.Rows : table.FirstRows;
}
