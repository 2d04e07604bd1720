using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Candidates;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Scoring;

/// <summary>Chooses how a table is read: every layout proposes candidates, each is tried on a sample, and the score decides.</summary>
internal sealed class Competition(ReadContext context, Sheet sheet)
{
    private readonly StatedRoles _given = new RoleFinder(context, sheet.Headers, isLinked: sheet.References is not null).Given();

    private bool HasOptions => _given.Layout is not null || _given.Roles.Count > 0;

    /// <exception cref="ReadFailedException">Nothing reads the table.</exception>
    public Choice Run()
    {
        // There is nothing to choose if the parents are already known, as in nested JSON, or if the file has no columns.
        var isComplete = sheet.Roles.AreCompleteFor(sheet.Layout);
        var isFixed = sheet.References is not null || sheet.SourceLayout == TaxonomyLayout.List || !sheet.HasOwnColumns;
        if (isFixed || (isComplete && (HasOptions || sheet.Rows.Length == 0)))
        {
            return AsStated(sheet);
        }

        var table = sheet.Rows.Length > 0 ? new TableSample(context, sheet, _given.Roles) : throw Fail();
        if (isComplete)
        {
            return Challenge(Trial.OfStated(table, sheet), table);
        }

        if (PathCandidates.FindPlainPaths(table) is { } withPaths)
        {
            return HasOptions ? AsStated(withPaths with { UnusedIdColumn = null }) : Challenge(Trial.OfStated(table, withPaths), table);
        }

        // If the options name a layout, its best candidate wins even with a score of zero, so that its faults are reported.
        var ranked = TryAll(table, _given.Layout);
        var winner = ranked.Find(trial => trial.Score > 0 || trial.Candidate.IsFlat || _given.Layout is not null);
        return Win(winner ?? throw Fail(), ChoiceReason.Content, ranked);
    }

    private Choice AsStated(Sheet stated) => new(context, stated, stated.Guess is null ? ChoiceReason.Stated : ChoiceReason.Content, []);

    /// <summary>The trials of the candidates in one layout or in all, the best first. A flat list scores nothing.</summary>
    private static List<Trial> TryAll(TableSample table, TaxonomyLayout? only)
    {
        var layouts = LayoutCandidates.All.Where(one => only is null || one.Layout == only);
        var trials = layouts.SelectMany(one => one.Propose(table)).Select(candidate => Trial.OfGuess(table, candidate)).ToList();
        var ranked = trials.OrderByDescending(trial => trial.Score).ThenByDescending(trial => trial.Candidate.IsFlat).ToList();

        // If two layouts give nearly the same tree, the preferred layout wins, so that one faulty row cannot change the choice.
        if (ranked is [{ Score: > 0 } best, ..])
        {
            var earlier = trials.Where(trial => trial.Candidate.GoesBefore(best.Candidate));
            var alike = earlier.Where(trial => Scorer.AreAlike(trial, best)).OrderByDescending(trial => trial.Score);
            ranked.InsertRange(0, alike.Take(1));
        }

        return ranked;
    }

    /// <summary>
    /// Tests the reading that well-known headers state. If it is sound it stays, because programs may rely on it, and a better rival only
    /// causes a warning.
    /// </summary>
    private Choice Challenge(Trial stated, TableSample table)
    {
        var rivals = TryAll(table, Scorer.IsBeyondChallenge(stated) ? stated.Candidate.Layout : null);
        if (rivals.Find(rival => Scorer.Corrects(rival, stated, table)) is { } correction)
        {
            return Win(correction, ChoiceReason.CorrectsHeaders, [stated, .. rivals]);
        }

        var better = rivals.FindAll(rival => Scorer.ClearlyBeats(rival, stated));
        if (better.Count > 0)
        {
            return new Choice(context, stated.Sheet, ChoiceReason.StatedInDoubt, better.Select(rival => rival.AsAlternative()));
        }

        var explaining = rivals.Where(rival => Scorer.ExplainsFaults(rival, stated));
        return AsStated(stated.Sheet) with { RunnersUp = explaining.Select(rival => rival.AsAlternative()) };
    }

    /// <summary>
    /// Makes the choice, with its runners-up. Each must give a different tree. A flat list is offered only if the winner has faults.
    /// </summary>
    private static Choice Win(Trial winner, ChoiceReason reason, List<Trial> ranked)
    {
        List<Trial> shown = [winner];
        foreach (var trial in ranked)
        {
            var isWorthShowing = trial.Tree.Placed > 0 || (trial.Candidate.IsFlat && winner.Tree.Faults > 0);
            if (isWorthShowing && shown.Count <= Choice.MaxRunnersUp && !shown.Exists(other => other.Tree.IsSameAs(trial.Tree)))
            {
                shown.Add(trial);
            }
        }

        return new Choice(winner.Context, winner.Sheet, reason, shown.Skip(1).Select(trial => trial.AsAlternative()));
    }

    /// <summary>Says what is missing, and which option would supply it. If the text is damaged, that is reported instead.</summary>
    private ReadFailedException Fail()
    {
        var columns = Quote.List(sheet.Headers.Where(header => header.Length > 0));
        var message = sheet.Layout switch
        {
            null => $"The columns {columns} do not state a tree. Name the ones that do with {context.OptionText("PathColumn")} "
                + $"(for a flat list too), {context.OptionText("ParentColumn")} or {context.OptionText("LevelColumns")}; or set "
                + $"{context.OptionText("Layout", "codes")} if the parent follows from the code, "
                + $"or {context.OptionText("Layout", "outline")}.",
            TaxonomyLayout.Path => NoneOf("holds paths", "PathColumn"),
            TaxonomyLayout.Adjacency when !sheet.Roles.HasLinks => NoneOf("names a parent", "ParentColumn"),
            TaxonomyLayout.Levels or TaxonomyLayout.Outline when sheet.Roles.Depth is null => NoneOf("is a level", "LevelColumns"),
            _ => NoneOf("holds the nodes' names", "NameColumn"),
        };
        return new ReadFailedException(sheet.Problems.ElementAtOrDefault(0) ?? new(Fault.NotRecognised, sheet.FirstCell, message));

        string NoneOf(string role, string option) => $"None of the columns {columns} {role}. Name it with {context.OptionText(option)}.";
    }
}
