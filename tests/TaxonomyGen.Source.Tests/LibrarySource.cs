using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.Tests;

/// <summary>The library's source as a compilation. Each file's path is relative to the library's folder.</summary>
internal static class LibrarySource
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading;";

    private static readonly CSharpParseOptions Parsing = new(LanguageVersion.Latest, preprocessorSymbols: ["NET"]);

    public static CSharpCompilation Compile(params string[] groups)
    {
        var root = Repository.PathOf("src/TaxonomyGen");
        var files = groups
            .SelectMany(group => Directory.GetFiles(Path.Combine(root, group), "*.cs", SearchOption.AllDirectories))
            .Append(Path.Combine(root, "GlobalUsings.cs"))
            .Select(file => Parse(Path.GetRelativePath(root, file).Replace('\\', '/'), File.ReadAllText(file)));
        var runtime = Directory
            .GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System*.dll")
            .Where(file => !file.Contains(".Native.", StringComparison.Ordinal))
            .Select(file => MetadataReference.CreateFromFile(file));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable);
        return CSharpCompilation.Create("Library", files.Append(Parse("ImplicitUsings.cs", ImplicitUsings)), runtime, options);
    }

    public static SyntaxTree Parse(string path, string code) => CSharpSyntaxTree.ParseText(code, Parsing, path);
}
