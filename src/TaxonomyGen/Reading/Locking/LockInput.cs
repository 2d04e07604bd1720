using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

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

        return path is null ? null : new LockInput(path, TextDecoder.ReadFile(path, null));
    }
}
