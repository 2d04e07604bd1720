namespace TaxonomyGen.Paths;

/// <summary>
/// How a path is split into names and joined again. A backslash before the separator makes it part of a name,
/// and backslashes that stand directly before a separator are doubled. Any other backslash is ordinary text.
/// </summary>
/// <param name="Spelling">The separator as written, with its spaces.</param>
/// <param name="NeedsSpaces">Whether the separator only counts with a space on both sides.</param>
internal sealed record PathSyntax(string Spelling, bool NeedsSpaces = false)
{
    /// <summary>For layouts that have no paths of their own.</summary>
    public static PathSyntax Default { get; } = Given(" > ");

    /// <summary>What stands before a root's name.</summary>
    public string Prefix { get; init; } = "";

    public string Token { get; } = Spelling.Trim() is { Length: > 0 } token ? token : Spelling;

    private bool HasEscapes { get; } = !Spelling.Contains('\\');

    public static PathSyntax Given(string separator) => new(separator, separator is [' ', not ' ', .., ' ']);

    /// <summary>Adds the trimmed names to <paramref name="steps"/>. An empty name stays, except before a leading separator.</summary>
    /// <param name="text">The store that holds the path.</param>
    /// <param name="path">The path.</param>
    /// <param name="steps">Receives the names.</param>
    /// <param name="maxSteps">The number of names at which to stop.</param>
    /// <param name="start">Where to start, which is directly after a separator or at the beginning.</param>
    /// <param name="ends">Receives, for each name, where its separator ends.</param>
    public void Split(
        TextStore text,
        Cell path,
        Buffer<Cell> steps,
        int maxSteps = Limits.Levels + 1,
        int start = 0,
        Buffer<int>? ends = null
    )
    {
        var span = text[path];
        var escapes = HasEscapes && span[start..].Contains('\\');
        for (var at = IndexIn(span, start); steps.Count < maxSteps; at = IndexIn(span, start))
        {
            var end = at < 0 ? span.Length : at;
            var step = path.Slice(start, end - start);
            step = text.Trim(escapes ? Unescape(text, step, at >= 0) : step);

            // Folder listings end with a slash, and network paths start with two.
            var optional = at >= 0 ? start == 0 || (start == 1 && span is ['\\', '\\', ..]) : start > 0 && Token is "/" or "\\";
            if (!step.IsEmpty || !optional)
            {
                steps.Add(step);
                ends?.Add(end + Token.Length);
            }

            if (at < 0)
            {
                return;
            }

            start = at + Token.Length;
        }
    }

    public string[] Split(string path)
    {
        var text = new TextStore(path);
        var steps = new Buffer<Cell>();
        Split(text, text.Trim(new Cell(0, path.Length)), steps, int.MaxValue);
        return Array.ConvertAll(steps.Span.ToArray(), text.String);
    }

    /// <summary>The position of the next separator, or -1.</summary>
    public int IndexIn(ReadOnlySpan<char> path, int from)
    {
        while (from < path.Length)
        {
            var found = Token.Length == 1 ? path[from..].IndexOf(Token[0]) : path[from..].IndexOf(Token.AsSpan());
            if (found < 0)
            {
                break;
            }

            var at = from + found;
            if (NeedsSpaces ? IsSpaced(path, at) : !HasEscapes || BackslashesBefore(path, at) % 2 == 0)
            {
                return at;
            }

            from = at + Token.Length;
        }

        return -1;
    }

    public bool IsSpaced(ReadOnlySpan<char> path, int at) =>
        (at == 0 || char.IsWhiteSpace(path[at - 1]))
        && (at + Token.Length == path.Length || char.IsWhiteSpace(path[at + Token.Length]));

    public string Join(IEnumerable<string> names)
    {
        var path = new Buffer<char>(64);
        var first = true;
        foreach (var name in names)
        {
            Append(path, name, first);
            first = false;
        }

        return path.Span.ToString();
    }

    /// <summary>Extends a path by one name.</summary>
    public void Append(Buffer<char> path, ReadOnlySpan<char> name, bool isRoot)
    {
        if (!isRoot && HasEscapes && Spelling[0] == Token[0])
        {
            AddBackslashes(path, BackslashesBefore(path.Span, path.Count));
        }

        path.AddRange(isRoot ? Prefix : Spelling);
        var copied = 0;
        for (int from = 0, found; HasEscapes && (found = name[from..].IndexOf(Token.AsSpan())) >= 0; from += found + Token.Length)
        {
            var at = from + found;
            var backslashes = BackslashesBefore(name, at);
            if (!NeedsSpaces || backslashes > 0 || IsSpaced(name, at))
            {
                path.AddRange(name[copied..at]);
                AddBackslashes(path, backslashes + 1);
                copied = at;
            }
        }

        path.AddRange(name[copied..]);
    }

    private Cell Unescape(TextStore text, Cell step, bool beforeSeparator)
    {
        var span = text[step];
        var name = new StringBuilder();
        for (var at = 0; at <= span.Length; at++)
        {
            if (at == span.Length ? beforeSeparator : span[at..].StartsWith(Token.AsSpan()))
            {
                name.Length -= (BackslashesBefore(span, at) + 1) / 2;
            }

            if (at < span.Length)
            {
                name.Append(span[at]);
            }
        }

        return name.Length == span.Length ? step : text.Add(name.ToString(), step);
    }

    private static int BackslashesBefore(ReadOnlySpan<char> text, int at)
    {
        var start = at;
        while (start > 0 && text[start - 1] == '\\')
        {
            start--;
        }

        return at - start;
    }

    private static void AddBackslashes(Buffer<char> path, int count)
    {
        for (; count > 0; count--)
        {
            path.Add('\\');
        }
    }
}
