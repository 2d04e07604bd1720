using TaxonomyGen.Reading.Detection.Candidates;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Reading.Validation;

namespace TaxonomyGen.Reading.Detection.Scoring;

/// <summary>A candidate that has been tried on a sample, by the reader and the checks that would read the whole table.</summary>
internal sealed class Trial
{
    private Trial(TableSample table, Candidate candidate, ReadContext context, Sheet sheet)
    {
        Candidate = candidate;
        Context = context;
        Sheet = sheet;
        try
        {
            Run(table, context.Silenced(allowed: []));
        }
        catch (ReadFailedException)
        {
            // A reading that is too deep, say, gives no tree and so scores nothing.
        }

        Score = Scorer.ScoreOf(this, table);
    }

    public Candidate Candidate { get; }

    /// <summary>The read, with the candidate's options.</summary>
    public ReadContext Context { get; }

    /// <summary>The whole table, with the candidate's roles.</summary>
    public Sheet Sheet { get; }

    public SampleTree Tree { get; private set; } = new();

    public double Score { get; }

    private OptionSet PinnedOptions { get; set; } = new();

    public static Trial OfStated(TableSample table, Sheet stated) =>
        new(table, new Candidate(stated.Layout!.Value, stated.Roles), table.Context, stated);

    /// <summary>
    /// Tries a guess. Its roles are derived from its options, so that pasting those options is sure to give the same tree.
    /// </summary>
    public static Trial OfGuess(TableSample table, Candidate candidate)
    {
        var sheet = table.Sheet;
        var usersOwn = OptionSet.Of(table.Context.Options).Values.Select(option => option.Name);
        var pins = candidate.Options.WithColumns(sheet.Headers, candidate.Roles).Without(usersOwn);
        var context = table.Context.With(pins.WithLayoutIfNeeded(candidate.Layout, candidate.Roles));
        var (layout, roles) = new RoleFinder(context, sheet.Headers).Find();

        // In JSON whose nodes are the properties of an object, the property names are the keys unless they have another role.
        var unusedKeys = sheet.HandleColumn is { } keys && roles.IsFree(keys) ? sheet.HandleColumn : null;
        var guessed = sheet with
        {
            Layout = layout,
            Roles = roles with { Id = roles.Id ?? unusedKeys },
            HandleColumn = candidate.ReferencedKeys,
            Guess = candidate.Describe(sheet.Headers),
        };
        return new Trial(table, candidate, context, guessed);
    }

    public Alternative AsAlternative() => new(Candidate.Describe(Sheet.Headers), PinnedOptions);

    private void Run(TableSample table, ReadContext silent)
    {
        if (!Sheet.Roles.AreCompleteFor(Sheet.Layout))
        {
            return;
        }

        var layout = LayoutCandidates.All.First(one => one.Layout == Sheet.Layout);
        var rows = table.IsWhole ? table.Rows : layout.TrialRows(table, Sheet);
        var reading = LayoutReading.For(silent, Sheet with { Rows = rows });

        // Guessed levels whose rows start with blanks are an outline, which is a candidate of its own.
        if (Sheet.Guess is null || reading.Sheet.Layout == Sheet.Layout)
        {
            // The widths of codes are better found from all rows than pinned from some.
            PinnedOptions = ReadingOptions.Of(silent, reading with { CodeWidths = [] });
            Tree = new SampleTree(silent, Validator.Link(silent, reading.Read(silent)), rows.Length);
        }
    }
}
