using TaxonomyGen.Core.Collections;
using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;

namespace TaxonomyGen;

/// <summary>
/// An absolute or relative sequence of names, independent of any taxonomy and of any separator. Paths compare name by name and ordinally,
/// so <c>a</c>, <c>a/z</c>, <c>ab</c> is their order in every culture. The default value is the empty relative path.
/// </summary>
public readonly struct TaxonomyPath : IEquatable<TaxonomyPath>, IComparable<TaxonomyPath>
{
    private readonly string[]? _steps;

    /// <summary>A path of these names.</summary>
    /// <exception cref="ArgumentException">A name is null or empty.</exception>
    public TaxonomyPath(IEnumerable<string> steps, bool isAbsolute = false)
    {
        ArgumentNullException.ThrowIfNull(steps);
        _steps = [.. steps];
        IsAbsolute = isAbsolute;
        if (Array.Exists(_steps, string.IsNullOrEmpty))
        {
            throw new ArgumentException("A path cannot have an empty step.", nameof(steps));
        }
    }

    /// <summary>The names, from the top down.</summary>
    public IReadOnlyList<string> Steps => Array.AsReadOnly(Names);

    /// <summary>The number of names.</summary>
    public int Depth => Names.Length;

    /// <summary>Whether the path starts above the roots, instead of at some node.</summary>
    public bool IsAbsolute { get; }

    private string[] Names => _steps ?? [];

    /// <summary>Whether two paths have the same names and are both absolute or both relative.</summary>
    public static bool operator ==(TaxonomyPath left, TaxonomyPath right) => left.Equals(right);

    /// <summary>Whether two paths differ.</summary>
    public static bool operator !=(TaxonomyPath left, TaxonomyPath right) => !left.Equals(right);

    /// <summary>Whether the left path sorts first.</summary>
    public static bool operator <(TaxonomyPath left, TaxonomyPath right) => left.CompareTo(right) < 0;

    /// <summary>Whether the left path sorts last.</summary>
    public static bool operator >(TaxonomyPath left, TaxonomyPath right) => left.CompareTo(right) > 0;

    /// <summary>Whether the left path sorts first or is equal.</summary>
    public static bool operator <=(TaxonomyPath left, TaxonomyPath right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the left path sorts last or is equal.</summary>
    public static bool operator >=(TaxonomyPath left, TaxonomyPath right) => left.CompareTo(right) >= 0;

    /// <summary>Reads a path that is written in a style.</summary>
    /// <exception cref="FormatException">The text is not a path in that style.</exception>
    public static TaxonomyPath Parse(string text, TaxonomyPathStyle style)
    {
        ArgumentNullException.ThrowIfNull(text);
        return TryParse(text, style, out var path) ? path : throw new FormatException($"{Quote.Of(text)} is not {style}.");
    }

    /// <summary>As <see cref="Parse"/>, but returns whether the text is a path in that style.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, TaxonomyPathStyle style, out TaxonomyPath path)
    {
        ArgumentNullException.ThrowIfNull(style);
        var parsed = text is null ? null : style.Read(text);
        path = parsed ?? default;
        return parsed is not null;
    }

    /// <summary>This path with one more name at its end.</summary>
    public TaxonomyPath Append(string step) => Replace(Depth, 0, new TaxonomyPath([step]));

    /// <summary>This path with the names of another at its end.</summary>
    public TaxonomyPath Append(TaxonomyPath path) => Replace(Depth, 0, path);

    /// <summary>This path with one more name at its start.</summary>
    public TaxonomyPath Prepend(string step) => Replace(0, 0, new TaxonomyPath([step]));

    /// <summary>This path with the names of another at its start. It is absolute if either is.</summary>
    public TaxonomyPath Prepend(TaxonomyPath path) => new([.. path.Names, .. Names], IsAbsolute || path.IsAbsolute);

    /// <summary>Some of the names. The result is relative unless it starts where this path does.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The range is not inside the path.</exception>
    public TaxonomyPath Slice(int start, int length) => new(Names.AsSpan(start, length).ToArray(), IsAbsolute && start == 0);

    /// <summary>This path with another name at a position, counted from 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The position is not inside the path.</exception>
    public TaxonomyPath Replace(int index, string step) => Replace(index, 1, new TaxonomyPath([step]));

    /// <summary>This path with the names of another in place of some of its own.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The range is not inside the path.</exception>
    public TaxonomyPath Replace(int start, int length, TaxonomyPath path) =>
        new([.. Names.Take(start), .. path.Names, .. Names.Skip(start + Slice(start, length).Depth)], IsAbsolute);

    /// <summary>
    /// Removes each <c>.</c>, and each <c>..</c> with the name before it. A <c>..</c> at the start of an absolute path is dropped.
    /// </summary>
    public TaxonomyPath Normalize()
    {
        List<string> steps = [];
        foreach (var step in Names.Where(step => step != "."))
        {
            if (step == ".." && steps is [.., not ".."])
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step != ".." || !IsAbsolute)
            {
                steps.Add(step);
            }
        }

        return new TaxonomyPath(steps, IsAbsolute);
    }

    /// <summary>Where another path leads from the end of this one, normalised. An absolute path leads to itself.</summary>
    public TaxonomyPath Resolve(TaxonomyPath path) => (path.IsAbsolute ? path : Append(path)).Normalize();

    /// <summary>Orders absolute paths before relative ones, and then name by name.</summary>
    public int CompareTo(TaxonomyPath other)
    {
        if (IsAbsolute != other.IsAbsolute)
        {
            return IsAbsolute ? -1 : 1;
        }

        var firstDifference = Names.Zip(other.Names, string.CompareOrdinal).FirstOrNull(order => order != 0);
        return firstDifference ?? Depth - other.Depth;
    }

    /// <inheritdoc/>
    public bool Equals(TaxonomyPath other) => IsAbsolute == other.IsAbsolute && Names.AsSpan().SequenceEqual(other.Names);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is TaxonomyPath other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Names.Aggregate(IsAbsolute ? 1 : 0, (hash, step) => (int)TextHash.Of(step, hash));

    /// <summary>The path in a style. Parsing the result in that style gives this path again.</summary>
    /// <exception cref="FormatException">The style has no way to write one of the names, such as one with a slash in a Unix path.</exception>
    public string ToString(TaxonomyPathStyle style)
    {
        ArgumentNullException.ThrowIfNull(style);
        var text = style.Write(this);
        return style.Read(text) == this
            ? text
            : throw new FormatException($"The names {Quote.List(Names)} cannot be written as {style}.");
    }

    /// <summary>The names with slashes between them, for display.</summary>
    public override string ToString()
    {
        var syntax = new PathSyntax("/") { Prefix = IsAbsolute ? "/" : "" };
        return Depth == 0 ? syntax.Prefix : syntax.Join(Names);
    }
}
