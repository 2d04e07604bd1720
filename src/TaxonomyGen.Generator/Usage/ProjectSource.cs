using Microsoft.CodeAnalysis;

namespace TaxonomyGen.Generator.Usage;

/// <summary>The files in which a project can name a generated type.</summary>
internal static class ProjectSource
{
    // Files that other generators or build steps turn into C#, which this generator cannot see.
    private static readonly string[] MarkupExtensions = [".razor", ".cshtml", ".xaml", ".axaml"];

    // The compiler puts each generator's files in a folder with its name.
    private static readonly string OwnFolder = typeof(TaxonomyGenerator).FullName;

    /// <summary>The C# files, without those that this generator has added before compilation, which name every node.</summary>
    public static IEnumerable<SyntaxTree> Trees(Compilation compilation) =>
        compilation.SyntaxTrees.Where(tree => !tree.FilePath.Contains(OwnFolder));

    public static bool IsMarkup(AdditionalText file) =>
        MarkupExtensions.Any(extension => file.Path.EndsWith(extension, StringComparison.OrdinalIgnoreCase));
}
