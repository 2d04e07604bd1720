using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen.Core.Paths;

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

    /// <summary>The text before a root's name, such as the first bar of <c>|A|B</c>.</summary>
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
        var hasEscapes = HasEscapes && span[start..].Contains('\\');
        while (steps.Count < maxSteps)
        {
            var separator = IndexIn(span, start);
            var isLast = separator < 0;
            var end = isLast ? span.Length : separator;
            var step = path.Slice(start, end - start);
            step = text.Trim(hasEscapes ? Unescape(text, step, beforeSeparator: !isLast) : step);
            if (!step.IsEmpty || !MayBeEmpty(span, start, isLast))
            {
                steps.Add(step);
                ends?.Add(end + Token.Length);
            }

            if (isLast)
            {
                return;
            }

            start = end + Token.Length;
        }
    }

    public string[] Split(string path)
    {
        var text = new TextStore(path);
        var steps = new Buffer<Cell>();
        Split(text, text.Trim(new Cell(0, path.Length)), steps, int.MaxValue);
        return Array.ConvertAll(steps.Span.ToArray(), text.String);
    }

    /// <summary>Whether a path has the separator anywhere.</summary>
    public bool IsIn(ReadOnlySpan<char> path) => IndexIn(path, 0) >= 0;

    /// <summary>Whether a path starts with the separator.</summary>
    public bool Leads(ReadOnlySpan<char> path) => IndexIn(path, 0) == 0;

    /// <summary>The position of the next separator, or -1 as from <see cref="string.IndexOf(char)"/>.</summary>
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
            if (NeedsSpaces ? IsSpaced(path, at) : !IsEscaped(path, at))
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
        if (HasEscapes)
        {
            AppendEscaped(path, name);
        }
        else
        {
            path.AddRange(name);
        }
    }

    /// <summary>A path may start with its separator, a network path with two, and a folder listing ends with a slash.</summary>
    private bool MayBeEmpty(ReadOnlySpan<char> path, int start, bool isLast)
    {
        if (isLast)
        {
            return start > 0 && Token is "/" or "\\";
        }

        return start == 0 || (start == 1 && path is ['\\', '\\', ..]);
    }

    private bool IsEscaped(ReadOnlySpan<char> path, int at) => HasEscapes && BackslashesBefore(path, at) % 2 == 1;

    private void AppendEscaped(Buffer<char> path, ReadOnlySpan<char> name)
    {
        var copied = 0;
        var from = 0;
        while (name[from..].IndexOf(Token.AsSpan()) is var found and >= 0)
        {
            var at = from + found;
            var backslashes = BackslashesBefore(name, at);
            if (!NeedsSpaces || backslashes > 0 || IsSpaced(name, at))
            {
                path.AddRange(name[copied..at]);
                AddBackslashes(path, backslashes + 1);
                copied = at;
            }

            from = at + Token.Length;
        }

        path.AddRange(name[copied..]);
    }

    private Cell Unescape(TextStore text, Cell step, bool beforeSeparator)
    {
        var span = text[step];
        var name = new StringBuilder();
        for (var at = 0; at < span.Length; at++)
        {
            if (span[at..].StartsWith(Token.AsSpan()))
            {
                name.Length -= EscapesBefore(span, at);
            }

            name.Append(span[at]);
        }

        if (beforeSeparator)
        {
            name.Length -= EscapesBefore(span, span.Length);
        }

        return name.Length == span.Length ? step : text.Add(name.ToString(), step);
    }

    /// <summary>How many of the backslashes before a separator were added: one of each pair, and an odd one.</summary>
    private static int EscapesBefore(ReadOnlySpan<char> text, int at) => (BackslashesBefore(text, at) + 1) / 2;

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
