using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.Tests;

/// <summary>The library and the generator's <c>CodeModel</c> as one compilation. Each path is relative to its project's folder.</summary>
internal static class LibrarySource
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading;";

    private static readonly CSharpParseOptions Parsing = new(LanguageVersion.Latest, preprocessorSymbols: ["NET"]);

    public static CSharpCompilation Compile()
    {
        var files = FilesIn("TaxonomyGen", "Core", "Reading", "Api")
            .Concat(FilesIn("TaxonomyGen.Generator", "CodeModel"))
            .Append(Parse("GlobalUsings.cs", File.ReadAllText(Repository.PathOf("src/TaxonomyGen/GlobalUsings.cs"))));
        var runtime = Directory
            .GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll")
            .Where(file => !file.Contains(".Native.", StringComparison.Ordinal))
            .Select(file => MetadataReference.CreateFromFile(file));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable);
        return CSharpCompilation.Create("Library", files.Append(Parse("ImplicitUsings.cs", ImplicitUsings)), runtime, options);
    }

    public static SyntaxTree Parse(string path, string code) => CSharpSyntaxTree.ParseText(code, Parsing, path);

    private static IEnumerable<SyntaxTree> FilesIn(string project, params string[] folders)
    {
        var root = Repository.PathOf($"src/{project}");
        return folders
            .SelectMany(folder => Directory.GetFiles(Path.Combine(root, folder), "*.cs", SearchOption.AllDirectories))
            .Select(file => Parse(Path.GetRelativePath(root, file).Replace('\\', '/'), File.ReadAllText(file)));
    }
}
