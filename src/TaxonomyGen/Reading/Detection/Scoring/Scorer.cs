using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Candidates;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Scoring;

/// <summary>The one measure by which readings are compared, and the thresholds that go with it.</summary>
internal static class Scorer
{
    /// <summary>Fewer faults than this say nothing about a reading that headers or options state.</summary>
    public const int ManyFaults = 3;

    private const double HintFactor = 1.25;
    private const double FaultCost = 0.5;
    private const double ClearLead = 1.5;

    // About the score of a few rows under one parent. Less than that is no reason to doubt a sound tree.
    private const double SmallTree = 1;

    public static double ScoreOf(Trial trial, TableSample table)
    {
        var candidate = trial.Candidate;
        var fit = (trial.Placed - (FaultCost * trial.Faults)) / Math.Max(1, trial.Rows);

        // Nearly any table fits as levels, so a node with one child and no row is no evidence for them.
        var parents = candidate.Layout == TaxonomyLayout.Levels ? trial.EvidentParents : trial.Parents;
        var hints = Math.Pow(HintFactor, CountHints(candidate.Roles, table));
        return Weight(candidate.Layout) * Plausibility(trial) * Math.Max(0, fit) * Math.Log(1 + parents, 2) * hints;
    }

    /// <summary>A few faults among sound rows are faults of the file. More than a few say that the reading may be wrong.</summary>
    public static bool HasFewFaults(Trial trial) => Share.IsOneOrFew(trial.Faults, trial.Rows);

    /// <summary>Whether a rival is so much better that it takes the place of a reading by headers, which has many faults. It may add levels, but not drop any.</summary>
    public static bool Replaces(Trial rival, Trial stated) =>
        !HasFewFaults(stated)
        && HasFewFaults(rival)
        && rival.Score > ClearLead * stated.Score
        && stated.Candidate.Roles.Levels.All(rival.Candidate.Roles.Levels.Contains);

    /// <summary>Whether a rival is so much better that a sound reading by headers is in doubt.</summary>
    public static bool ClearlyBeats(Trial rival, Trial stated) =>
        (rival.Score > (ClearLead * stated.Score) + SmallTree && !rival.GivesTreeOf(stated)) || AddsToLevels(rival, stated);

    /// <summary>Whether a rival scores better and is free of most of the faults, which may then be no faults of the file.</summary>
    public static bool ExplainsFaults(Trial rival, Trial stated) =>
        stated.Faults >= ManyFaults && Share.IsFew(rival.Faults, stated.Faults) && rival.Score > stated.Score;

    /// <summary>Whether two layouts state one tree, but for a few faults in one of them.</summary>
    public static bool AreAlike(Trial one, Trial best)
    {
        var (common, different) = one.CompareWith(best);
        return common > 0 && Share.IsOneOrFew(different, common) && one.Score >= Candidate.Doubtful * best.Score;
    }

    /// <summary>A top level or ids that were left aside change the score little, but every path or every id.</summary>
    private static bool AddsToLevels(Trial rival, Trial stated)
    {
        var (more, fewer) = (rival.Candidate.Roles, stated.Candidate.Roles);
        var addsTop = more.Levels is [_, .. var rest] && rest.SequenceEqual(fewer.Levels) && rival.Score > stated.Score
            && Share.IsNearlyAll(stated.Parents, rival.Parents - rival.Roots);
        var addsIds = more.Levels.SequenceEqual(fewer.Levels)
            && more.LevelIds.Length > 0
            && more.LevelIds.All(column => HeaderText.Words(rival.Sheet.Headers[column]).Exists(HeaderWords.KeyWords.Contains));
        return addsTop || addsIds;
    }

    private static double Weight(TaxonomyLayout layout) =>
        layout switch
        {
            TaxonomyLayout.Adjacency or TaxonomyLayout.Path => 1,
            TaxonomyLayout.Codes or TaxonomyLayout.Outline => 0.9,
            _ => 0.6,
        };

    private static double Plausibility(Trial trial)
    {
        var candidate = trial.Candidate;
        var withoutRows = (double)trial.ParentsWithoutRows / Math.Max(1, trial.Parents);
        if (candidate.MayFitByChance && IsChance(trial))
        {
            return 0;
        }

        return candidate.Plausibility * candidate.Layout switch
        {
            _ when candidate.Roles is { Levels.Length: > 0, Name: null } => 1 - (Candidate.Doubtful * trial.SharedNames),
            TaxonomyLayout.Path => 1 - (Candidate.Doubtful * withoutRows),
            TaxonomyLayout.Adjacency => 1 - (Candidate.Unusual * withoutRows),
            _ => 1,
        };
    }

    /// <summary>Numbers and names that fit by chance give cycles, many faults, few links, or parents that have no row.</summary>
    private static bool IsChance(Trial trial) =>
        trial.Candidate.Layout switch
        {
            TaxonomyLayout.Adjacency => (trial.HasCycles || trial.Faults > 1) && trial.ParentsWithoutRows == 0,
            TaxonomyLayout.Path => Share.IsMost(trial.ParentsWithoutRows, trial.Parents),
            _ => Share.IsFew(trial.Placed, trial.Rows) || (trial.Faults > 1 && !Share.IsFew(trial.Orphans, trial.Placed)) || trial.Roots == 0 || !Share.IsFew(trial.StrayRoots, trial.Rows),
        };

    /// <summary>The number of roles whose header has a word that agrees with the role.</summary>
    private static int CountHints(ColumnRoles roles, TableSample table)
    {
        var name = roles.Name ?? roles.Path ?? (roles.Levels is [.., var last] ? last : null);
        bool[] hints =
        [
            Mentions(roles.Parent ?? roles.Children, HeaderWords.LinkWords, HeaderWords.PossibleParent, HeaderWords.Children),
            Mentions(roles.LevelIds is [var id, ..] ? id : roles.Id, HeaderWords.KeyWords),
            Mentions(roles.Depth, HeaderWords.DepthWords) || roles.Levels.Any(level => Mentions(level, HeaderWords.SeriesWords)),
            Mentions(name, HeaderWords.Name, HeaderWords.Path),
        ];
        return hints.Count(hint => hint);

        bool Mentions(int? column, params string[][] words) => words.Any(some => table.ColumnAt(column)?.Mentions(some) == true);
    }
}
