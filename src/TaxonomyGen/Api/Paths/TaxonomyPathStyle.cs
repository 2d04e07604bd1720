using TaxonomyGen.Api.Paths;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen;

/// <summary>A way of writing a <see cref="TaxonomyPath"/> as text.</summary>
public sealed class TaxonomyPathStyle
{
    private readonly string _description;

    private TaxonomyPathStyle(string description, Func<string, TaxonomyPath?> read, Func<TaxonomyPath, string> write)
    {
        _description = description;
        Read = read;
        Write = write;
    }

    /// <summary><c>/usr/share</c> or <c>../docs</c>. Repeated slashes count as one.</summary>
    public static TaxonomyPathStyle Unix { get; } =
        new(
            "a Unix path",
            text => new TaxonomyPath(text.Split(['/'], StringSplitOptions.RemoveEmptyEntries), text.StartsWith('/')),
            path => (path.IsAbsolute ? "/" : "") + string.Join("/", path.Steps)
        );

    /// <summary>
    /// <c>C:\Docs</c>, <c>\\server\share</c>, <c>\Docs</c> or <c>..\Docs</c>. A drive (<c>C:</c>) or a server (<c>\\server</c>)
    /// is the first step.
    /// </summary>
    public static TaxonomyPathStyle Windows { get; } = new("a Windows path", ReadWindows, WriteWindows);

    /// <summary><c>A::B</c>, or <c>::A::B</c> if it is absolute.</summary>
    public static TaxonomyPathStyle Scoped { get; } = Delimited("::");

    /// <summary>
    /// <c>shelves[0]."dry goods".count</c>, with <c>$</c> in front if it is absolute. A step of digits is written as an index.
    /// </summary>
    public static TaxonomyPathStyle ObjectPath { get; } = new("an object path", ObjectPaths.Read, ObjectPaths.Write);

    internal Func<string, TaxonomyPath?> Read { get; }

    internal Func<TaxonomyPath, string> Write { get; }

    /// <summary>
    /// Names between separators, as in a taxonomy file: <c>A &gt; B</c>, or <c>|A|B</c> if it is absolute.
    /// Names are trimmed, and a backslash escapes a separator inside a name.
    /// </summary>
    /// <exception cref="ArgumentException">The separator is empty.</exception>
    public static TaxonomyPathStyle Delimited(string separator)
    {
        ArgumentNullException.ThrowIfNull(separator);
        if (separator.Length == 0)
        {
            throw new ArgumentException("The separator is empty.", nameof(separator));
        }

        // An absolute path starts with the separator, without the spaces before it.
        var syntax = new PathSyntax(separator);
        var lead = separator[separator.IndexOf(syntax.Token, StringComparison.Ordinal)..];
        return new(
            $"a path delimited by {Quote.Of(separator)}",
            text => ReadDelimited(text.Trim(), syntax),
            path => (path.IsAbsolute ? lead : "") + syntax.Join(path.Steps)
        );
    }

    /// <summary>What the style is called in messages.</summary>
    public override string ToString() => _description;

    private static TaxonomyPath? ReadDelimited(string text, PathSyntax syntax)
    {
        if (text.Length == 0 || text == syntax.Token)
        {
            return new TaxonomyPath([], isAbsolute: text.Length > 0);
        }

        var steps = syntax.Split(text);
        return steps.Contains("") ? null : new TaxonomyPath(steps, isAbsolute: syntax.Leads(text));
    }

    private static TaxonomyPath? ReadWindows(string text)
    {
        var steps = text.Split(['\\', '/'], StringSplitOptions.RemoveEmptyEntries);
        if (text is ['\\' or '/', '\\' or '/', not ('\\' or '/'), ..])
        {
            steps[0] = @"\\" + steps[0];
        }

        return new TaxonomyPath(steps, text is ['\\' or '/', ..] || (steps is [var first, ..] && IsDrive(first)));
    }

    private static string WriteWindows(TaxonomyPath path)
    {
        var joined = string.Join(@"\", path.Steps);
        return path.Steps switch
        {
            [var drive] when IsDrive(drive) => drive + @"\",
            [var first, ..] when IsDrive(first) || first.StartsWith(@"\\", StringComparison.Ordinal) => joined,
            _ => path.IsAbsolute ? @"\" + joined : joined,
        };
    }

    private static bool IsDrive(string step) => step is [var letter, ':'] && char.IsAsciiLetter(letter);
}
