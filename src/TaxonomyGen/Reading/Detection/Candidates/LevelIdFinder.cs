using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>Finds a column of ids for each level. It must hold codes, with one code for each node of that level.</summary>
internal sealed class LevelIdFinder
{
    private readonly TableSample _table;
    private readonly ColumnProfile[] _levels;

    public LevelIdFinder(TableSample table, ColumnProfile[] levels)
    {
        _table = table;
        _levels = levels;
        List<ColumnProfile> ids = [];
        while (ids.Count < levels.Length && FindNext(ids) is { } next)
        {
            ids.Add(next);
        }

        if (ids.Count == levels.Length)
        {
            Columns = [.. ids.Select(id => id.Index)];
            AreScoped = RepeatAcrossParents(ids);
        }
    }

    /// <summary>One for each level, or none.</summary>
    public int[] Columns { get; } = [];

    /// <summary>Whether the ids are unique only among siblings.</summary>
    public bool AreScoped { get; }

    /// <summary>
    /// Finds the next level's ids. Any unique number would fit the last level, so the column must also be next to the level or have a
    /// similar header.
    /// </summary>
    private ColumnProfile? FindNext(List<ColumnProfile> found)
    {
        var level = _levels[found.Count];
        var words = HeaderText.Words(level.Header);
        return _table
            .Columns.Except(found.Concat(_levels))
            .Where(column =>
                column.HoldsCodes
                && Fraction.IsNearlyAll(Math.Min(column.Filled, level.Filled), Math.Max(column.Filled, level.Filled))
                && (level != _levels[^1] || !column.HoldsMeasures || Extends(column, found))
            )
            .Where(column => Math.Abs(column.Index - level.Index) == 1 || SharedWords(column) > 0)
            .OrderByDescending(SharedWords)
            .FirstOrDefault(column => PairsWith(column, found.Count));

        int SharedWords(ColumnProfile column) => HeaderText.Words(column.Header).Intersect(words).Count();
    }

    /// <summary>Whether each id starts with its parent's id. That distinguishes the id 1.10 from a price.</summary>
    private static bool Extends(ColumnProfile ids, List<ColumnProfile> above) =>
        above is [.., var parents]
        && !ids.Values.Where((id, row) => id.Length > 0 && !id.StartsWith(parents.Values[row], StringComparison.Ordinal)).Any();

    private bool PairsWith(ColumnProfile ids, int level)
    {
        var above = _levels.Take(level).ToList();
        var pairs = LevelChains.CountPaths([.. above, _levels[level], ids]);
        var fewest = Math.Min(LevelChains.CountPaths([.. above, _levels[level]]), LevelChains.CountPaths([.. above, ids]));

        // If the header says that these are the level's ids, one mismatch is accepted, however small the file is.
        var isCalledItsId = ids.Mentions(HeaderWords.KeyWords) && ids.Mentions([.. HeaderText.Words(_levels[level].Header)]);
        return Fraction.IsNearlyAll(fewest, pairs) || (isCalledItsId && fewest == pairs - 1);
    }

    private IEnumerable<(string Id, int Level, int Path)> NodesOf(ColumnProfile ids, int level) =>
        LevelChains.NumberPaths(_levels.Take(level + 1)).Select((path, row) => (ids.Values[row], level, path));

    private bool RepeatAcrossParents(List<ColumnProfile> ids)
    {
        var nodes = ids.SelectMany(NodesOf).Where(node => node.Id.Length > 0).Distinct().ToList();

        // One id that repeats is a fault.
        var distinct = nodes.Select(node => node.Id).Distinct().Count();
        return distinct < nodes.Count - 1 && !Fraction.IsNearlyAll(distinct, nodes.Count);
    }
}
