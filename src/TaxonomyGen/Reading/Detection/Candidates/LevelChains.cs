using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Detection.Scoring;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <param name="Levels">Columns that could be levels, from the top down.</param>
/// <param name="Plausibility">How much they look like levels.</param>
/// <param name="HasGaps">Whether some rows leave one of them out.</param>
internal sealed record LevelChain(ColumnProfile[] Levels, double Plausibility, bool HasGaps = false);

/// <summary>Finds the chains of columns that could be levels: each column divides the groups of the one before it.</summary>
internal sealed class LevelChains(TableSample table)
{
    private const int MaxColumns = 12;
    private const int MaxFromOneTop = 16;
    private const int MaxChains = 6;

    private readonly ColumnProfile[] _columns = [.. table.Columns.Where(column => column.HoldsWords).Take(MaxColumns)];
    private readonly ColumnProfile? _names = table.FindName();
    private readonly Dictionary<(ColumnProfile, ColumnProfile), Relation> _relations = [];

    private enum Relation
    {
        None,

        /// <summary>The upper column groups the lower one's names. A few, such as "Other", may stand in several groups.</summary>
        Groups,

        /// <summary>The upper column is coarser and stands just before the lower one, but the same names come under each value.</summary>
        Precedes,
    }

    /// <summary>Numbers the sampled rows so that rows with the same cells in these columns get the same number.</summary>
    public static int[] NumberPaths(IEnumerable<ColumnProfile> columns)
    {
        int[]? numbers = null;
        foreach (var column in columns)
        {
            Dictionary<(int, string), int> known = [];
            numbers ??= new int[column.Values.Length];
            for (var row = 0; row < numbers.Length; row++)
            {
                var key = (numbers[row], column.Values[row]);
                known.TryAdd(key, known.Count);
                numbers[row] = known[key];
            }
        }

        return numbers ?? [];
    }

    public static int CountPaths(IEnumerable<ColumnProfile> columns) => NumberPaths(columns).DefaultIfEmpty().Max() + 1;

    /// <summary>Returns the levels that the headers state, and then the chains that distinguish the most rows.</summary>
    public IEnumerable<LevelChain> Find()
    {
        // A column of abbreviations is more often a unit or a currency, so it can be the top level only if it comes first.
        var tops = _columns.Where(top => top.IsFull && (!top.HoldsCodes || top == _columns[0]));
        var found = tops.SelectMany(top => Extend([top], top.Distinct).Take(MaxFromOneTop))
            .Where(levels => levels.Length > 1 && (table.Given.Name is null || levels[^1].Index == table.Given.Name))
            .Select(Weigh)
            .OrderByDescending(chain => chain.Plausibility * chain.Levels.Length * CountPaths(chain.Levels))
            .Take(MaxChains)
            .ToList();
        var longer = found.Take(1).SelectMany(best => WithOptionalLevel(best).Concat(WithLastLevel(best)));
        return [.. AroundStated().Select(Weigh), .. found, .. longer];
    }

    /// <summary>The levels that the headers state: as they are, and with each column to their left as a new top level.</summary>
    private IEnumerable<ColumnProfile[]> AroundStated()
    {
        ColumnProfile[] stated = [.. table.Sheet.Roles.Levels.Select(level => table.ColumnAt(level)).OfType<ColumnProfile>()];
        var tops = _columns.Except(stated).Where(top => stated.Length > 0 && top.Index < stated[0].Index && top.IsFull && top.Distinct > 1);
        return tops.Select(top => stated.Prepend(top).ToArray()).Prepend(stated).Where(levels => levels.Length > 1);
    }

    /// <summary>The chains that start with some levels and cannot be made longer.</summary>
    private IEnumerable<ColumnProfile[]> Extend(ColumnProfile[] levels, int paths)
    {
        table.Context.Cancellation.ThrowIfCancellationRequested();
        var below = _columns.Except(levels).Where(column => IsAbove(levels[^1], column)).ToList();
        var next = below.Where(column => !below.Exists(between => Groups(levels[^1], between) && Groups(between, column)));

        return next.SelectMany(ExtendBy).DefaultIfEmpty(levels);

        // A column that distinguishes only a few more rows is not a level, and those rows are duplicates. This test needs the whole table,
        // because a sample holds few siblings.
        IEnumerable<ColumnProfile[]> ExtendBy(ColumnProfile column)
        {
            var longerPaths = CountPaths([.. levels, column]);
            var nodes = Math.Min(longerPaths, column.Filled);
            var addsLittle = table.IsWhole && Fraction.IsNearlyAll(nodes - (longerPaths - paths), nodes);
            return longerPaths == paths || addsLittle ? [] : Extend([.. levels, column], longerPaths);
        }
    }

    /// <summary>A chain with one more level, which only some rows have.</summary>
    private IEnumerable<LevelChain> WithOptionalLevel(LevelChain chain) =>
        from below in Enumerable.Range(1, chain.Levels.Length - 1)
        from optional in _columns.Except(chain.Levels)
        where !optional.IsFull && Fraction.IsFew(optional.Distinct, optional.Filled) && IsAbove(chain.Levels[below - 1], optional)
        let levels = chain.Levels.Take(below).Append(optional).Concat(chain.Levels.Skip(below))
        select new LevelChain([.. levels], chain.Plausibility * Scorer.Doubtful, HasGaps: true);

    /// <summary>Adds a last level in which every node is an only child. It counts only if it has ids, as the levels above do.</summary>
    private IEnumerable<LevelChain> WithLastLevel(LevelChain chain) =>
        _columns
            .Where(column => column.Index > chain.Levels[^1].Index && !Repeats(column, chain.Levels[0]))
            .Select(column => new LevelChain([.. chain.Levels, column], chain.Plausibility * Scorer.Unusual))
            .Where(longer => new LevelIdFinder(table, longer.Levels).Columns.Length > 0)
            .Take(1);

    /// <summary>Rates a chain. Real levels are adjacent, run from left to right, hold short names, and end with the name column.</summary>
    private LevelChain Weigh(ColumnProfile[] levels)
    {
        var others = _columns.Except(levels).ToList();
        var steps = levels.Zip(levels.Skip(1), (upper, lower) => (Upper: upper, Lower: lower)).ToList();
        var isInOrder = steps.TrueForAll(step => StandsJustBefore(step.Upper, step.Lower));
        var leavesLevelsOut = others.Exists(upper => upper.IsFull && others.Exists(lower => !lower.IsUnique && Groups(upper, lower)));
        List<(bool IsSo, double Factor)> oddities =
        [
            (_names is not null && levels[^1] != _names && levels[^1].IsFull, Scorer.Unlikely),
            (levels[0].Distinct == 1 && levels[1].Filled >= levels[0].Filled, Scorer.Doubtful),
            (levels[0].Values.Any(value => value.Length > 0 && Reference.MeansNone(value)), Scorer.Doubtful),
            (others.Exists(top => top.IsFull && (isInOrder ? IsAbove(top, levels[0]) : Groups(top, levels[0]))), Scorer.Unlikely),
            (leavesLevelsOut, Scorer.Doubtful),
            .. levels.Select(level => (level.HoldsProse, Scorer.Doubtful)),
            .. levels.Select(level => (level.HoldsCodes, Scorer.Unusual)),
        ];
        foreach (var (upper, lower) in steps)
        {
            var skipsLevel = others.Exists(other => !other.IsFull && StandsJustBefore(upper, other) && IsAbove(upper, other));
            oddities.Add((skipsLevel, Scorer.Unlikely));
            oddities.Add((!isInOrder && !Groups(upper, lower), Scorer.Unlikely));
            oddities.Add((Repeats(lower, upper), Scorer.Doubtful));
            oddities.Add((lower.Index < upper.Index, Scorer.Doubtful));
            oddities.Add((!StandsJustBefore(upper, lower), Scorer.Unusual));
        }

        var factors = oddities.Where(oddity => oddity.IsSo).Select(oddity => oddity.Factor);
        return new LevelChain(levels, factors.Aggregate(1.0, (product, factor) => product * factor));
    }

    /// <summary>Whether the lower column's cells start with the upper column's, as paths and descriptions do.</summary>
    private static bool Repeats(ColumnProfile lower, ColumnProfile upper)
    {
        var repeating = lower.Values.Where((cell, row) => cell.Length > 0 && cell.StartsWith(upper.Values[row], StringComparison.Ordinal));
        return Fraction.IsNearlyAll(repeating.Count(), lower.Filled);
    }

    private bool IsAbove(ColumnProfile upper, ColumnProfile lower) => RelationOf(upper, lower) != Relation.None;

    private bool Groups(ColumnProfile upper, ColumnProfile lower) => RelationOf(upper, lower) == Relation.Groups;

    private Relation RelationOf(ColumnProfile upper, ColumnProfile lower)
    {
        if (!_relations.TryGetValue((upper, lower), out var relation))
        {
            _relations[(upper, lower)] = relation = upper == lower ? Relation.None : Compare(upper, lower);
        }

        return relation;
    }

    private Relation Compare(ColumnProfile upper, ColumnProfile lower)
    {
        var pairs = upper
            .Values.Zip(lower.Values, (above, below) => (Above: above.ToUpperInvariant(), Below: below))
            .Where(pair => pair.Below.Length > 0)
            .Distinct()
            .ToList();
        var goesOnAlone = upper.Filled > lower.Filled && (upper.Index < lower.Index || !upper.IsUnique);
        var isCoarser = pairs.Select(pair => pair.Above).Distinct().Count() < pairs.Count || goesOnAlone;
        var gaps = pairs.Count(pair => pair.Above.Length == 0);
        var hasManyGaps = gaps == pairs.Count || (gaps > 1 && !Fraction.IsNearlyAll(pairs.Count - gaps, pairs.Count));
        var isMisplacedAbbreviation = (upper.HoldsCodes || lower.HoldsCodes) && upper.Index > lower.Index;
        if (!isCoarser || hasManyGaps || isMisplacedAbbreviation)
        {
            return Relation.None;
        }

        var sharedNames = pairs.GroupBy(pair => pair.Below).Count(same => same.Count() > 1);
        if (!Fraction.IsFew(sharedNames, lower.Distinct))
        {
            return StandsJustBefore(upper, lower) && upper.Distinct <= lower.Distinct ? Relation.Precedes : Relation.None;
        }

        // Columns that are not adjacent must really group the rows. One value for all rows, or nearly one for each, is no grouping.
        var isOutOfOrder = upper.Index > lower.Index && upper.Filled == lower.Filled;
        var groupsLittle = upper.Distinct == 1 || (isOutOfOrder && Fraction.IsFew(lower.Distinct - upper.Distinct, lower.Distinct));
        return !groupsLittle || StandsJustBefore(upper, lower) ? Relation.Groups : Relation.None;
    }

    private bool StandsJustBefore(ColumnProfile upper, ColumnProfile lower) =>
        Array.IndexOf(_columns, upper) + 1 == Array.IndexOf(_columns, lower);
}
