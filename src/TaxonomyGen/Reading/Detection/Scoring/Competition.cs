using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Candidates;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Scoring;

/// <summary>Chooses how a table is read: every layout proposes candidates, each is tried on a sample, and the score decides.</summary>
internal sealed class Competition(ReadContext context, Sheet sheet)
{
    public const int MaxRunnersUp = 2;

    private readonly StatedRoles _given = new RoleFinder(context, sheet.Headers, isLinked: sheet.References is not null).Given();

    /// <exception cref="RefusedException">Nothing reads the table.</exception>
    public Choice Run()
    {
        // A source that has linked its rows, or that has no columns of its own, leaves nothing to choose.
        var isComplete = sheet.Roles.AreCompleteFor(sheet.Layout);
        var isOpen = sheet.References is null && sheet.Origin is null or TaxonomyLayout.Json && sheet.Rows.Length > 0;
        var hasOptions = _given.Layout is not null || _given.Roles.Count > 0;
        if (!isOpen || (isComplete && hasOptions))
        {
            return isComplete || sheet.References is not null ? AsStated(sheet) : throw Refuse();
        }

        var table = new TableSample(context, sheet, _given.Roles);
        var stated = isComplete ? new Candidate(sheet.Layout!.Value, sheet.Roles) : PathCandidates.FindPlainPaths(table);
        if (stated is null)
        {
            return Guess(TryAll(table));
        }

        var asStated = new Trial(table, stated, pins: null);
        if (hasOptions)
        {
            return AsStated(asStated.Sheet);
        }

        // Plain paths are read without a warning, so making keys of another column would change their ids in silence.
        var choice = Challenge(asStated, TryAll(table), table);
        var hasNoKeys = !isComplete && choice.Sheet is { Guess: null, Roles.Id: null };
        return hasNoKeys ? choice with { Sheet = choice.Sheet with { UnusedIdColumn = table.FindId(table.ColumnAt(stated.Roles.Path)) } } : choice;
    }

    private Choice AsStated(Sheet stated) => new(context, stated, stated.Guess is null ? Grounds.Stated : Grounds.Content, []);

    /// <summary>The trials of all candidates that the options leave, the best first. A flat list scores nothing.</summary>
    private List<Trial> TryAll(TableSample table)
    {
        var layouts = LayoutCandidates.All.Where(one => _given.Layout is null || one.Layout == _given.Layout);
        var trials = layouts.SelectMany(one => one.Propose(table)).Select(candidate => new Trial(table, candidate, PinsOf(candidate))).ToList();
        var ranked = trials.OrderByDescending(trial => trial.Score).ThenByDescending(trial => trial.Candidate.IsFlat).ToList();

        // Where a file states its tree twice, a fault in the layout that comes first must not hand the choice to the other.
        if (ranked is [{ Score: > 0 } best, ..])
        {
            var earlier = trials.TakeWhile(trial => trial.Candidate.Layout != best.Candidate.Layout).OrderByDescending(trial => trial.Score);
            ranked.InsertRange(0, earlier.Where(trial => Scorer.AreAlike(trial, best)).Take(1));
        }

        return ranked;
    }

    /// <summary>The options that a candidate adds to the user's own.</summary>
    private Pins PinsOf(Candidate candidate)
    {
        var needsLayout = ReadingPins.NeedsLayout(candidate.Layout, candidate.Roles);
        return candidate
            .Options.WithColumns(sheet.Headers, candidate.Roles)
            .Without(Pins.Of(context.Options).Values.Select(option => option.Name))
            .With(nameof(TaxonomyOptions.Layout), needsLayout ? candidate.Layout : null);
    }

    private Choice Guess(List<Trial> ranked)
    {
        // Options that name the layout have ruled out a flat list, so a tree with nothing but faults is still the answer.
        var winner = ranked.Find(trial => trial.Score > 0 || trial.Candidate.IsFlat || _given.Layout is not null) ?? throw Refuse();
        return Win(winner, Grounds.Content, ranked);
    }

    /// <summary>Programs may have been written against a sound tree that well-known headers give, so only a warning speaks against it.</summary>
    private Choice Challenge(Trial stated, List<Trial> rivals, TableSample table)
    {
        if (rivals.Find(rival => Scorer.Replaces(rival, stated) || TakesRightColumn(rival, stated, table)) is { } correction)
        {
            return Win(correction, Grounds.CorrectsHeaders, [stated, .. rivals]);
        }

        var better = rivals.FindAll(rival => Scorer.ClearlyBeats(rival, stated));
        var shown = better.Count > 0 ? better : rivals.FindAll(rival => Scorer.ExplainsFaults(rival, stated));
        var choice = AsStated(stated.Sheet) with { RunnersUp = shown.Select(rival => rival.AsAlternative()) };
        return better.Count > 0 ? choice with { Grounds = Grounds.StatedInDoubt } : choice;
    }

    /// <summary>Whether the headers have given the wrong column the names or the ids, and a rival has the right one.</summary>
    private static bool TakesRightColumn(Trial rival, Trial stated, TableSample table)
    {
        var (roles, statedRoles) = (rival.Candidate.Roles, stated.Candidate.Roles);
        if (roles.Levels.SequenceEqual(statedRoles.Levels) && roles.LevelIds is [.. var upperIds, _] && upperIds.Any(id => id == statedRoles.Id))
        {
            return true;
        }

        var hasBetterHeader = roles.Name != statedRoles.Name && table.Headers.FindName(table.Given) == statedRoles.Name;
        var isNameInDoubt = hasBetterHeader ? roles.Name == table.NameByHeader?.Index : stated.NamesAreCodes && statedRoles.Name is not null;
        var hasSameSource = (roles.Parent ?? roles.Children ?? roles.Path ?? roles.Id) == (statedRoles.Parent ?? statedRoles.Children ?? statedRoles.Path);
        return rival.Score > 0 && hasSameSource && isNameInDoubt && table.ColumnAt(roles.Name) is { HoldsWords: true, IsUnique: true } && !rival.NamesAreCodes;
    }

    /// <summary>A runner-up has to place some rows, and give another tree than those before it. A flat list is one if the winner has faults.</summary>
    private static Choice Win(Trial winner, Grounds grounds, List<Trial> ranked)
    {
        List<Trial> shown = [winner];
        foreach (var trial in ranked.Where(trial => trial.Placed > 0 || (trial.Candidate.IsFlat && winner.Faults > 0)))
        {
            if (shown.Count <= MaxRunnersUp && !shown.Exists(trial.GivesTreeOf))
            {
                shown.Add(trial);
            }
        }

        return new Choice(winner.Context, winner.Sheet, grounds, shown.Skip(1).Select(trial => trial.AsAlternative()));
    }

    /// <summary>Says what is missing, and which option would settle it.</summary>
    private RefusedException Refuse()
    {
        var columns = Quote.List(sheet.Headers.Where(header => header.Length > 0));
        var message = sheet.Layout switch
        {
            TaxonomyLayout.Path => $"None of the columns {columns} holds paths. Name one with {context.Spell("PathColumn")}.",
            TaxonomyLayout.Adjacency when !sheet.Roles.HasLinks =>
                $"None of the columns {columns} names a parent. Name one with {context.Spell("ParentColumn")} or {context.Spell("ChildrenColumn")}.",
            TaxonomyLayout.Levels or TaxonomyLayout.Outline when sheet.Roles.Depth is null =>
                $"None of the columns {columns} is a level. Name them with {context.Spell("LevelColumns")}.",
            not null => $"None of the columns {columns} holds the nodes' names. Name one with {context.Spell("NameColumn")}.",
            null => $"The columns {columns} do not state a tree. Name the ones that do with {context.Spell("PathColumn")} (for a flat list too), "
                + $"{context.Spell("ParentColumn")} or {context.Spell("LevelColumns")}; or set {context.Spell("Layout", "codes")} "
                + $"if the parent follows from the code, or {context.Spell("Layout", "outline")}.",
        };
        return new RefusedException(sheet.Problems.ElementAtOrDefault(0) ?? new Refusal(Fault.NotRecognised, sheet.FirstCell, message));
    }
}
