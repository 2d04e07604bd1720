using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Detection.Dialect;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection;

/// <summary>Gives the roles that the headers have left open to columns, by their position and their first cells.</summary>
internal sealed class ContentRoles(ReadContext context, Table sample)
{
    // The paths of a taxonomy nearly all differ, and those of a product list do not.
    private const double MinDistinctPaths = 0.75;

    private readonly TextStore _text = context.Text;
    private readonly TaxonomyOptions _options = context.Options;

    public TableHeader Complete(TableHeader heading) => heading with { Guess = CompleteGuess(heading) };

    private StatedRoles CompleteGuess(TableHeader heading)
    {
        var guess = heading.Guess;
        var roles = guess.Roles;
        var free = new Queue<int>(new HeaderIndex(heading.Headers).Named.Where(roles.IsFree));
        switch (guess.Layout)
        {
            case null or TaxonomyLayout.Path when roles.Path is null:
                return WithPaths(heading, free);
            case TaxonomyLayout.Levels or TaxonomyLayout.Outline when roles is { Levels.Length: 0, Depth: null }:
                roles = roles with { Levels = [.. free.Where(column => !ColumnMeanings.IsText(heading.Headers[column]))] };
                break;
            case TaxonomyLayout.Codes:
                roles = roles with { Id = roles.Id ?? Next(), Name = roles.Name ?? Next() };
                break;
            case TaxonomyLayout.Adjacency when heading is { HeaderRow: null, Headers.Count: > 2, Roles.Children: null }:
                roles = roles with { Id = roles.Id ?? Next(), Parent = roles.Parent ?? Next(), Name = roles.Name ?? Next() };
                break;
        }

        return guess with
        {
            Roles = roles,
        };

        int? Next() => free.Count > 0 ? free.Dequeue() : null;
    }

    private StatedRoles WithPaths(TableHeader heading, IEnumerable<int> free)
    {
        var guess = heading.Guess;
        var lastResort = guess.Layout == TaxonomyLayout.Path ? free.OnlyOrNull() : null;
        if ((free.FirstOrNull(column => HoldsPaths(heading, column)) ?? lastResort) is not { } path)
        {
            return guess;
        }

        var roles = guess.Roles with { Path = path };
        var followsBareId = heading.HeaderRow is null && path == 1 && _options.Layout is null or TaxonomyLayout.Path;
        var id = followsBareId ? 0 : new HeaderIndex(heading.Headers).FindId(roles);
        return guess with { Layout = TaxonomyLayout.Path, Roles = roles with { Id = roles.Id ?? id } };
    }

    private bool HoldsPaths(TableHeader heading, int column)
    {
        Cell[] cells = [.. sample.Rows.Skip(heading.FirstRow).Select(row => sample[row, column]).Where(cell => !cell.IsEmpty)];
        var detector = new SeparatorVote(context, cells);
        if (
            detector.Detect() is not { } syntax
            || cells.Select(_text.String).Distinct().Count() < MinDistinctPaths * cells.Length
        )
        {
            return false;
        }

        var isExpected = ExpectsPaths(heading, column);
        var mentionsPath = HeaderText.Words(heading.Headers[column]) is [.., "path"];
        if (!IsCredible(syntax, isExpected || mentionsPath))
        {
            return false;
        }

        if (detector.CountParents(syntax) > 0)
        {
            return true;
        }

        // Paths of leaves alone count too, unless a column of names makes this a list of items and their categories.
        var hasNames = new HeaderIndex(heading.Headers).Find(heading.Roles, "name", "title") is not null;
        return isExpected && !hasNames && Share.IsMost(cells.Count(cell => syntax.IsIn(_text[cell])), cells.Length);
    }

    private bool ExpectsPaths(TableHeader heading, int column) =>
        _options.Layout is not null
        || _options.PathSeparator is not null
        || heading.Headers.Count == 1
        || HeaderWords.PossiblePath.Contains(HeaderText.Key(heading.Headers[column]));

    /// <summary>Only <c>A &gt; B</c> is a path wherever it stands. Dots and commas are too common to count without the option.</summary>
    private bool IsCredible(PathSyntax syntax, bool isAnnounced)
    {
        var isCommonInText = syntax.Token is "." or "," && _options.PathSeparator is null;
        return syntax.Spelling == " > " || (isAnnounced && !isCommonInText);
    }
}
