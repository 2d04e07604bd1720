using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Reads a lock file, and reports what is damaged in it.</summary>
internal sealed class LockReader(ReadContext lockFile)
{
    private const string Restore = "Restore the file from version control, and run 'taxonomy lock' again.";
    private const int MergeMarkerLength = 7;

    /// <summary>The lines that can be read.</summary>
    /// <param name="undecoded">Why the file could not be decoded whole, if it could not.</param>
    public List<LockEntry> Read(Refusal? undecoded)
    {
        var text = lockFile.Text;
        List<LockEntry> entries = [];
        var isFirst = true;
        foreach (var at in text.Lines().Select(text.Trim).Where(line => !line.IsEmpty))
        {
            lockFile.Cancellation.ThrowIfCancellationRequested();
            var line = text.String(at);
            if (FindFatalFault(line, isFirst) is { } fault)
            {
                Report(at, fault);
                return [];
            }

            if (!isFirst)
            {
                AddLine(entries, line, at);
            }

            isFirst = false;
        }

        if (undecoded is not null)
        {
            Report(
                undecoded.At,
                $"The lock file is {(undecoded.Fault == Fault.PastLimit ? "too large" : "not UTF-8 text")}. {Restore}"
            );
        }
        else if (isFirst)
        {
            Report(default, $"The lock file is empty. {Restore}");
        }

        return WithoutContradictions(entries);
    }

    /// <summary>Why nothing in a file with this line can be trusted.</summary>
    private static string? FindFatalFault(string line, bool isFirst)
    {
        if (IsMergeMarker(line))
        {
            return "The lock file has a merge marker. "
                + "Keep the lines of both sides, and of two 'node' lines for one id make the outdated one 'was'. "
                + "Then run 'taxonomy lock'.";
        }

        if (!isFirst || line == LockFormat.FirstLine)
        {
            return null;
        }

        var isSigned = line.StartsWith(LockFormat.Signature, StringComparison.Ordinal);
        var version = isSigned ? LockFormat.Number(line[LockFormat.Signature.Length..]) : null;
        if (version > LockFormat.Version)
        {
            return $"The lock file has format version {version}, and this TaxonomyGen reads up to version {LockFormat.Version}. "
                + "Update the TaxonomyGen package and the taxonomy tool.";
        }

        return $"The lock file does not start with '{LockFormat.FirstLine}'. {Restore}";
    }

    private static bool IsMergeMarker(string line) =>
        line[0] is '<' or '=' or '>' or '|' && line.StartsWith(new string(line[0], MergeMarkerLength), StringComparison.Ordinal);

    private void AddLine(List<LockEntry> entries, string line, Cell at)
    {
        if (LockFormat.ReadLine(line) is { } entry)
        {
            entries.Add(entry with { At = at });
        }
        else
        {
            Report(
                at,
                $"The lock file's line {Quote.Of(line)} is not an id, a kind, a key, a path and a C# name, separated by tabs. {Restore}"
            );
        }
    }

    /// <summary>Each id has exactly one <c>node</c> or <c>retired</c> line.</summary>
    private List<LockEntry> WithoutContradictions(List<LockEntry> entries)
    {
        HashSet<long> issued = [];
        var seconds = entries.Where(entry => entry.Kind != LockKind.Was && !issued.Add(entry.Id)).ToList();
        foreach (var entry in seconds)
        {
            Report(entry.At, $"The lock file has the id {entry.Id} on a second 'node' or 'retired' line. {Restore}");
        }

        var dangling = entries
            .Where(entry => !issued.Contains(entry.Id) || !issued.Contains(entry.ReplacedBy ?? entry.Id))
            .Except(seconds)
            .ToList();
        foreach (var entry in dangling)
        {
            var id = entry.ReplacedBy ?? entry.Id;
            Report(entry.At, $"The lock file refers to the id {id}, which has no 'node' or 'retired' line. {Restore}");
        }

        var faulty = seconds.Concat(dangling).Select(entry => entry.At).ToHashSet();
        return entries.FindAll(entry => !faulty.Contains(entry.At));
    }

    private void Report(Cell at, string message) => lockFile.Report(Fault.LockDamaged, at, () => message);
}
