using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

internal sealed record MapFile(string File, DecodedText Source);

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

    /// <summary>Retired nodes that are back.</summary>
    public IReadOnlyList<string> Restored { get; init; } = [];

    /// <summary>Columns whose enum may give its numbers to other members.</summary>
    public IReadOnlyList<string> Renumbered { get; init; } = [];

    /// <summary>Tables of old and new nodes.</summary>
    public IReadOnlyList<MapFile> Maps { get; init; } = [];

    /// <summary>
    /// Whether the lock is about to be rewritten. Merge conflicts are then resolved, and the newest rules apply to any version.
    /// </summary>
    public bool IsForUpdate { get; init; }

    /// <summary>Whether the <c>Root</c> and <c>Depth</c> that the lock was written with apply.</summary>
    public bool KeepsBranch { get; init; }

    /// <summary>The name of the project that reads it, if a project does.</summary>
    public string? Project { get; init; }

    /// <summary>The options that the projects of the same solution give the file.</summary>
    public IReadOnlyList<OptionSet> OptionsOfProjects { get; init; } = [];

    /// <summary>The start of the commands that messages suggest: the tool, its verb, the file or project, and its options.</summary>
    public string Command { get; init; } = "taxonomy lock";

    public static bool IsLock(string file) => file.EndsWith(Extension, StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads the lock that the options name, or else the one beside a file; or returns null.</summary>
    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1035",
        Justification = "The generator gets its lock from the compiler instead."
    )]
    public static LockInput? Find(string? file, TaxonomyOptions? options)
    {
        var path = options?.LockFile;
        if (path is null && file is not null && System.IO.File.Exists(file + Extension))
        {
            path = file + Extension;
        }

        if (path is null)
        {
            return null;
        }

        var reading = OptionSet.Of(options ?? new TaxonomyOptions()).Without(nameof(options.Root), nameof(options.Depth));
        var locked = IsLock(path) ? path[..^Extension.Length] : file ?? path;
        return new LockInput(path, TextDecoder.ReadFile(path, null)) { Command = ToolCommands.Lock(locked, reading) };
    }
}
