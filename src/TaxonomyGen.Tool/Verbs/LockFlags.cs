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

    private readonly Option<string[]> _renumber = new("--renumber")
    {
        Description = "The members of a column's enum may have other numbers or names than the lock has for them",
        HelpName = "COLUMN",
    };

    public Option<string[]>[] All => [_map, _moved, _retire, _restore, _reuse, _renumber];

    public LockAnswers Read(ParseResult call, string? sheet)
    {
        var words = All.SelectMany(flag => Values(flag).Select(value => $" {flag.Name} {ShellWord.Of(value)}"));
        List<MapFile> maps = [.. Values(_map).Select(file => ReadMap(file, sheet))];
        return new LockAnswers(Values(_moved), Values(_retire), Values(_restore), Values(_reuse), maps, string.Concat(words))
        {
            Renumbered = Values(_renumber),
        };

        string[] Values(Option<string[]> flag) => call.GetValue(flag) ?? [];
    }

    public static MapFile ReadMap(string file, string? sheet) =>
        File.Exists(file)
            ? new MapFile(file, SourceFile.ReadMap(file, sheet))
            : throw new ToolException(ExitCode.WrongCall, $"There is no file {file}.");
}

/// <summary>The values of those flags. <paramref name="Words"/> is their text, which suggested commands repeat.</summary>
internal sealed record LockAnswers(string[] Moved, string[] Retired, string[] Restored, string[] Reused, List<MapFile> Maps, string Words)
{
    /// <summary>These apply to every taxonomy that has such a column.</summary>
    public string[] Renumbered { get; init; } = [];

    /// <summary>Only the maps whose rows say which taxonomy they are about, and which can therefore be given to all.</summary>
    public LockAnswers ForAnyTaxonomy =>
        new([], [], [], [], Maps.FindAll(map => ProposalColumns.NamesTaxonomies(map.Source.Text)), Words) { Renumbered = Renumbered };

    public int Count => Moved.Length + Retired.Length + Restored.Length + Reused.Length + Maps.Count;

    public LockInput AddTo(LockInput input) =>
        input with
        {
            Moved = Moved,
            Retired = Retired,
            Restored = Restored,
            Reused = Reused,
            Renumbered = Renumbered,
            Maps = Maps,
            Command = input.Command + Words,
        };
}
