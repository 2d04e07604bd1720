using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Packing;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Tool.Locking;

namespace TaxonomyGen.Tests;

/// <summary>
/// A file read with a lock, and with what <c>taxonomy lock</c> was told: <c>moved A=B</c>, <c>retire A</c>, <c>restore A</c>,
/// <c>reuse A</c>, <c>renumber COLUMN</c>, <c>map TEXT</c>, <c>set Option=value</c>, <c>file NAME</c>, <c>project NAME</c>, and <c>update</c> to read as that verb does.
/// </summary>
internal sealed class Locked
{
    private readonly string _csv;
    private readonly TaxonomyItem _item;
    private readonly LockInput _input;
    private readonly CompiledFile _compiled;

    private Locked(string csv, string lockText, string[] commands)
    {
        _csv = csv;
        _item = new TaxonomyItem(Told("file ").SingleOrDefault("t.csv"), Read.Metadata(Told("set ")), null) { ProjectName = Told("project ").SingleOrDefault() };
        _input = new LockInput("t.csv.lock", TextDecoder.Accept(lockText))
        {
            Moved = Told("moved "),
            Retired = Told("retire "),
            Restored = Told("restore "),
            Reused = Told("reuse "),
            Renumbered = Told("renumber "),
            Maps = [.. Told("map ").Select(text => new MapFile("map.csv", TextDecoder.Accept(text)))],
            IsForUpdate = commands.Contains("update"),
            Command = _item.LockCommand,
        };
        _compiled = Compile(_input);

        string[] Told(string verb) => [.. commands.Where(command => command.StartsWith(verb, StringComparison.Ordinal)).Select(command => command[verb.Length..])];
    }

    public CodeNames Names => _compiled.Names!;

    /// <summary>All but the reminder to lock new nodes, which the tool leaves out too.</summary>
    public List<TaxonomyDiagnostic> Diagnostics => _compiled.Diagnostics.FindAll(found => found.Id != "TAX028");

    public TaxonomyDiagnostic? Reminder => _compiled.Diagnostics.SingleOrDefault(found => found.Id == "TAX028");

    public string Faults => string.Join(" ", Diagnostics.Select(found => found.Id));

    public bool HasErrors => Diagnostics.Exists(found => found.Severity == TaxonomySeverity.Error);

    /// <summary>The tree as generated code has it.</summary>
    public Taxonomy<long> Taxonomy => new(PackedTable.Unpack(PackedTable.Pack(_compiled.Reading.Tree!)));

    /// <summary>The same before <c>Root</c> and <c>Depth</c>.</summary>
    public Taxonomy<long> Whole => new(PackedTable.Unpack(PackedTable.Pack(_compiled.Reading.Lock!.Whole)));

    /// <summary>The lock that the tool would write. There must be no error.</summary>
    public string Text => LockWriter.TextOf(Content(dropAliases: false))!;

    public string Proposal => LockProposal.Make(_compiled, map => Compile(_input with { Maps = [.. _input.Maps, map] })).ToCsv();

    /// <summary>What the tool prints when it writes the lock.</summary>
    public string Changes => string.Join("\n", LockChanges.Describe(_compiled.Reading.Lock!, Content(dropAliases: false)));

    /// <summary>The rows of <c>--id-map</c>, as <c>old&gt;new</c>.</summary>
    public string IdMap => string.Join(" ", LockChanges.IdMap(_compiled.Reading.Lock!).Select(row => $"{row.Id}>{(row.Successor is { } node ? _compiled.Reading.Lock!.Whole.Ids[node] : null)}"));

    /// <summary>The id behind each of today's classes, along every route.</summary>
    public Dictionary<string, long> Classes
    {
        get
        {
            var tree = _compiled.Reading.Tree!;
            return Under(tree.Top, Names.ClassName, "").ToDictionary();

            IEnumerable<(string Class, long Id)> Under(int parent, string enclosing, string prefix) =>
                tree.Children.Segment(parent).Zip(Names.ChildrenOf(parent, enclosing))
                    .SelectMany(child => Under(child.First, child.Second, $"{prefix}{child.Second}.").Prepend((prefix + child.Second, tree.Ids[child.First])));
        }
    }

    public static Locked First(string csv, params string[] commands) => With(csv, LockWriter.TextOf(LockContent.Empty)!, commands);

    public static Locked With(string csv, string lockText, params string[] commands) => new(csv, lockText, commands);

    public Locked Then(string csv, params string[] commands) => With(csv, Text, commands);

    public LockContent Content(bool dropAliases)
    {
        Assert.False(HasErrors, string.Join("\n", Diagnostics));
        return new LockWriter(_compiled).Update(dropAliases);
    }

    private CompiledFile Compile(LockInput input) => _item.Compile(TextDecoder.Accept(_csv), input, CancellationToken.None);
}
