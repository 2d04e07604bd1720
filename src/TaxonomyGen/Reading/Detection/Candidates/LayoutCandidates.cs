using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>What detection knows of one layout: when a table may have it, and what its reader has to be told.</summary>
internal abstract class LayoutCandidates(TaxonomyLayout layout)
{
    /// <summary>Of two layouts that give the same tree, the earlier one is taken.</summary>
    public static IReadOnlyList<LayoutCandidates> All { get; } =
        [new AdjacencyCandidates(), new PathCandidates(), new OutlineCandidates(), new CodesCandidates(), new LevelsCandidates()];

    public TaxonomyLayout Layout => layout;

    public static LayoutCandidates For(TaxonomyLayout? layout) => All.First(one => one.Layout == layout);

    /// <summary>Sets up the reader for a sheet whose roles are complete.</summary>
    public static LayoutReading Prepare(ReadContext context, Sheet sheet) =>
        For(sheet.Layout).SetUpReader(context, new KeyRespelling(context, sheet).Undo());

    /// <summary>The readings in this layout that are worth a trial. Each keeps the roles that the options give.</summary>
    public abstract IEnumerable<Candidate> Propose(TableSample table);

    /// <summary>The rows of a large table on which a candidate is tried. They have to include their own ancestors.</summary>
    public abstract int[] TrialRows(TableSample table, Sheet sheet);

    protected abstract LayoutReading SetUpReader(ReadContext context, Sheet sheet);
}
