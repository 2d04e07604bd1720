using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json;
using TaxonomyGen.Options;

namespace TaxonomyGen.Tool.Input;

/// <summary>Asks MSBuild for a project's taxonomy files. It only evaluates the project, so no restore or build is needed.</summary>
internal static class ProjectFiles
{
    public static List<TaxonomyItem> Read(string project, Dictionary<string, string> flags)
    {
        flags = new(flags);
        flags.Remove("ClassName", out var wanted);
        using var answer = JsonDocument.Parse(Terminal.While($"Evaluating {project}", () => Evaluate(project)));
        var rootNamespace = answer.RootElement.GetProperty("Properties").GetProperty("RootNamespace").GetString();
        var items = answer
            .RootElement.GetProperty("Items")
            .GetProperty("AdditionalFiles")
            .EnumerateArray()
            .GroupBy(
                item => Path.GetRelativePath(".", item.GetProperty("FullPath").GetString()!),
                item => item.EnumerateObject().Select(metadata => (metadata.Name, metadata.Value.GetString() ?? ""))
            )
            .Select(same => ItemMetadata.ToItem(same.Key, same.SelectMany(metadata => metadata), rootNamespace, flags))
            .Where(item => item.IsClaimed)
            .ToList();
        return items.FindAll(item => wanted is null || item.Code.ClassName == wanted) is { Count: > 0 } chosen
            ? chosen
            : throw new ToolException(
                ExitCode.WrongCall,
                items.Count == 0
                    ? $"{project} has no taxonomy files. Add one with <AdditionalFiles Include=\"products.csv\" />."
                    : $"{project} has no taxonomy called {Quote.Of(wanted)}. "
                        + $"It has {Quote.List(items.Select(item => item.Code.ClassName))}."
            );
    }

    private static string Evaluate(string project)
    {
        var start = new ProcessStartInfo(
            "dotnet",
            ["msbuild", Path.GetFullPath(project), "-nologo", "-getItem:AdditionalFiles", "-getProperty:RootNamespace"]
        )
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            WorkingDirectory = Path.GetDirectoryName(Path.GetFullPath(project)),
        };
        try
        {
            using var process = Process.Start(start)!;
            var errors = process.StandardError.ReadToEndAsync();
            var output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();

            // On its first run, the SDK prints a welcome before the answer.
            return process.ExitCode == 0 && output.IndexOf('{', StringComparison.Ordinal) is >= 0 and var json
                ? output[json..]
                : throw new ToolException(
                    ExitCode.WrongCall,
                    $"MSBuild cannot read {project}: {(errors.Result + output).Trim()}"
                );
        }
        catch (Win32Exception)
        {
            throw new ToolException(
                ExitCode.WrongCall,
                "Reading a project needs the .NET SDK, and 'dotnet' was not found. Name the taxonomy file instead."
            );
        }
    }
}
