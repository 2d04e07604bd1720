using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>What detection knows of one layout: which tables may have it.</summary>
internal abstract class LayoutCandidates(TaxonomyLayout layout)
{
    /// <summary>Of two layouts that give the same tree, the earlier one is taken.</summary>
    public static IReadOnlyList<LayoutCandidates> All { get; } =
        [new AdjacencyCandidates(), new PathCandidates(), new OutlineCandidates(), new CodesCandidates(), new LevelsCandidates()];

    public TaxonomyLayout Layout => layout;

    public static int RankOf(TaxonomyLayout layout) => All.TakeWhile(one => one.Layout != layout).Count();

    /// <summary>The readings in this layout that are worth a trial. Each keeps the roles that the options give.</summary>
    public abstract IEnumerable<Candidate> Propose(TableSample table);

    /// <summary>The rows of a large table on which a sheet's reading is tried. They have to include their own ancestors.</summary>
    public abstract int[] TrialRows(TableSample table, Sheet sheet);
}
