using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Reads a lock file, and notes what is damaged in it.</summary>
internal sealed class LockReader
{
    private const string Restore = "Restore the file from version control, and run 'taxonomy lock' again.";

    private readonly List<PendingDiagnostic> _damage = [];
    private readonly List<(string Name, string Value)> _options = [];
    private readonly List<KnownColumn> _columns = [];
    private readonly List<LockEntry> _entries = [];
    private readonly Dictionary<string, LockReader> _projects = [];
    private int? _version;
    private bool _isFlatSoFar;

    public static LockContent Read(LockInput input, CancellationToken cancellation) =>
        new LockReader().ReadLines(input, cancellation);

    private LockContent ReadLines(LockInput input, CancellationToken cancellation)
    {
        var text = new TextStore(input.Source.Text);
        Cell[] lines = [.. text.Lines().Select(text.Trim).Where(line => !line.IsEmpty)];
        var conflicts = input.IsForUpdate ? new LockConflicts(text, lines) : null;
        foreach (var at in conflicts?.BothSides ?? lines)
        {
            cancellation.ThrowIfCancellationRequested();
            if (ReadLine(text.String(at), at) is { } fatal)
            {
                return LockContent.Empty with { Damage = [new PendingDiagnostic(Fault.LockDamaged, at, fatal)] };
            }
        }

        if (input.Source.Problem is { } undecoded)
        {
            Note(
                undecoded.At,
                $"The lock file is {(undecoded.Fault == Fault.PastLimit ? "too large" : "not UTF-8 text")}. {Restore}"
            );
        }
        else if (_version is null)
        {
            Note(default, $"The lock file is empty. {Restore}");
        }

        var entries = WithoutContradictions(conflicts?.Settle(_entries, Note) ?? _entries);
        return new LockContent(AgreedReading(), entries)
        {
            Version = _version ?? LockFormat.Version,
            Projects = _projects.ToDictionary(own => own.Key, own => new LockContent(own.Value.AgreedReading(), own.Value._entries)),
            Damage = _damage,
        };
    }

    /// <summary>Reads one line. Returns an error if the line makes the whole lock unusable, and otherwise null.</summary>
    private string? ReadLine(string line, Cell at)
    {
        if (MergeMarkers.IsMarker(line))
        {
            return "The lock file has a merge marker. Leave both sides as they are, and run 'taxonomy lock', which settles them.";
        }

        switch (LockFormat.VersionIn(line))
        {
            case > LockFormat.VersionWithDeclaredTypes and var version:
                return $"The lock file has format version {version}, and this TaxonomyGen reads up to version "
                    + $"{LockFormat.VersionWithDeclaredTypes}. Update the TaxonomyGen package and the taxonomy tool.";
            case > 0 and var version:
                _version = Math.Max(_version ?? 0, Math.Min((int)version, LockFormat.Version));
                return null;
            case var _ when _version is null:
                return $"The lock file does not start with '{LockFormat.Signature}' and its version. {Restore}";
            default:
                Add(line, at);
                return null;
        }
    }

    private void Add(string line, Cell at)
    {
        var fields = line.Split('\t');
        var isRead = LockFormat.ReadProject(fields) is { } project ? AddToProject(project, [.. fields.Skip(2)], at) : Add(fields, at);
        if (!isRead)
        {
            const string Fields = "an id, a kind, a key, a path and a C# name, separated by tabs";
            Note(at, $"The lock file's line {Quote.Of(line)} is not {Fields}. {Restore}");
        }
    }

    private bool AddToProject(string name, string[] fields, Cell at)
    {
        if (!_projects.TryGetValue(name, out var project))
        {
            project = new LockReader();
            _projects.Add(name, project);
        }

        return fields.Length == 0 || project.Add(fields, at);
    }

    /// <summary>Adds a line of any kind. Returns false if the fields fit none.</summary>
    private bool Add(string[] fields, Cell at)
    {
        if (LockFormat.ReadEntry(fields) is { } entry)
        {
            _entries.Add(entry with { At = at });
        }
        else if (LockFormat.ReadOption(fields) is { } option)
        {
            _options.Add(option);
        }
        else if (LockFormat.ReadColumn(fields) is { } column)
        {
            _columns.Add(column);
        }
        else if (fields is [LockFormat.FlatWord])
        {
            _isFlatSoFar = true;
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <summary>
    /// The locked reading, without the options and columns on which two merged branches disagree. Those are detected again.
    /// </summary>
    private LockedReading AgreedReading() =>
        new(
            Agreed(_options, option => option.Name).Aggregate(new OptionSet(), (pins, option) => pins.With(option.Name, option.Value)),
            [.. Agreed(_columns, column => column.Name)]
        )
        {
            IsFlatSoFar = _isFlatSoFar,
        };

    private static IEnumerable<T> Agreed<T>(List<T> lines, Func<T, string> nameOf) =>
        lines.Distinct().GroupBy(nameOf).Where(same => same.Count() == 1).Select(same => same.First());

    /// <summary>Each id has exactly one <c>node</c> or <c>retired</c> line.</summary>
    private List<LockEntry> WithoutContradictions(List<LockEntry> entries)
    {
        HashSet<long> issued = [];
        foreach (var entry in entries.Where(entry => entry.IsMain && !issued.Add(entry.Id)))
        {
            Note(
                entry.At,
                $"The lock file has the id {entry.Id} on a second 'node' or 'retired' line. Run 'taxonomy lock', which settles that."
            );
        }

        foreach (var entry in entries.Where(entry => !issued.Contains(entry.Id) || !entry.Successors.All(issued.Contains)))
        {
            var id = entry.Successors.Append(entry.Id).First(id => !issued.Contains(id));
            Note(entry.At, $"The lock file refers to the id {id}, which has no 'node' or 'retired' line. {Restore}");
        }

        // The entries of a damaged lock are dropped, because they would only cause misleading errors.
        return _damage.Count == 0 ? entries : [];
    }

    private void Note(Cell at, string message) => _damage.Add(new PendingDiagnostic(Fault.LockDamaged, at, message));
}
