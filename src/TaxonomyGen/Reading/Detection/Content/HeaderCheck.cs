using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Candidates;
using TaxonomyGen.Reading.Detection.Dialect;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection.Content;

/// <summary>Holds a reading that well-known headers give against the cells, and proposes others where the two disagree.</summary>
internal sealed class HeaderCheck(ReadContext context, Draft draft)
{
    private static readonly string[] IdWords = ["id", "code", "key", "no", "nr"];

    private readonly ColumnRoles _roles = draft.Guess.Roles;

    public IEnumerable<Proposal> Corrections()
    {
        var isPinned =
            context.Options.Layout is not (null or TaxonomyLayout.Json)
            || GivenRoles.Find(draft.Headers, context.Options, isLinked: false).Roles.Count > 0;
        return isPinned
            ? []
            : draft.Guess.Layout switch
            {
                TaxonomyLayout.Path when HasCodesForPaths() => CodesDetector.Propose(
                    Sample(new ColumnRoles { Id = _roles.Id, Name = _roles.Name })
                ),
                TaxonomyLayout.Adjacency when HasKeysForNames() => WithOtherNames(),
                TaxonomyLayout.Levels when LacksLevels() => LevelsDetector.Propose(
                    Sample(new ColumnRoles { Levels = _roles.Levels })
                ),
                TaxonomyLayout.Levels when MentionsLevelIds() => WithLevelIds(),
                TaxonomyLayout.Levels when HasCoarserNeighbour() => PointOutTopLevel(),
                _ => [],
            };
    }

    private TableSample Sample(ColumnRoles kept) => new(context, draft, kept);

    /// <summary>These first checks look at few rows, because every file passes through them.</summary>
    private List<string> FirstCells(int? column) =>
        [.. draft.Rows.Take(TableSniffer.SampleRows).Select(row => context.Text.String(draft.Table[row, column]))];

    /// <summary>Steps of a fixed width, as in <c>00010002</c>, beside a column of names.</summary>
    private bool HasCodesForPaths() =>
        _roles.Name is not null
        && FirstCells(_roles.Path).TrueForAll(path => CellKinds.IsCode(path) && path.All(char.IsLetterOrDigit));

    /// <summary>The column that <c>ParentAccountKey</c> points to is taken for the names if no header says that it has them.</summary>
    private bool HasKeysForNames()
    {
        var isCalledName = new HeaderIndex(draft.Headers).FindName(_roles with { Name = null }) == _roles.Name;
        var names = isCalledName ? [] : FirstCells(_roles.Name);
        return Share.IsMost(names.Count(CellKinds.IsCode), names.Count);
    }

    private IEnumerable<Proposal> WithOtherNames()
    {
        var table = Sample(
            new ColumnRoles
            {
                Parent = _roles.Parent,
                Children = _roles.Children,
                Id = _roles.Id ?? _roles.Name,
            }
        );
        var name = table.FindName(table.ColumnAt(_roles.Parent ?? _roles.Children));
        return name is { IsUnique: true } ? ReferenceDetector.Propose(table) : [];
    }

    /// <summary>Many rows have the levels of another, so some other column tells them apart.</summary>
    private bool LacksLevels()
    {
        var levels = _roles.Levels.Select(level => FirstCells(level)).ToList();
        if (context.Options.Allows(Fault.DuplicatePath) || levels[0].Contains(""))
        {
            return false;
        }

        var paths = levels[0].Select((_, row) => string.Join("\n", levels.Select(level => level[row]))).ToList();
        return !Share.IsFew(paths.Count - paths.Distinct().Count(), paths.Count);
    }

    /// <summary>The column to the left of the top level groups its names.</summary>
    private bool HasCoarserNeighbour()
    {
        var left = _roles.Levels[0] - 1;
        if (left < 0 || !_roles.IsFree(left) || draft.Headers[left].Length == 0)
        {
            return false;
        }

        var pairs = FirstCells(left)
            .Zip(FirstCells(_roles.Levels[0]), (group, top) => (Group: group, Top: top))
            .Distinct()
            .ToList();
        var groups = pairs.Select(pair => pair.Group).Distinct().ToList();
        var hasOneGroupEach = Share.IsNearlyAll(pairs.Select(pair => pair.Top).Distinct().Count(), pairs.Count);
        return hasOneGroupEach && groups.Count > 1 && groups.Count < pairs.Count && groups.TrueForAll(CellKinds.IsWords);
    }

    private IEnumerable<Proposal> PointOutTopLevel()
    {
        var left = _roles.Levels[0] - 1;
        var withTop = draft.Pins.With(draft.Headers, _roles with { Levels = [left, .. _roles.Levels] });
        PointOut(
            $"The column {Quote.Of(draft.Headers[left])} looks like a level above the others, but is read as values.",
            withTop
        );
        return [];
    }

    /// <summary>The tree that the headers give is sound, and programs may have been written against it, so it stays.</summary>
    private void PointOut(string leftAside, Pins better) =>
        context.Report(Fault.Guessed, draft.At, () =>
            $"{leftAside} To keep today's tree and ids, set {context.Spell(draft.Pins.With(draft.Headers, _roles))}. "
            + $"To change that, set: {context.Spell(better)}"
        );

    private bool MentionsLevelIds() =>
        _roles.Levels.Length > 1
        && draft.Headers.Count(header => HeaderText.Words(header).Exists(IdWords.Contains)) >= _roles.Levels.Length;

    /// <summary>An upper level's id that was given to the leaves is corrected. Ids that were only left aside are pointed out.</summary>
    private IEnumerable<Proposal> WithLevelIds()
    {
        var table = Sample(new ColumnRoles());
        ColumnProfile[] levels = [.. _roles.Levels.Select(level => table.ColumnAt(level)).OfType<ColumnProfile>()];
        var ids = new LevelIdFinder(table, levels).Columns;
        if (ids.Length < 2)
        {
            return [];
        }

        var proposal = LevelsDetector.Of(table, levels);
        if (ids.Take(ids.Length - 1).Any(id => id == _roles.Id))
        {
            return [proposal];
        }

        PointOut(
            $"The columns {Quote.List(ids.Select(id => draft.Headers[id]))} look like an id for each level, but are not used so.",
            proposal.Pins
        );
        return [];
    }
}
