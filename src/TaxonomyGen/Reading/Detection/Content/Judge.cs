using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Content;

/// <summary>Proposes the readings of one kind that a table's cells allow.</summary>
internal delegate IEnumerable<Proposal> Propose(TableSample table);

/// <summary>Weighs the readings that the detectors propose, where the options and the headers settle none.</summary>
internal static class Judge
{
    // The least likely to fit by chance comes first. Any table with unique names is a flat list, so that comes last.
    private static readonly (TaxonomyLayout Layout, Propose Propose)[] Detectors =
    [
        (TaxonomyLayout.Adjacency, ReferenceDetector.Propose),
        (TaxonomyLayout.Path, PathDetector.Propose),
        (TaxonomyLayout.Outline, StaircaseDetector.Propose),
        (TaxonomyLayout.Outline, DepthDetector.Propose),
        (TaxonomyLayout.Codes, CodesDetector.Propose),
        (TaxonomyLayout.Levels, LevelsDetector.Propose),
        (TaxonomyLayout.Path, FlatDetector.Propose),
    ];

    /// <summary>The roles that the content gives, or else the ones that were found before.</summary>
    /// <exception cref="RefusedException">Two readings fit equally well.</exception>
    public static StatedRoles Settle(ReadContext context, Draft draft)
    {
        var byHeaders = draft.Guess;
        if (byHeaders.MissingColumn is not null || draft.Rows.Length == 0)
        {
            return byHeaders;
        }

        var best = byHeaders.IsComplete ? Correct(context, draft) : Infer(context, draft);
        if (best is null)
        {
            return byHeaders;
        }

        var byContent = new RoleFinder(draft.Headers).Find(best.Pins.AddTo(context.Options));
        return byContent.IsComplete ? byContent with { ByContent = best } : byHeaders;
    }

    private static Proposal? Infer(ReadContext context, Draft draft)
    {
        var table = new TableSample(context, draft, GivenRoles.Find(draft.Headers, context.Options, isLinked: false).Roles);
        var allowed = Detectors.Where(detector => Allows(context.Options.Layout, table.Given, detector.Layout));
        return allowed.Select(detector => Best(context, draft, detector.Propose(table))).FirstOrDefault(best => best is not null);
    }

    private static Proposal? Correct(ReadContext context, Draft draft) =>
        Best(context, draft, new HeaderCheck(context, draft).Corrections()) is { } best
            ? best with
            {
                CorrectsHeaders = true,
            }
            : null;

    private static bool Allows(TaxonomyLayout? asked, ColumnRoles given, TaxonomyLayout layout)
    {
        if (given.HasLinks)
        {
            return layout == TaxonomyLayout.Adjacency;
        }

        if (given.Depth is not null)
        {
            return layout == TaxonomyLayout.Outline;
        }

        return asked is null or TaxonomyLayout.Json || asked == layout;
    }

    /// <summary>A few faults among sound rows are faults of the file. More than a few say that the reading is wrong.</summary>
    private static Proposal? Best(ReadContext context, Draft draft, IEnumerable<Proposal> proposals)
    {
        var ranked = proposals
            .Where(proposal => Share.IsFew(proposal.Faults, proposal.Links + proposal.Faults))
            .OrderByDescending(Merit)
            .ToList();
        if (ranked is not [var best, ..])
        {
            return null;
        }

        var tied = ranked.Skip(1).Where(other => Merit(other) == Merit(best));
        if (tied.FirstOrDefault(other => other.Shape is null || other.Shape != best.Shape) is { } rival)
        {
            var message =
                $"Two readings fit the cells equally well. For {best.Meaning}, set: {context.Spell(best.Pins)} "
                + $"For {rival.Meaning}, set: {context.Spell(rival.Pins)}";
            throw new RefusedException(Fault.NotRecognised, draft.At, message);
        }

        return best;
    }

    private static (int Hints, int Sound) Merit(Proposal proposal) => (proposal.Hints, proposal.Links - proposal.Faults);
}
