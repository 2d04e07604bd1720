using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.Reading.Locking;

/// <summary>
/// A lock's lines with one project's classes. Projects with different <c>Root</c> or <c>Depth</c> share ids and paths, but not classes.
/// </summary>
/// <param name="Entries">The lines.</param>
/// <param name="AreRecorded">Whether updating the lock from this project would record its classes.</param>
internal sealed record ProjectClasses(IReadOnlyList<LockEntry> Entries, bool AreRecorded)
{
    public static ProjectClasses Choose(Tree tree, LockContent content, LockInput input, OptionSet options)
    {
        var isProject = input.Project is not null;
        if (content.HasClassesByProject)
        {
            // A project that has been renamed finds its classes by its Root and Depth.
            var alike = content.Projects.Values.FirstOrDefault(project => project.Reading.HasBranchOf(options));
            var own = isProject && content.Projects.TryGetValue(input.Project!, out var named) ? named : alike;
            return new ProjectClasses(Combine(new LockIndex(tree, content.Entries), own?.Entries ?? []), isProject);
        }

        var isAlike = content.Reading.HasBranchOf(options);
        var isListed = isProject && content.Projects.ContainsKey(input.Project!);
        var isUsedByAnother = content.Projects.Count > 0 || input.OptionsOfProjects.Any(content.Reading.HasBranchOf);
        if (isProject && !isListed && !isAlike && isUsedByAnother)
        {
            return new ProjectClasses([.. content.Entries.Select(line => line with { Class = "" })], AreRecorded: true);
        }

        // Older locks are not reported as out of date for this: version 1 has no Root or Depth, and version 2 has no projects.
        var areRecorded = isAlike ? content.Version > 1 : isProject && content.Version > 2;
        return new ProjectClasses(content.Entries, areRecorded);
    }

    private static List<LockEntry> Combine(LockIndex shared, IReadOnlyList<LockEntry> ownLines)
    {
        Dictionary<long, string> mainClasses = [];
        List<LockEntry> history = [];
        foreach (var own in ownLines)
        {
            var id = shared.IdMeant(own.Id, own.Path);
            if (shared.ByPath[own.Path].Where(line => line.Id == id).OrderBy(line => line.Kind).FirstOrDefault() is not { } line)
            {
                continue;
            }

            if (!own.IsMain || !line.IsMain || !mainClasses.TryAdd(line.Id, own.Class))
            {
                var kind = own.AsHistory().Kind;
                history.Add(line.AsHistory() with { Kind = kind, Class = own.Class, IsOvertaken = own.Kind == LockKind.Node });
            }
        }

        return [.. shared.Entries.Select(line => line with { Class = ClassOf(line) }), .. history];

        string ClassOf(LockEntry line) => line.IsMain && mainClasses.TryGetValue(line.Id, out var name) ? name : "";
    }
}
