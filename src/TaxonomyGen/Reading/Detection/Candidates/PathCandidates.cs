using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Detection.Scoring;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>Proposes a column of paths wherever values extend other values by a separator and a name.</summary>
internal sealed class PathCandidates() : LayoutCandidates(TaxonomyLayout.Path)
{
    private static readonly string Unmistakable = PathSyntax.Default.Spelling;

    /// <summary>Returns the sheet read as paths, if a column so clearly holds paths that it needs no well-known header.</summary>
    public static Sheet? FindPlainPaths(TableSample table)
    {
        var sheet = table.Sheet;
        var mayHavePaths = sheet is { Layout: null or TaxonomyLayout.Path, SourceLayout: null };
        var free = table.Columns.Where(column => mayHavePaths && column.Header.Length > 0 && sheet.Roles.IsFree(column.Index));
        if (free.FirstOrDefault(column => HoldsPlainPaths(table, column)) is not { } paths)
        {
            return null;
        }

        var roles = sheet.Roles with { Path = paths.Index };
        var followsBareId = sheet.HeaderRow is null && paths.Index == 1;
        var id = roles.Id ?? (followsBareId ? 0 : table.Headers.FindId(roles));

        // This reading gives no warning, so a column that only looks like keys is not used: that would silently change the ids.
        return sheet with
        {
            Layout = TaxonomyLayout.Path,
            Roles = roles with { Id = id },
            UnusedIdColumn = id is null ? table.FindId(paths) : null,
        };
    }

    public override IEnumerable<Candidate> Propose(TableSample table)
    {
        // Dotted codes beside a column of names are left to the codes layout, which also takes them as keys.
        var columns = table.Columns.Where(column => column.IsUnique && (column.HoldsWords || table.FindName(column) is null));
        foreach (var paths in columns.Where(HasCommonSeparator))
        {
            if (VoteOn(table, paths).Detect() is { } syntax)
            {
                yield return Propose(table, paths, syntax);
            }
        }

        // With this separator, a slash or a dot in a name stays a part of it.
        if (table.FindName() is { IsUnique: true } names)
        {
            var flat = new Candidate(Layout, new ColumnRoles { Path = names.Index, Id = table.FindId(names) }) { IsFlat = true };
            yield return flat.With(nameof(TaxonomyOptions.PathSeparator), Unmistakable);
        }
    }

    public override int[] TrialRows(TableSample table, Sheet sheet) => table.LowestRows(sheet.Roles.Path!.Value);

    private Candidate Propose(TableSample table, ColumnProfile paths, PathSyntax syntax)
    {
        var name = table.Given.Name ?? table.Headers.Find(table.Given, "name");
        var roles = new ColumnRoles { Path = paths.Index, Id = table.FindId(paths), Name = name == paths.Index ? null : name };
        var isSpaced = syntax.Spelling == Unmistakable || syntax.NeedsSpaces;
        var candidate = new Candidate(Layout, roles)
        {
            Plausibility = paths.HoldsSlugs ? Scorer.Unusual : 1,
            MayFitByChance = syntax.Spelling != Unmistakable,
        };
        return candidate.With(nameof(TaxonomyOptions.PathSeparator), isSpaced ? syntax.Spelling : OptionSet.WordFor(syntax.Token));
    }

    private static bool HasCommonSeparator(ColumnProfile column) =>
        Separators.All.Any(token => !Fraction.IsFew(column.Values.Count(path => path.Contains(token)), column.Filled));

    private static SeparatorVote VoteOn(TableSample table, ColumnProfile paths)
    {
        var sampled = table.Sheet with { Rows = table.IsWhole ? table.Rows : table.LowestRows(paths.Index) };
        return new SeparatorVote(table.Context, sampled.FilledCells(paths.Index)) { IsSearching = true };
    }

    /// <summary>
    /// Whether a column clearly holds paths. <c>A &gt; B</c> is enough; another separator needs a fitting header or an option.
    /// </summary>
    private static bool HoldsPlainPaths(TableSample table, ColumnProfile column)
    {
        var options = table.Context.Options;
        var isExpected = options.Layout is not null
            || options.PathSeparator is not null
            || table.Sheet.Headers.Count == 1
            || HeaderWords.PossiblePath.Contains(HeaderText.Key(column.Header));
        var isAnnounced = isExpected || HeaderText.Words(column.Header) is [.., "path"];

        // The paths of a taxonomy nearly all differ, and those of a product list do not.
        var mayBePaths = isAnnounced || column.Values.Any(value => value.Contains(Unmistakable));
        var vote = mayBePaths && Fraction.IsFew(column.Filled - column.Distinct, column.Filled) ? VoteOn(table, column) : null;
        if (vote?.Detect() is not { } syntax)
        {
            return false;
        }

        var isCommonInText = syntax.Token is "." or "," && options.PathSeparator is null;
        var isCredible = syntax.Spelling == Unmistakable || (isAnnounced && !isCommonInText);

        // A file that lists only its leaves counts too, unless it has a name column, which suggests products with their categories.
        var hasNames = table.Headers.Find(table.Sheet.Roles, "name", "title") is not null;
        var areLeaves = isExpected && !hasNames && Fraction.IsMost(column.Values.Count(path => syntax.IsIn(path)), column.Filled);
        return isCredible && (areLeaves || vote.CountParents(syntax) > 0);
    }
}
