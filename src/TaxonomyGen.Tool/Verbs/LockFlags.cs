using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Tool.Formats;

namespace TaxonomyGen.Tool.Verbs;

/// <summary>The flags that say what became of locked nodes.</summary>
internal sealed class LockFlags
{
    private readonly Option<string[]> _map = new("--map")
    {
        Description = "A reviewed proposal, or any table whose first two columns are old and new keys or paths",
        HelpName = "file",
    };
    private readonly Option<string[]> _moved = new("--moved")
    {
        Description = "A node was renamed or moved. Its descendants follow by their names",
        HelpName = "OLD=NEW",
    };
    private readonly Option<string[]> _retire = new("--retire")
    {
        Description = "A node and its branch are gone for good, perhaps into another node. Repeat it for a split",
        HelpName = "OLD[=REPLACEMENT]",
    };
    private readonly Option<string[]> _restore = new("--restore")
    {
        Description = "A retired node and its branch are back",
        HelpName = "OLD",
    };
    private readonly Option<string[]> _reuse = new("--reuse")
    {
        Description = "A path, and those under it, may name other nodes than they once did",
        HelpName = "PATH",
    };

    public Option<string[]>[] All => [_map, _moved, _retire, _restore, _reuse];

    /// <summary>A lock with the call's answers. The commands that messages suggest repeat them, so that none is lost.</summary>
    public LockInput AddTo(LockInput input, ParseResult call, string? sheet)
    {
        var words = All.SelectMany(flag => Values(flag).Select(value => $"{flag.Name} {ShellWord.Of(value)}"));
        return input with
        {
            Maps = [.. Values(_map).Select(file => ReadMap(file, sheet))],
            Moved = Values(_moved),
            Retired = Values(_retire),
            Restored = Values(_restore),
            Reused = Values(_reuse),
            Command = string.Join(' ', words.Prepend(input.Command)),
        };

        string[] Values(Option<string[]> flag) => call.GetValue(flag) ?? [];
    }

    private static MapFile ReadMap(string file, string? sheet) =>
        File.Exists(file)
            ? new MapFile(file, SourceFile.ReadMap(file, sheet))
            : throw new ToolException(ExitCode.WrongCall, $"There is no file {file}.");
}
