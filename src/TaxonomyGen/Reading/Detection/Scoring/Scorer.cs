using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Candidates;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Scoring;

/// <summary>The one score by which readings are compared, and its thresholds. docs/guessing.md explains the terms.</summary>
internal static class Scorer
{
    // The factors by which plausibility is lowered, from a slight oddity to a strong one.
    public const double Unusual = 0.9;
    public const double Doubtful = 0.5;
    public const double Unlikely = 0.25;

    /// <summary>Fewer faults than this say nothing about a reading that headers or options state.</summary>
    public const int ManyFaults = 3;

    private const double HintFactor = 1.25;
    private const double FaultCost = 0.5;
    private const double ClearLead = 1.5;

    // This is about the score of a few rows under one parent. A smaller lead is no reason to doubt a sound tree.
    private const double SmallTree = 1;

    // This is about the score of a faultless tree with thirty parents, which does not happen by chance.
    private const double LargeTree = 5;

    public static double ScoreOf(Trial trial, TableSample table)
    {
        var (candidate, tree) = (trial.Candidate, trial.Tree);
        var fit = Math.Max(0, tree.Placed - (FaultCost * tree.Faults)) / Math.Max(1, tree.Rows);

        // Nearly any table fits as levels, so a node with one child and no row is no evidence for them.
        var parents = candidate.Layout == TaxonomyLayout.Levels ? tree.EvidentParents : tree.Parents;
        var hints = Math.Pow(HintFactor, CountHints(candidate.Roles, table));
        return Weight(candidate.Layout) * Plausibility(candidate, tree) * fit * Math.Log(1 + parents, 2) * hints;
    }

    /// <summary>Whether two trials give the same tree, apart from a few rows.</summary>
    public static bool AreAlike(Trial one, Trial best)
    {
        var (common, different) = one.Tree.CompareWith(best.Tree);
        return common > 0 && Fraction.IsOneOrFew(different, common) && one.Score >= Doubtful * best.Score;
    }

    /// <summary>Whether a stated reading is so good that other layouts need not be tried, which spares passes over a large table.</summary>
    public static bool IsBeyondChallenge(Trial stated) =>
        stated.Score >= LargeTree && stated.Tree.Faults < ManyFaults && !stated.Tree.NamesAreCodes;

    /// <summary>Whether the reading that the headers state is unsound, and this rival should replace it.</summary>
    public static bool Corrects(Trial rival, Trial stated, TableSample table)
    {
        var (roles, statedRoles) = (rival.Candidate.Roles, stated.Candidate.Roles);
        var keepsLevels = statedRoles.Levels.All(roles.Levels.Contains);
        var endsFaults = !HasFewFaults(stated.Tree) && HasFewFaults(rival.Tree) && rival.Score > ClearLead * stated.Score;
        var upperIds = roles.LevelIds.Take(roles.LevelIds.Length - 1);
        var hadIdsOfUpperLevel = roles.Levels.SequenceEqual(statedRoles.Levels) && upperIds.Any(id => id == statedRoles.Id);
        return (keepsLevels && endsFaults) || hadIdsOfUpperLevel || HasRightNames(rival, stated, table);
    }

    /// <summary>Whether a rival is so much better that a sound reading by headers is in doubt.</summary>
    public static bool ClearlyBeats(Trial rival, Trial stated)
    {
        var isFarBetter = rival.Score > (ClearLead * stated.Score) + SmallTree && !rival.Tree.IsSameAs(stated.Tree);

        // An ignored top level or ignored ids hardly change the score, but they change every path or id, so they count too.
        var (roles, statedLevels) = (rival.Candidate.Roles, stated.Candidate.Roles.Levels);
        var onlyGroupsRoots = Fraction.IsNearlyAll(stated.Tree.Parents, rival.Tree.Parents - rival.Tree.Roots);
        var addsTop = statedLevels.Length > 0 && roles.Levels.Skip(1).SequenceEqual(statedLevels) && onlyGroupsRoots;
        var addsIds = roles.LevelIds.Length > 0 && roles.Levels.SequenceEqual(statedLevels) && roles.LevelIds.All(IsCalledId);
        return isFarBetter || (addsTop && rival.Score > stated.Score) || addsIds;

        bool IsCalledId(int column) => HeaderText.HasAnyWord(rival.Sheet.Headers[column], HeaderWords.KeyWords);
    }

    /// <summary>Whether a rival scores higher and has far fewer faults, which suggests that the faults come from a wrong reading.</summary>
    public static bool ExplainsFaults(Trial rival, Trial stated) =>
        stated.Tree.Faults >= ManyFaults && Fraction.IsFew(rival.Tree.Faults, stated.Tree.Faults) && rival.Score > stated.Score;

    /// <summary>A few faults among sound rows are faults of the file. More than a few say that the reading may be wrong.</summary>
    private static bool HasFewFaults(SampleTree tree) => Fraction.IsOneOrFew(tree.Faults, tree.Rows);

    /// <summary>Whether a rival has the same parents but real names, where the headers pointed to codes or to a worse column.</summary>
    private static bool HasRightNames(Trial rival, Trial stated, TableSample table)
    {
        var (roles, statedRoles) = (rival.Candidate.Roles, stated.Candidate.Roles);
        var links = roles.Parent ?? roles.Children ?? roles.Path ?? roles.Id;
        var hasSameLinks = links == (statedRoles.Parent ?? statedRoles.Children ?? statedRoles.Path);
        var hasWords = table.ColumnAt(roles.Name) is { HoldsWords: true, IsUnique: true } && !rival.Tree.NamesAreCodes;
        if (rival.Score == 0 || !hasSameLinks || !hasWords || statedRoles.Name is null)
        {
            return false;
        }

        var wasCalledName = roles.Name != statedRoles.Name && table.Headers.FindName(table.Given) == statedRoles.Name;
        return wasCalledName ? roles.Name == table.NameByHeader?.Index : stated.Tree.NamesAreCodes;
    }

    private static double Weight(TaxonomyLayout layout) =>
        layout switch
        {
            TaxonomyLayout.Adjacency or TaxonomyLayout.Path => 1,
            TaxonomyLayout.Codes or TaxonomyLayout.Outline => 0.9,
            _ => 0.6,
        };

    private static double Plausibility(Candidate candidate, SampleTree tree)
    {
        var withoutRows = (double)tree.ParentsWithoutRows / Math.Max(1, tree.Parents);
        var ofTree = candidate.Layout switch
        {
            _ when candidate.MayFitByChance && IsChance(candidate.Layout, tree) => 0,
            _ when candidate.Roles is { Levels.Length: > 0, Name: null } => 1 - (Doubtful * tree.SharedNames),
            TaxonomyLayout.Path => 1 - (Doubtful * withoutRows),
            TaxonomyLayout.Adjacency => 1 - (Unusual * withoutRows),
            _ => 1,
        };
        return candidate.Plausibility * ofTree;
    }

    /// <summary>Whether a tree looks accidental: it has cycles, several faults, few links, or parents without rows.</summary>
    private static bool IsChance(TaxonomyLayout layout, SampleTree tree)
    {
        var hasManyOrphans = (tree.Faults > 1 && !Fraction.IsFew(tree.Orphans, tree.Placed)) || !Fraction.IsFew(tree.OrphanRoots, tree.Rows);
        return layout switch
        {
            TaxonomyLayout.Adjacency => (tree.HasCycles || tree.Faults > 1) && tree.ParentsWithoutRows == 0,
            TaxonomyLayout.Path => Fraction.IsMost(tree.ParentsWithoutRows, tree.Parents),
            _ => Fraction.IsFew(tree.Placed, tree.Rows) || tree.Roots == 0 || hasManyOrphans,
        };
    }

    /// <summary>The number of roles whose header has a word that agrees with the role.</summary>
    private static int CountHints(ColumnRoles roles, TableSample table)
    {
        var levels = roles.Levels.Cast<int?>().ToList();
        bool[] hints =
        [
            Mentions(roles.Parent ?? roles.Children, [.. HeaderWords.LinkWords, .. HeaderWords.PossibleParent, .. HeaderWords.Children]),
            Mentions(roles.LevelIds is [var first, ..] ? first : roles.Id, HeaderWords.KeyWords),
            Mentions(roles.Depth, HeaderWords.DepthWords) || levels.Exists(level => Mentions(level, HeaderWords.SeriesWords)),
            Mentions(roles.Name ?? roles.Path ?? levels.LastOrDefault(), [.. HeaderWords.Name, .. HeaderWords.Path]),
        ];
        return hints.Count(hint => hint);

        bool Mentions(int? column, string[] words) => table.ColumnAt(column)?.Mentions(words) == true;
    }
}
