using Microsoft.CodeAnalysis.Diagnostics;

namespace TaxonomyGen.Generator.Pipeline;

/// <summary>Reads the MSBuild properties that TaxonomyGen.props hands to the compiler.</summary>
internal static class BuildProperties
{
    public static string? Get(AnalyzerConfigOptionsProvider options, string name) =>
        options.GlobalOptions.TryGetValue($"build_property.{name}", out var value) ? value : null;

    public static bool IsTrue(AnalyzerConfigOptionsProvider options, string name) =>
        bool.TryParse(Get(options, name), out var isTrue) && isTrue;

    /// <summary>The project's path, unless a '#' or a ';' in it has cut it short on its way to the compiler.</summary>
    public static string? ProjectFile(AnalyzerConfigOptionsProvider options) =>
        Get(options, "MSBuildProjectFullPath") is { } path && path.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase)
            ? path
            : null;

    /// <summary>The <c>.lock</c> files whose own files are gone. Some may belong to other programs.</summary>
    public static IEnumerable<string> StrayLocks(AnalyzerConfigOptionsProvider options) =>
        (Get(options, "TaxonomyGenStrayLocks") ?? "")
            .Split(['|'], StringSplitOptions.RemoveEmptyEntries)
            .Select(Uri.UnescapeDataString);

    /// <summary>
    /// Whether the project has SYSLIB1030 in <c>NoWarn</c>. Such a project lets a <c>TaxonomyIdConverter</c> supply what its
    /// <c>JsonSerializerContext</c> lacks. A context that saw the enum would take over, and write numbers in place of paths.
    /// </summary>
    public static bool KeepsTypesHidden(AnalyzerConfigOptionsProvider options) => IsTrue(options, "TaxonomyGenKeepsTypesHidden");
}
