using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>Finds the separator of a column of paths: the one under which most rows have a row for their parent.</summary>
internal sealed class SeparatorVote(ReadContext context, Cell[] paths)
{
    private const int SampleSize = 1000;

    private readonly TextStore _text = context.Text;
    private readonly Buffer<Cell> _steps = new();

    /// <summary>
    /// Whether the column is only a candidate for paths. Less evidence is then needed, because the score judges the result.
    /// </summary>
    public bool IsSearching { get; init; }

    /// <summary>The syntax, or null if the paths show no sign of a separator.</summary>
    public PathSyntax? Detect()
    {
        var syntax = context.Checked.PathSeparator is { } given ? Given(given) : Obvious() ?? Vote();
        return syntax is null ? null : AsSpelled(syntax);
    }

    /// <summary>How many of the paths have their parent among the others.</summary>
    public int CountParents(PathSyntax syntax)
    {
        HashSet<StableHash> whole = [];
        List<StableHash> parents = [];
        foreach (var path in paths)
        {
            var steps = Split(syntax, path);
            whole.Add(Hash(steps));
            if (steps.Length > 1)
            {
                parents.Add(Hash(steps[..^1]));
            }
        }

        return parents.Count(whole.Contains);
    }

    /// <summary>A hash of a path's names, whatever its spacing.</summary>
    public StableHash Fingerprint(PathSyntax syntax, Cell path) => Hash(Split(syntax, path));

    private Span<Cell> Split(PathSyntax syntax, Cell path)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        _steps.Truncate(0);
        if (!path.IsEmpty)
        {
            syntax.Split(_text, path, _steps);
        }

        return _steps.Span;
    }

    private StableHash Hash(ReadOnlySpan<Cell> steps)
    {
        var hash = StableHash.Empty;
        foreach (var step in steps)
        {
            hash = hash.Step(_text[step]);
        }

        return hash;
    }

    private PathSyntax Given(string separator)
    {
        // MSBuild on Linux and macOS turns PathSeparator="\" into "/" before anything can read it.
        var wasBackslash = separator == "/" && Containing("/", paths) == 0 && CountParents(new("\\")) > 0;
        return PathSyntax.Given(wasBackslash ? "\\" : separator);
    }

    /// <summary>A shortcut for a large file in which most rows have the same separator, always with the same spacing.</summary>
    private PathSyntax? Obvious()
    {
        if (paths.Length < 2 * SampleSize)
        {
            return null;
        }

        var sample = Enumerable.Range(0, SampleSize).Select(i => paths[(int)((long)i * paths.Length / SampleSize)]).ToArray();
        var common = Separators.Distinctive.Append("/").Where(IsInMost).ToList();
        if (common is not [var only] || (only == "/" && Separators.Ordinary.Count(IsInMost) > 1))
        {
            return null;
        }

        var syntax = new PathSyntax(only);
        if (IsEverSpaced(syntax, sample))
        {
            return IsAlwaysSpaced(syntax) ? syntax : null;
        }

        var hasRival = only == "/" && Separators.Distinctive.Any(token => Containing(token, sample) > 0);
        return hasRival ? null : syntax;

        bool IsInMost(string token) => Fraction.IsMost(Containing(token, sample), SampleSize);
    }

    private bool IsAlwaysSpaced(PathSyntax syntax)
    {
        // Each path is looked at only from where it differs from the one before.
        ReadOnlySpan<char> last = [];
        foreach (var cell in paths)
        {
            var path = _text[cell];
            var from = Math.Max(0, path.CommonPrefixLength(last) - syntax.Token.Length);
            while (syntax.IndexIn(path, from) is >= 0 and var at)
            {
                if (!syntax.IsSpaced(path, at))
                {
                    return false;
                }

                from = at + syntax.Token.Length;
            }

            last = path;
        }

        return true;
    }

    private PathSyntax? Vote()
    {
        (PathSyntax? Syntax, int Score) best = (null, 0);
        foreach (var token in Separators.All)
        {
            var containing = Containing(token, paths);
            if (containing == 0)
            {
                continue;
            }

            var tight = new PathSyntax(token);
            foreach (var syntax in IsEverSpaced(tight, paths) ? new[] { tight, new(token, NeedsSpaces: true) } : [tight])
            {
                var score = Score(syntax, containing);
                if (score > best.Score)
                {
                    best = (syntax, score);
                }
            }
        }

        return best.Syntax;
    }

    private int Score(PathSyntax syntax, int containing)
    {
        var token = syntax.Token;
        var leads = paths.All(path => _text[path].StartsWith(token.AsSpan()));

        // Exports fall back on this spelling, so it must win whatever the names hold.
        var isExportSpelling = leads && token is "|" or ">" && !syntax.NeedsSpaces;
        if (isExportSpelling && !paths.Any(path => _text[path].StartsWith(">>")))
        {
            return int.MaxValue;
        }

        var parents = CountParents(syntax);
        var isInMost = Fraction.IsMost(containing, paths.Length);
        var isCommon = IsSearching ? !Fraction.IsFew(containing, paths.Length) : Fraction.IsHalfOrMore(containing, paths.Length);
        var isPlausible = token switch
        {
            "/" or "\\" or "--" => leads || isInMost || !Fraction.IsFew(parents, containing),
            "-" => syntax.NeedsSpaces && isInMost && parents == containing,
            _ when Separators.Distinctive.Contains(token) => true,
            _ => leads || (isCommon && Fraction.IsMost(parents, containing)),
        };
        if (!isPlausible)
        {
            return 0;
        }

        // Parents that are found weigh most. A distinctive separator gets a bonus, so that it beats an ordinary one that matches by chance.
        return 1 + (2 * parents) + (leads ? 1 : 0) + (Separators.Distinctive.Contains(token) ? containing : 0);
    }

    private bool IsEverSpaced(PathSyntax syntax, Cell[] cells)
    {
        var spaced = syntax with { NeedsSpaces = true };
        return cells.Any(cell => spaced.IsIn(_text[cell]));
    }

    /// <summary>Takes the spaces and the leading separator from the first path that shows them.</summary>
    private PathSyntax AsSpelled(PathSyntax syntax)
    {
        var token = syntax.Token;
        var spelling = syntax.NeedsSpaces ? $" {token} " : syntax.Spelling;
        var prefix = "";
        foreach (var cell in paths)
        {
            var path = _text[cell];
            var leads = syntax.Leads(path);
            if (leads)
            {
                var names = path[token.Length..].TrimStart();
                prefix = path[..^names.Length].ToString();
            }

            var at = syntax.IndexIn(path, leads ? token.Length : 0);
            if (at > 0)
            {
                spelling = syntax.IsSpaced(path, at) ? $" {token} " : token;
                break;
            }
        }

        return new PathSyntax(string.IsNullOrWhiteSpace(token) ? token : spelling, syntax.NeedsSpaces) { Prefix = prefix };
    }

    private int Containing(string token, Cell[] cells)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        return cells.Count(cell => _text[cell].IndexOf(token.AsSpan()) >= 0);
    }
}
