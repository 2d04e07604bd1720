using TaxonomyGen.Reading.Locking;

namespace TaxonomyGen.Tool.Locking;

/// <summary>Merges one project's lines into a lock, and keeps the classes of the other projects that share it.</summary>
internal static class LockUpdates
{
    public static LockContent Apply(LockContent stored, LockContent update, string? project)
    {
        var projects = stored.Projects.Keys.ToDictionary(name => name, name => stored.Projects[name]);
        if (!stored.HasClassesByProject)
        {
            var others = projects.Keys.Where(name => name != project).ToList();
            if (project is null || others.Count == 0 || stored.Reading.HasBranchOf(update.Reading.Options))
            {
                return With(update, WithoutRepeats(update.Entries), own: LockContent.Empty);
            }

            var common = ClassesOf(stored);
            others.ForEach(other => projects[other] = common);
        }

        var shared = WithoutRepeats(update.Entries.Select(line => line with { Class = "" }));
        return With(update with { Reading = update.Reading.WithoutBranch() }, shared, ClassesOf(update));

        LockContent With(LockContent content, List<LockEntry> entries, LockContent own)
        {
            if (project is not null)
            {
                projects[project] = own;
            }

            return content with { Entries = entries, Projects = projects };
        }
    }

    /// <summary>Converts an update to the stored lock's version and list of projects, so that <c>--check</c> can compare the two.</summary>
    public static LockContent InFormOf(LockContent stored, LockContent update)
    {
        var reading = update.Reading with { IsFlatSoFar = stored.Reading.IsFlatSoFar };
        var projects = update.HasClassesByProject ? update.Projects : stored.Projects;
        return AsVersion(update with { Reading = reading, Projects = projects }, stored.Version);
    }

    /// <summary>A lock without what an earlier version cannot hold.</summary>
    public static LockContent AsVersion(LockContent content, int version)
    {
        if (version == LockFormat.Version)
        {
            return content;
        }

        var entries = content
            .Entries.Where(line => version > 1 || line.Kind != LockKind.Also)
            .Select(line => line is { SuccessorPaths.Count: 0, ParentId: null, OwnAddress: null } ? line : AsBeforeVersion3(line));
        var reading = version > 1 ? content.Reading with { IsFlatSoFar = false } : LockedReading.None;
        return new LockContent(reading, WithoutRepeats(entries)) { Version = version };
    }

    private static LockEntry AsBeforeVersion3(LockEntry line) => line with { SuccessorPaths = [], ParentId = null, OwnAddress = null };

    private static LockContent ClassesOf(LockContent content)
    {
        var lines = WithoutRepeats(content.Entries).Where(line => line.Class.Length > 0);
        var classes = lines.Select(line => new LockEntry(line.Id, line.Kind, Key: "", line.Path, line.Class));
        return new LockContent(content.Reading.OnlyBranch(), [.. classes]);
    }

    private static List<LockEntry> WithoutRepeats(IEnumerable<LockEntry> lines) =>
        [.. lines.GroupBy(line => (line.Id, line.Path)).SelectMany(WithoutRedundant)];

    /// <summary>Removes the redundant lines for one id and path. A line is kept if it adds a class or an address.</summary>
    private static List<LockEntry> WithoutRedundant(IEnumerable<LockEntry> lines)
    {
        List<LockEntry> kept = [];
        foreach (var line in lines.OrderBy(line => (!line.IsMain, line.Class.Length == 0, line.Kind)))
        {
            // A former canonical route also stands for an enum member, which another route does not.
            var isCovered = kept.Exists(other => other.Class == line.Class && (other.IsMain || other.Kind == line.Kind));
            if (kept.Count == 0 || (line.Class.Length > 0 && !isCovered))
            {
                kept.Add(line);
            }
        }

        foreach (var line in lines.Where(line => line.OwnAddress != "" && !kept.Exists(other => other.OwnAddress == line.OwnAddress)))
        {
            kept.Add(line with { Class = "" });
        }

        return kept;
    }
}
