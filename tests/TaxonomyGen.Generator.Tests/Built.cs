using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.Tests;

/// <summary>A project that was generated and compiled. The compiler must have had nothing to say about it.</summary>
internal sealed class Built
{
    private readonly Lazy<Assembly> _assembly;

    public Built(AdditionalText[] files, string source = "", LanguageVersion version = LanguageVersion.Preview, bool nullable = false, string rootNamespace = "App")
    {
        Driver = InMemoryProject.Driver(files, version, rootNamespace)
            .RunGeneratorsAndUpdateCompilation(InMemoryProject.Compilation(source, version, nullable), out var compilation, out var diagnostics);
        Faults = string.Join(" ", diagnostics.Select(found => found.Id));
        using var image = new MemoryStream();
        var emitted = compilation.Emit(image, xmlDocumentationStream: Stream.Null);
        Assert.Empty(emitted.Diagnostics.Where(found => found.Severity >= DiagnosticSeverity.Warning));
        Image = image.ToArray();
        _assembly = new(() => Assembly.Load(Image));
    }

    public GeneratorDriver Driver { get; }

    public byte[] Image { get; }

    /// <summary>The ids of the generator's diagnostics.</summary>
    public string Faults { get; }

    public IEnumerable<string> Sources => Driver.GetRunResult().GeneratedTrees.Select(tree => tree.ToString());

    public static Built Of(string csv, params string[] options) => new([new InMemoryFile("/app/goods.csv", csv, options)]);

    public Type Type(string name) => _assembly.Value.GetType(name, throwOnError: true)!;

    /// <summary>Each nested class by its dotted name, with its constants.</summary>
    public Dictionary<string, Dictionary<string, object>> Classes(string root = "App.Goods") => Nested(Type(root), "").ToDictionary();

    /// <summary>The value of <c>Probe.Value</c> in the project's own source.</summary>
    public object? Probe() => Type("Probe").GetProperty("Value")!.GetValue(null);

    private static IEnumerable<(string, Dictionary<string, object>)> Nested(Type type, string prefix) => type.GetNestedTypes().SelectMany(nested =>
        Nested(nested, $"{prefix}{nested.Name}.").Prepend((prefix + nested.Name, nested.GetFields().ToDictionary(field => field.Name, field => field.GetRawConstantValue()!))));
}
