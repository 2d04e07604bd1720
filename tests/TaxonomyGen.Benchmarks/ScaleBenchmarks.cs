using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Microsoft.CodeAnalysis;

namespace TaxonomyGen.Benchmarks;

/// <summary>Time and memory beside those for a tenth of the size. Rows name their parents, so that bytes grow as nodes do, under headers that have to be guessed.</summary>
[MemoryDiagnoser]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
[CategoriesColumn]
public class ScaleBenchmarks
{
    private Subject _subject = null!;
    private InMemoryFile _file = null!;
    private Upgrade _upgrade = null!;

    [GlobalSetup(Target = nameof(Generate10Thousand))]
    public void Make10Thousand() => Make(10_000);

    [GlobalSetup(Targets = [nameof(Load100Thousand), nameof(Generate100Thousand)])]
    public void Make100Thousand() => Make(100_000);

    [GlobalSetup(Target = nameof(Load1Million))]
    public void Make1Million() => Make(1_000_000);

    [GlobalSetup(Target = nameof(Propose10Thousand))]
    public void Upgrade10Thousand() => _upgrade = new Upgrade(10_000);

    [GlobalSetup(Target = nameof(Propose100Thousand))]
    public void Upgrade100Thousand() => _upgrade = new Upgrade(100_000);

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("propose")]
    public int Propose10Thousand() => _upgrade.Propose();

    [Benchmark]
    [BenchmarkCategory("propose")]
    public int Propose100Thousand() => _upgrade.Propose();

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("load")]
    public int Load100Thousand() => _subject.Load().Count;

    [Benchmark]
    [BenchmarkCategory("load")]
    public int Load1Million() => _subject.Load().Count;

    [Benchmark(Baseline = true)]
    [BenchmarkCategory("generate")]
    public GeneratorDriver Generate10Thousand() => Generate();

    [Benchmark]
    [BenchmarkCategory("generate")]
    public GeneratorDriver Generate100Thousand() => Generate();

    private void Make(int nodes) => _file = (_subject = Subject.MadeUp(nodes, adjacency: true, knownHeaders: false)).AsFile("Taxonomy=true");

    private GeneratorDriver Generate() =>
        InMemoryProject.Driver([_file], tracked: false).RunGenerators(InMemoryProject.Compilation());
}
