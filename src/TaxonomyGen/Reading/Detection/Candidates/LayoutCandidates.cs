using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>Proposes the candidates of one layout.</summary>
internal abstract class LayoutCandidates(TaxonomyLayout layout)
{
    /// <summary>Of two layouts that give the same tree, the earlier one is taken.</summary>
    public static IReadOnlyList<LayoutCandidates> All { get; } =
        [new AdjacencyCandidates(), new PathCandidates(), new OutlineCandidates(), new CodesCandidates(), new LevelsCandidates()];

    public TaxonomyLayout Layout => layout;

    public static int RankOf(TaxonomyLayout layout) => All.TakeWhile(one => one.Layout != layout).Count();

    /// <summary>The candidates that are worth a trial. Each keeps the column roles that the options give.</summary>
    public abstract IEnumerable<Candidate> Propose(TableSample table);

    /// <summary>Chooses the rows of a large table that a candidate is tried on. They must include their ancestors' rows.</summary>
    public abstract int[] TrialRows(TableSample table, Sheet sheet);
}
