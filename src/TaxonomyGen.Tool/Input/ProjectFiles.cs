using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Tool.Output;

namespace TaxonomyGen.Tool.Input;

/// <summary>The taxonomy files of a project or a solution, with the options that the build gives them.</summary>
internal static class ProjectFiles
{
    public static bool IsProjectOrSolution(string file) =>
        IsProject(file) || Path.GetExtension(file).ToLowerInvariant() is ".sln" or ".slnx";

    /// <summary>
    /// The files of each project and target framework. <c>ClassName</c> chooses a file, and the other flags win over its options.
    /// </summary>
    public static List<List<TaxonomyItem>> Read(string project, Dictionary<string, string> flags)
    {
        var overrides = new Dictionary<string, string>(flags, StringComparer.OrdinalIgnoreCase);
        overrides.Remove("ClassName", out var wanted);

        // A file of labels is read with the taxonomy that it is for.
        var evaluated = Terminal.WithSpinner($"Evaluating {project}", () => Builds(project, overrides).ToList());
        var builds = evaluated.ConvertAll(items => items.FindAll(item => item.Labels is null));
        var classNames = builds.SelectMany(items => items).Select(item => item.Code.ClassName).Distinct().ToList();
        if (classNames.Count == 0)
        {
            throw new ToolException(
                ExitCode.WrongCall,
                $"{project} has no taxonomy files. Add one with <AdditionalFiles Include=\"products.csv\" />."
            );
        }

        if (wanted is null)
        {
            return builds;
        }

        if (!classNames.Contains(wanted))
        {
            throw new ToolException(
                ExitCode.WrongCall,
                $"{project} has no taxonomy called {Quote.Of(wanted)}. It has {Quote.List(classNames)}."
            );
        }

        return builds.ConvertAll(items => items.FindAll(item => item.Code.ClassName == wanted));
    }

    private static bool IsProject(string file) => file.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string> ProjectsIn(string file)
    {
        if (IsProject(file))
        {
            return [file];
        }

        var folder = Path.GetDirectoryName(Path.GetFullPath(file))!;
        var listed = Dotnet.Run(file, "sln", Path.GetFullPath(file), "list").Split('\n', StringSplitOptions.TrimEntries);
        return listed.Where(IsProject).Select(project => Path.GetRelativePath(".", Path.Combine(folder, project)));
    }

    private static IEnumerable<List<TaxonomyItem>> Builds(string file, Dictionary<string, string> overrides)
    {
        var solution = IsProject(file) ? null : file;
        return ProjectsIn(file)
            .SelectMany(path => ProjectEvaluation.ForEachFramework(path).Select(project => Items(solution, path, project, overrides)));
    }

    private static List<TaxonomyItem> Items(string? solution, string path, ProjectEvaluation project, Dictionary<string, string> overrides)
    {
        List<TaxonomyItem> items = [];

        // Flags apply only to the file that the user asks about, so the files that it refers to keep the project's options.
        var asBuilt = overrides.Count == 0 ? items : Items(solution, path, project, []);
        foreach (var inclusions in project.AdditionalFiles.GroupBy(item => Path.GetRelativePath(".", item["FullPath"])))
        {
            var values = inclusions
                .SelectMany(item => item)
                .Where(pair => pair.Value.Length > 0 && !overrides.ContainsKey(pair.Key))
                .Concat(overrides);
            var metadata = new ItemMetadata(values.Select(pair => (pair.Key, pair.Value)), project.ForeignNames);
            items.Add(
                new TaxonomyItem(inclusions.Key, metadata, project.RootNamespace)
                {
                    Solution = solution,
                    Project = path,
                    ProjectName = Path.GetFileNameWithoutExtension(path),
                    Overrides = OptionSet.Of(overrides),
                    ProjectItems = asBuilt,
                }
            );
        }

        items.RemoveAll(item => !item.IsClaimed);
        return items;
    }
}
