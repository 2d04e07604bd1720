using System.Text.Json;

namespace TaxonomyGen.Tool.Input;

/// <summary>What MSBuild says of a project. It is only evaluated, so no restore or build is needed.</summary>
internal sealed class ProjectEvaluation
{
    private readonly JsonElement _answer;

    private ProjectEvaluation(JsonElement answer) => _answer = answer;

    public string RootNamespace => Property("RootNamespace");

    /// <summary>The metadata of each item, with <c>Identity</c> and <c>FullPath</c>.</summary>
    public IEnumerable<Dictionary<string, string>> AdditionalFiles => Items("AdditionalFiles");

    /// <summary>The metadata of <c>AdditionalFiles</c> that other generators read.</summary>
    public IEnumerable<string> ForeignNames =>
        Items("CompilerVisibleItemMetadata")
            .Where(item => item["Identity"].Equals("AdditionalFiles", StringComparison.OrdinalIgnoreCase))
            .Select(item => item.GetValueOrDefault("MetadataName", ""));

    /// <summary>The project as it is built for each of its target frameworks.</summary>
    public static List<ProjectEvaluation> ForEachFramework(string project)
    {
        var whole = Evaluate(project);
        if (whole.Property("TargetFramework").Length > 0)
        {
            return [whole];
        }

        var frameworks = whole
            .Property("TargetFrameworks")
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return frameworks.Length == 0 ? [whole] : [.. frameworks.Select(one => Evaluate(project, $"-p:TargetFramework={one}"))];
    }

    private static ProjectEvaluation Evaluate(string project, params string[] properties)
    {
        string[] arguments =
        [
            "msbuild",
            Path.GetFullPath(project),
            "-nologo",
            "-getItem:AdditionalFiles,CompilerVisibleItemMetadata",
            "-getProperty:RootNamespace,TargetFramework,TargetFrameworks",
            .. properties,
        ];
        var output = Dotnet.Run(project, arguments);

        // On its first run, the SDK prints a welcome before the answer.
        return output.Contains('{')
            ? new ProjectEvaluation(JsonSerializer.Deserialize<JsonElement>(output[output.IndexOf('{', StringComparison.Ordinal)..]))
            : throw Dotnet.CannotRead(project, output);
    }

    private string Property(string name) => _answer.GetProperty("Properties").GetProperty(name).GetString() ?? "";

    private Dictionary<string, string>[] Items(string type) =>
        _answer.GetProperty("Items").GetProperty(type).Deserialize<Dictionary<string, string>[]>()!;
}
