namespace TaxonomyGen.Layouts;

/// <summary>Finds the separator of a column of paths: the one under which most rows have a row for their parent.</summary>
internal sealed class SeparatorDetector(ReadContext context, Cell[] paths)
{
    private const int SampleSize = 1000;

    // In the order that settles a tie.
    private static readonly string[] Distinctive = ["->", "=>", ">>", ">", "|", "::", "»", "›", "→", "\\"];

    // These are at home inside names, so they need evidence.
    private static readonly string[] Ordinary = ["/", "--", ":", ";", ",", ".", "-"];

    private readonly TextStore _text = context.Text;
    private readonly Buffer<Cell> _steps = new();

    /// <summary>The syntax, or null if the paths show no sign of a separator.</summary>
    public PathSyntax? Detect()
    {
        var syntax = context.Checked.PathSeparator is { } given ? Given(given) : Obvious() ?? Vote();
        return syntax is null ? null : AsSpelled(syntax);
    }

    /// <summary>How many of the paths have their parent among the others.</summary>
    public int CountParents(PathSyntax syntax)
    {
        HashSet<ulong> whole = [];
        List<ulong> parents = [];
        foreach (var path in paths)
        {
            whole.Add(Fingerprint(syntax, path, out var parent).State);
            if (_steps.Count > 1)
            {
                parents.Add(parent.State);
            }
        }

        return parents.Count(whole.Contains);
    }

    /// <summary>A hash of a path's names, whatever its spacing.</summary>
    public StableHash Fingerprint(PathSyntax syntax, Cell path, out StableHash parent)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        _steps.Truncate(0);
        if (!path.IsEmpty)
        {
            syntax.Split(_text, path, _steps);
        }

        var hash = parent = StableHash.Empty;
        foreach (var step in _steps.Span)
        {
            (parent, hash) = (hash, hash.Step(_text[step]));
        }

        return hash;
    }

    // MSBuild on Linux and macOS turns PathSeparator="\" into "/" before anything can read it.
    private PathSyntax Given(string separator) =>
        PathSyntax.Given(separator == "/" && Containing("/", paths) == 0 && CountParents(new("\\")) > 0 ? "\\" : separator);

    /// <summary>Spares a large, regular file the vote: most rows hold one separator, and always space it the same way.</summary>
    private PathSyntax? Obvious()
    {
        if (paths.Length < 2 * SampleSize)
        {
            return null;
        }

        var sample = Enumerable.Range(0, SampleSize).Select(i => paths[(int)((long)i * paths.Length / SampleSize)]).ToArray();
        if (
            Distinctive.Append("/").Where(token => Containing(token, sample) > SampleSize / 2).ToList() is not [var only]
            || (only == "/" && Ordinary.Count(token => Containing(token, sample) > SampleSize / 2) > 1)
        )
        {
            return null;
        }

        var syntax = new PathSyntax(only);
        return (
            IsEverSpaced(syntax, sample)
                ? IsAlwaysSpaced(syntax)
                : only != "/" || Distinctive.All(token => Containing(token, sample) == 0)
        )
            ? syntax
            : null;
    }

    private bool IsAlwaysSpaced(PathSyntax syntax)
    {
        // Each path is looked at only from where it differs from the one before.
        ReadOnlySpan<char> last = [];
        foreach (var cell in paths)
        {
            var path = _text[cell];
            for (
                var at = syntax.IndexIn(path, Math.Max(0, path.CommonPrefixLength(last) - syntax.Token.Length));
                at >= 0;
                at = syntax.IndexIn(path, at + syntax.Token.Length)
            )
            {
                if (!syntax.IsSpaced(path, at))
                {
                    return false;
                }
            }

            last = path;
        }

        return true;
    }

    private PathSyntax? Vote()
    {
        (PathSyntax? Syntax, int Score) best = (null, 0);
        foreach (var token in Distinctive.Concat(Ordinary))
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
                best = score > best.Score ? (syntax, score) : best;
            }
        }

        return best.Syntax;
    }

    private int Score(PathSyntax syntax, int containing)
    {
        var token = syntax.Token;
        var leads = paths.All(path => _text[path].StartsWith(token.AsSpan()));

        // Exports fall back on this spelling, so it must win whatever the names hold.
        if (leads && token is "|" or ">" && !syntax.NeedsSpaces && !paths.Any(path => _text[path].StartsWith(">>")))
        {
            return int.MaxValue;
        }

        var parents = CountParents(syntax);
        var most = 2 * containing > paths.Length;
        var plausible = token switch
        {
            "/" or "\\" or "--" => leads || parents > 0 || most,
            "-" => syntax.NeedsSpaces && most && parents == containing,
            _ when Ordinary.Contains(token) => leads || (2 * containing >= paths.Length && 2 * parents > containing),
            _ => true,
        };

        // Parents count most, then a separator that starts every path.
        return plausible ? (4 * parents) + (leads ? 2 : 0) + 1 : 0;
    }

    private bool IsEverSpaced(PathSyntax syntax, Cell[] cells) =>
        syntax with { NeedsSpaces = true } is var spaced && cells.Any(cell => spaced.IndexIn(_text[cell], 0) >= 0);

    /// <summary>Takes the spaces and the leading separator from the first path that shows them.</summary>
    private PathSyntax AsSpelled(PathSyntax syntax)
    {
        var (spelling, prefix) = (syntax.NeedsSpaces ? $" {syntax.Token} " : syntax.Spelling, "");
        foreach (var cell in paths)
        {
            var path = _text[cell];
            var at = syntax.IndexIn(path, 0);
            prefix = at == 0 ? path[..(path.Length - path[syntax.Token.Length..].TrimStart().Length)].ToString() : prefix;
            at = at == 0 ? syntax.IndexIn(path, syntax.Token.Length) : at;
            if (at > 0)
            {
                spelling = syntax.IsSpaced(path, at) ? $" {syntax.Token} " : syntax.Token;
                break;
            }
        }

        return new PathSyntax(syntax.Token.Trim().Length == 0 ? syntax.Token : spelling, syntax.NeedsSpaces) { Prefix = prefix };
    }

    private int Containing(string token, Cell[] cells)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        return cells.Count(cell => _text[cell].IndexOf(token.AsSpan()) >= 0);
    }
}
