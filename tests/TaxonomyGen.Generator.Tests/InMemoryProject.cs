extern alias generator;

using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace TaxonomyGen.Tests;

/// <summary>An additional file, with options written as <c>Name=value</c>.</summary>
internal sealed class InMemoryFile(string path, SourceText text, params string[] options) : AdditionalText
{
    public InMemoryFile(string path, string text, params string[] options)
        : this(path, SourceText.From(text), options) { }

    public override string Path => path;

    public string[] Options => options;

    public override SourceText? GetText(CancellationToken cancellationToken = default) => text;
}

/// <summary>Gives the generator its options as the package's targets do.</summary>
internal sealed class InMemoryOptions(string rootNamespace = "App") : AnalyzerConfigOptionsProvider
{
    public override AnalyzerConfigOptions GlobalOptions { get; } = new OneValue("build_property.RootNamespace", rootNamespace);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new OneValue("", "");

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => textFile is InMemoryFile { Options: [_, ..] options }
        ? new OneValue("build_metadata.TaxonomyGenFile.Options", Convert.ToBase64String(Encoding.UTF8.GetBytes(string.Join("\u001E", options))))
        : new OneValue("", "");

    private sealed class OneValue(string name, string text) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) => (value = key == name ? text : null) is not null;
    }
}

/// <summary>Drives the generator over a compilation in memory.</summary>
internal static class InMemoryProject
{
    public static ImmutableArray<MetadataReference> References { get; } =
    [
        .. new[] { "System.Private.CoreLib", "System.Runtime", "System.Collections", "System.Linq", "System.Memory" }
            .Select(name => Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location)!, name + ".dll"))
            .Append(typeof(Taxonomy).Assembly.Location)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static IIncrementalGenerator NewGenerator() => new generator::TaxonomyGen.Generator.TaxonomyGenerator();

    public static CSharpParseOptions Parsing(LanguageVersion version = LanguageVersion.Preview) => new(version, DocumentationMode.Diagnose);

    public static GeneratorDriver Driver(IEnumerable<AdditionalText> files, LanguageVersion version = LanguageVersion.Preview, string rootNamespace = "App", bool tracked = true) =>
        CSharpGeneratorDriver.Create([NewGenerator().AsSourceGenerator()], files, Parsing(version), new InMemoryOptions(rootNamespace), new GeneratorDriverOptions(default, tracked));

    public static CSharpCompilation Compilation(string source = "", LanguageVersion version = LanguageVersion.Preview, bool nullable = false) => CSharpCompilation.Create(
        "App" + Guid.NewGuid().ToString("N"),
        [CSharpSyntaxTree.ParseText(source, Parsing(version))],
        References,
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999, nullableContextOptions: nullable ? NullableContextOptions.Enable : NullableContextOptions.Disable)
            .WithSpecificDiagnosticOptions([new("CS1701", ReportDiagnostic.Suppress)]));
}
