using TaxonomyGen.CodeModel;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Tool.Locking;

/// <summary>Brings a lock up to date.</summary>
internal sealed class LockWriter(CompiledFile compiled)
{
    private readonly LockState _state = compiled.Reading.Lock!;
    private readonly Tree _emitted = compiled.Reading.Tree!;
    private readonly CodeNames _names = compiled.Names!;

    /// <summary>The text of a lock, or null if it would be too large to be read again.</summary>
    public static string? TextOf(LockContent content)
    {
        var text = new StringBuilder();
        long bytes = 0;
        foreach (var line in LockFormat.Lines(content))
        {
            // A checkout may end each line with two characters.
            bytes += Encoding.UTF8.GetByteCount(line) + 2;
            if (bytes > Limits.Bytes)
            {
                return null;
            }

            text.Append(line).Append('\n');
        }

        return text.ToString();
    }

    /// <summary>Whether a text is that of a lock, whatever an editor has done to its line ends.</summary>
    public static bool IsTextOf(LockContent content, string text)
    {
        var store = new TextStore(text);
        var lines = store.Lines().Select(store.Trim).Where(line => !line.IsEmpty).Select(store.String);
        return LockFormat.Lines(content).SequenceEqual(lines);
    }

    /// <summary>The lock that was read, with this reader's lines.</summary>
    public LockContent Update(bool dropAliases = false) => LockUpdates.Apply(_state.Before, Lines(dropAliases), _state.Project);

    /// <summary>A line for each of today's nodes and routes, and the earlier lines, for <see cref="LockUpdates"/>.</summary>
    /// <param name="dropAliases">Whether the earlier lines lose their classes.</param>
    public LockContent Lines(bool dropAliases)
    {
        var mains = _state.Entries.Where(line => line.IsMain).ToDictionary(line => line.Id);
        var today = _state.Whole.Nodes.Select(node => LineOf(node, mains)).Concat(OtherRoutes()).ToList();
        var present = today.Where(line => line.IsMain).ToDictionary(line => line.Id);
        var earlier = _state
            .Entries.Where(line => !present.TryGetValue(line.Id, out var now) || !ReferenceEquals(line, now))
            .Select(line => dropAliases || compiled.Classes!.GivenUp.Contains(line) ? line with { Class = "" } : line)
            .Select(line => present.ContainsKey(line.Id) ? line.AsHistory() : line);
        var lines = today.Concat(earlier).Select(WithSuccessorPaths).ToList();
        var reading = LockedReading.Of(compiled.Reading.Description!, compiled.Reading.Context.Options);
        return new LockContent(reading with { IsFlatSoFar = _state.Whole.IsFlat && !compiled.Reading.IsLayoutChosen }, lines);
    }

    /// <summary>Records the successors' paths once. They are never updated, so that a rename changes few lines.</summary>
    private LockEntry WithSuccessorPaths(LockEntry line) =>
        line.SuccessorPaths.Count == line.Successors.Count ? line : line with { SuccessorPaths = [.. line.Successors.Select(PathOf)] };

    private string PathOf(long id) => _state.Whole.FindId(id) is { } node ? _state.Index.Paths[node] : _state.Index.ById[id].Path;

    /// <summary>A key stays in the lock even if the file is read without its keys.</summary>
    private LockEntry LineOf(int node, Dictionary<long, LockEntry> mains)
    {
        var id = _state.Whole.Ids[node];
        mains.TryGetValue(id, out var before);
        var classPath = _emitted.FindId(id) is { } kept ? _names.ClassPathOf(kept) : "";
        var (key, path) = (_state.Whole.KeyOf(node) ?? before?.Key ?? "", _state.Index.Paths[node]);
        if (before is not { Kind: LockKind.Node })
        {
            return new LockEntry(id, LockKind.Node, key, path, classPath).WithAddress(AddressOf(node));
        }

        // An unchanged line is reused, which saves much memory in a large lock.
        var isSame = (before.Key, before.Path, before.Class) == (key, path, classPath) && !_state.Readdressed.Contains(node);
        return isSame ? before : (before with { Key = key, Path = path, Class = classPath }).WithAddress(AddressOf(node));
    }

    private string AddressOf(int node) => Slugs.AddressOf(_state.Whole, _state.Slugs, node);

    /// <summary>The <c>also</c> lines for nodes with several parents. Routes outside <c>Root</c> and <c>Depth</c> get no class.</summary>
    private IEnumerable<LockEntry> OtherRoutes()
    {
        var withClasses = new RouteLister(_state, _emitted, _names).List(compiled.Reading.Context.Checked.Depth ?? Limits.Levels);
        var isCut = _emitted.Shape != _state.Whole.Shape;
        return isCut ? withClasses.Concat(new RouteLister(_state, _state.Whole, names: null).List(Limits.Levels)) : withClasses;
    }
}
