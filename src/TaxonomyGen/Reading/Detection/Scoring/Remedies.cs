using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Reading.Validation;

namespace TaxonomyGen.Reading.Detection.Scoring;

/// <summary>
/// Finds options that would make a reading's many errors go away. They are only suggested and never applied, because they could hide real
/// faults.
/// </summary>
internal static class Remedies
{
    private const int MaxKinds = 5;

    public static IEnumerable<Alternative> Find(ReadContext context, Sheet sheet)
    {
        var faults = SampleTree.CountFaults(context.Diagnostics);
        var offers = faults < Scorer.ManyFaults ? [] : Offers(context, sheet);
        return offers.Select(offer => Try(context, sheet, offer, faults)).OfType<Alternative>();
    }

    private static IEnumerable<Alternative> Offers(ReadContext context, Sheet sheet)
    {
        if (context.Diagnostics.Count(Fault.DuplicateId) > 0)
        {
            yield return new("ids that are unique only among siblings", new OptionSet().With(nameof(TaxonomyOptions.IdScope), "parent"));
        }

        if (context.Diagnostics.Count(Fault.EmptyName) > 0 && sheet.Layout == TaxonomyLayout.Levels)
        {
            yield return new("levels that a row may leave out", new OptionSet().With(nameof(TaxonomyOptions.SkipEmptyLevels), "true"));
        }

        // In a file that mixes several kinds of row, the first column usually gives the kind.
        var kinds = sheet.Rows.Select(row => context.Text.String(sheet.Table[row, 0])).Distinct().Take(MaxKinds + 1).ToList();
        if (context.Options.Where is null && sheet.Roles.IsFree(0) && kinds.Count <= MaxKinds && kinds.TrueForAll(CellKinds.IsWords))
        {
            var condition = $"{RoleOptions.NameOf(sheet.Headers, 0)}={kinds[0]}";
            yield return new("the rows of one kind", new OptionSet().With(nameof(TaxonomyOptions.Where), condition));
        }
    }

    private static Alternative? Try(ReadContext context, Sheet sheet, Alternative offer, int faults)
    {
        var silent = context.With(offer.PinnedOptions).Silenced(context.Options.Allow);
        try
        {
            var reading = LayoutReading.For(silent, RowFilter.Apply(silent, sheet));
            Validator.Link(silent, reading.Read(silent));
            var endsErrors = Fraction.IsFew(SampleTree.CountFaults(silent.Diagnostics), faults);
            return endsErrors ? offer with { PinnedOptions = ReadingOptions.Of(silent, reading) } : null;
        }
        catch (ReadFailedException)
        {
            return null;
        }
    }
}
