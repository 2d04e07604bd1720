namespace TaxonomyGen.Locking;

internal enum LockKind
{
    /// <summary>A node as it was when the lock was written.</summary>
    Node,

    /// <summary>A node that is no more.</summary>
    Retired,

    /// <summary>An earlier path and class of either.</summary>
    Was,
}

/// <summary>One line of a lock file.</summary>
/// <param name="Id">The id that was issued.</param>
/// <param name="Kind">What the line says of it.</param>
/// <param name="Key">The file's own id, or nothing.</param>
/// <param name="Path">The canonical path in <see cref="PathSyntax.Default"/>, whatever the file's own spelling.</param>
/// <param name="Class">The classes from the root class down, joined by dots; nothing if the node had no class.</param>
/// <param name="ReplacedBy">For a retired node, the id that stands in for it.</param>
internal sealed record LockEntry(long Id, LockKind Kind, string Key, string Path, string Class, long? ReplacedBy = null)
{
    public Cell At { get; init; }

    public static string Join(string parent, string name) => PathSyntax.Default.Join([name]) is var step && parent.Length == 0 ? step : parent + PathSyntax.Default.Spelling + step;

    /// <summary>A path and its ancestors' paths, the longest first.</summary>
    public static IEnumerable<string> Lineage(string path)
    {
        var steps = PathSyntax.Default.Split(path);
        return Enumerable.Range(0, steps.Length).Select(cut => PathSyntax.Default.Join(steps.Take(steps.Length - cut)));
    }
}

/// <summary>A lock file, and what the user has said on the command line about the changes since it was written.</summary>
internal sealed record LockInput(string File, DecodedText Source)
{
    public const string Extension = ".lock";

    /// <summary>Each <c>OLD=NEW</c>.</summary>
    public IReadOnlyList<string> Moved { get; init; } = [];

    /// <summary>Each <c>OLD</c> or <c>OLD=REPLACEMENT</c>.</summary>
    public IReadOnlyList<string> Retired { get; init; } = [];

    /// <summary>Paths that may now name another node than they did.</summary>
    public IReadOnlyList<string> Reused { get; init; } = [];

    /// <summary>Reads the lock that the options name, or else the one beside a file; or returns null.</summary>
    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1035", Justification = "The generator gets its lock from the compiler instead.")]
    public static LockInput? Find(string? file, TaxonomyOptions? options) =>
        (options?.LockFile ?? (file is not null && System.IO.File.Exists(file + Extension) ? file + Extension : null)) is { } path ? new(path, TextDecoder.ReadFile(path, null)) : null;
}
