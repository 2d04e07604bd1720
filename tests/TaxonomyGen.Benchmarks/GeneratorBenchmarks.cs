using BenchmarkDotNet.Attributes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.Benchmarks;

/// <summary>What the generator costs in an editor: its first run, and its run after one of fifty source files has changed.</summary>
[MemoryDiagnoser]
public class GeneratorBenchmarks
{
    private InMemoryFile _file = null!;
    private Compilation _compilation = null!;
    private GeneratorDriver _warm = null!;
    private int _edits;

    [Params("All", "UsedClasses", "Used")]
    public string Emit { get; set; } = "";

    [GlobalSetup]
    public void RunOnce()
    {
        _file = Subject.Get(defaultNodes: 5_600).AsFile($"Emit={Emit}");
        _compilation = InMemoryProject.Compilation().AddSyntaxTrees(Enumerable.Range(0, 50).Select(Source));
        _warm = FirstRun();
    }

    [Benchmark(Baseline = true)]
    public GeneratorDriver FirstRun() => InMemoryProject.Driver([_file], tracked: false).RunGenerators(_compilation);

    [Benchmark]
    public GeneratorDriver AfterAnEdit() =>
        _warm.RunGenerators(_compilation.ReplaceSyntaxTree(_compilation.SyntaxTrees.Last(), Source(++_edits)));

    private static SyntaxTree Source(int number) =>
        CSharpSyntaxTree.ParseText(
            $"class C{number} {{ int Count() => App.Goods.Taxonomy.Count + {number}; }}",
            InMemoryProject.Parsing()
        );
}
