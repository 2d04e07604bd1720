using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Candidates;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Content;

/// <summary>Each value of a column goes with one value of a coarser column: they are levels, in any order of columns.</summary>
internal sealed class LevelsDetector(TableSample table)
{
    private const int MaxCandidates = 12;
    private const int MaxChainsFromOneTop = 16;

    private readonly ColumnProfile[] _candidates = [.. table.Columns.Where(column => column.HoldsWords).Take(MaxCandidates)];
    private readonly Dictionary<(ColumnProfile, ColumnProfile), bool> _isAbove = [];

    public static IEnumerable<Proposal> Propose(TableSample table) => new LevelsDetector(table).Propose();

    /// <summary>The reading of some columns as levels, with their ids if each has a column of them.</summary>
    public static Proposal Of(TableSample table, ColumnProfile[] levels)
    {
        var ids = new LevelIdFinder(table, levels);
        var roles = new ColumnRoles
        {
            Levels = [.. levels.Select(level => level.Index)],
            LevelIds = ids.Columns,
            Id = ids.Columns.Length == 0 && table.ColumnAt(table.FindId(levels)) is { IsUnique: true } id ? id.Index : null,
        };
        var paths = CountPaths(levels);
        var pins = table.PinsFor(roles).With(nameof(TaxonomyOptions.IdScope), ids.AreScoped ? TaxonomyIdScope.Parent : null);
        return new Proposal($"the levels {Quote.List(levels.Select(level => level.Header))}", pins)
        {
            Links = paths,
            Faults = table.Rows.Length - paths,
            Hints = CountInOrder(levels),
        };
    }

    /// <summary>The number of different paths in the sample.</summary>
    private static int CountPaths(IEnumerable<ColumnProfile> levels) => LevelIdFinder.Number(levels).Distinct().Count();

    /// <summary>Levels mostly stand from left to right, and close together.</summary>
    private static int CountInOrder(ColumnProfile[] levels) =>
        levels
            .Zip(levels.Skip(1), (above, below) => below.Index - above.Index)
            .Sum(distance =>
                distance switch
                {
                    1 => 3,
                    > 1 => 2,
                    -1 => 1,
                    _ => 0,
                }
            );

    /// <summary>The longest chains, of those that tell the most rows apart.</summary>
    private IEnumerable<Proposal> Propose()
    {
        var required = table.Given.Levels;
        var tops = _candidates.Where(column => column.IsFull);
        var chains = tops.SelectMany(top => Chains([top], top.Distinct).Take(MaxChainsFromOneTop))
            .Where(chain => chain.Levels.Length > 1 && required.All(index => chain.Levels.Any(level => level.Index == index)))
            .Where(chain => table.Given.Name is null || chain.Levels[^1].Index == table.Given.Name)
            .ToList();
        var mostPaths = chains.Select(chain => chain.Paths).DefaultIfEmpty().Max();
        var telling = chains.FindAll(chain => Share.IsNearlyAll(chain.Paths, mostPaths));

        // Keywords and notes tell rows apart as well as names do.
        var names = table.FindName();
        if (telling.Exists(chain => chain.Levels[^1] == names))
        {
            telling.RemoveAll(chain => chain.Levels[^1] != names);
        }

        var longest = telling
            .GroupBy(chain => chain.Levels.Length)
            .OrderByDescending(same => same.Key)
            .Take(1)
            .SelectMany(same => same);
        return longest.Select(chain => Of(table, chain.Levels));
    }

    /// <summary>The chains that start with some levels and cannot be made longer.</summary>
    private IEnumerable<(ColumnProfile[] Levels, int Paths)> Chains(ColumnProfile[] levels, int paths)
    {
        table.Context.Cancellation.ThrowIfCancellationRequested();
        var below = _candidates.Except(levels).Where(column => IsAbove(levels[^1], column)).ToList();
        var next = below.Where(column => !below.Exists(between => between != column && IsAbove(between, column)));
        var isLast = true;
        foreach (var column in next)
        {
            // A column that tells no more rows apart holds values.
            ColumnProfile[] longer = [.. levels, column];
            var longerPaths = CountPaths(longer);
            if (longerPaths > paths)
            {
                isLast = false;
                foreach (var chain in Chains(longer, longerPaths))
                {
                    yield return chain;
                }
            }
        }

        if (isLast)
        {
            yield return (levels, paths);
        }
    }

    private bool IsAbove(ColumnProfile upper, ColumnProfile lower)
    {
        if (!_isAbove.TryGetValue((upper, lower), out var isAbove))
        {
            isAbove = Weigh(upper, lower);
            _isAbove.Add((upper, lower), isAbove);
        }

        return isAbove;
    }

    /// <summary>A few names, such as "Other", may stand under several parents.</summary>
    private bool Weigh(ColumnProfile upper, ColumnProfile lower)
    {
        var pairs = upper
            .Values.Zip(lower.Values, (above, below) => (Above: LookAlikes.Fold(above), Below: below))
            .Where(pair => pair.Below.Length > 0)
            .Distinct()
            .ToList();
        var parents = pairs.Select(pair => pair.Above).Distinct().Count();
        var isCoarser = parents < pairs.Count || upper.Filled > lower.Filled;
        var hasGaps = !Share.IsNearlyAll(pairs.Count(pair => pair.Above.Length > 0), pairs.Count);
        if (!isCoarser || hasGaps)
        {
            return false;
        }

        // In the order in which people write levels, any coarser column is one, even if the same names come under each of its values.
        if (StandsJustBefore(upper, lower) && upper.Distinct < lower.Distinct)
        {
            return true;
        }

        // Out of that order it has to be a real grouping: not one value for all rows, nor nearly one for each.
        var isOutOfOrder = upper.Index > lower.Index && upper.Filled == lower.Filled;
        var groupsLittle = upper.Distinct == 1 || (isOutOfOrder && Share.IsFew(lower.Distinct - upper.Distinct, lower.Distinct));
        var sharedNames = pairs.GroupBy(pair => pair.Below).Count(same => same.Count() > 1);
        return (!groupsLittle || StandsJustBefore(upper, lower)) && Share.IsFew(sharedNames, lower.Distinct);
    }

    private bool StandsJustBefore(ColumnProfile upper, ColumnProfile lower) =>
        Array.IndexOf(_candidates, upper) + 1 == Array.IndexOf(_candidates, lower);
}
