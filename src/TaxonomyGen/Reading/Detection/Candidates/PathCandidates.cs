using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>A column's values are other values of it, with a separator and a name behind them.</summary>
internal sealed class PathCandidates() : LayoutCandidates(TaxonomyLayout.Path)
{
    /// <summary>The reading of a table in which a column is so plainly one of paths that no well-known header is needed.</summary>
    public static Candidate? FindPlainPaths(TableSample table)
    {
        var roles = table.Sheet.Roles;
        var mayHavePaths = table.Sheet is { Layout: null or TaxonomyLayout.Path, Origin: null };
        if (table.Columns.FirstOrDefault(column => mayHavePaths && roles.IsFree(column.Index) && HoldsPlainPaths(table, column)) is not { } paths)
        {
            return null;
        }

        roles = roles with { Path = paths.Index };
        var followsBareId = table.Sheet.HeaderRow is null && paths.Index == 1;
        return new Candidate(TaxonomyLayout.Path, roles with { Id = roles.Id ?? (followsBareId ? 0 : table.Headers.FindId(roles)) });
    }

    public override IEnumerable<Candidate> Propose(TableSample table)
    {
        // Paths of codes beside a column of names are codes, which then are the keys too.
        foreach (var paths in table.Columns.Where(column => column.IsUnique && (column.HoldsWords || table.FindName(column) is null)))
        {
            var hasSeparator = Separators.All.Any(token => !Share.IsFew(paths.Values.Count(path => path.Contains(token)), paths.Filled));
            if (hasSeparator && VoteOn(table, paths).Detect() is { } syntax)
            {
                var name = table.Given.Name ?? table.Headers.Find(table.Given, "name");
                var roles = new ColumnRoles { Path = paths.Index, Id = table.FindId(paths), Name = name == paths.Index ? null : name };
                var isUnmistakable = syntax.Spelling == PathSyntax.Default.Spelling;
                var candidate = new Candidate(Layout, roles)
                {
                    Plausibility = paths.HoldsSlugs ? Candidate.Unusual : 1,
                    MayFitByChance = !isUnmistakable,
                };
                var separator = isUnmistakable || syntax.NeedsSpaces ? syntax.Spelling : Pins.WordFor(syntax.Token);
                yield return candidate.With(nameof(TaxonomyOptions.PathSeparator), table.Context.Options.PathSeparator ?? separator);
            }
        }

        // With this separator, a slash or a dot in a name stays a part of it.
        if (table.FindName() is { IsUnique: true } names)
        {
            var flat = new Candidate(Layout, new ColumnRoles { Path = names.Index, Id = table.FindId(names) }) { IsFlat = true };
            yield return flat.With(nameof(TaxonomyOptions.PathSeparator), PathSyntax.Default.Spelling);
        }
    }

    public override int[] TrialRows(TableSample table, Sheet sheet) => table.LowestRows(sheet.Roles.Path!.Value);

    private static SeparatorVote VoteOn(TableSample table, ColumnProfile paths)
    {
        var sampled = table.Sheet with { Rows = table.IsWhole ? table.Rows : table.LowestRows(paths.Index) };
        return new SeparatorVote(table.Context, sampled.FilledCells(paths.Index)) { IsSearching = true };
    }

    /// <summary>Only <c>A &gt; B</c> is a path wherever it stands. Other separators need a header or an option that speaks of paths.</summary>
    private static bool HoldsPlainPaths(TableSample table, ColumnProfile column)
    {
        var options = table.Context.Options;
        var isExpected = options.Layout is not null
            || options.PathSeparator is not null
            || table.Sheet.Headers.Count == 1
            || HeaderWords.PossiblePath.Contains(HeaderText.Key(column.Header));
        var isAnnounced = isExpected || HeaderText.Words(column.Header) is [.., "path"];
        var mayBePaths = isAnnounced || column.Values.Any(value => value.Contains(PathSyntax.Default.Spelling));

        // The paths of a taxonomy nearly all differ, and those of a product list do not.
        if (column.Header.Length == 0 || !mayBePaths || !Share.IsFew(column.Filled - column.Distinct, column.Filled))
        {
            return false;
        }

        var vote = VoteOn(table, column);
        if (vote.Detect() is not { } syntax)
        {
            return false;
        }

        // Paths of leaves alone count too, unless a column of names makes this a list of items and their categories.
        var isCommonInText = syntax.Token is "." or "," && options.PathSeparator is null;
        var isCredible = syntax.Spelling == PathSyntax.Default.Spelling || (isAnnounced && !isCommonInText);
        var mayBeLeaves = isExpected && table.Headers.Find(table.Sheet.Roles, "name", "title") is null;
        return isCredible && (vote.CountParents(syntax) > 0 || (mayBeLeaves && Share.IsMost(column.Values.Count(path => syntax.IsIn(path)), column.Filled)));
    }
}
