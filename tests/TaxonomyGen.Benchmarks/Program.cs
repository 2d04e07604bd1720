using BenchmarkDotNet.Running;
using TaxonomyGen.Benchmarks;

Type? benchmarks = args.FirstOrDefault() switch
{
    "load" => typeof(LoadBenchmarks),
    "lookup" => typeof(LookUpBenchmarks),
    "generator" => typeof(GeneratorBenchmarks),
    "scale" => typeof(ScaleBenchmarks),
    _ => null,
};
if (benchmarks is null && args is not ["rebuild", ..])
{
    Console.Error.WriteLine("Usage: load|lookup|generator|scale|rebuild [FILE|NODES [Option=value ...]] [--beside CHECKOUT] [--labels FILE]");
    return 2;
}

Subject.Choose([.. args.Skip(1).TakeWhile(word => !word.StartsWith("--", StringComparison.Ordinal))]);
if (benchmarks is null)
{
    Rebuilds.Measure(Subject.Get(defaultNodes: 5_600), PathAfter("--beside"), PathAfter("--labels"));
    return 0;
}

return BenchmarkRunner.Run(benchmarks).Reports.All(report => report.Success) ? 0 : 1;

string? PathAfter(string flag) => args.SkipWhile(word => word != flag).Skip(1).Select(Path.GetFullPath).FirstOrDefault();
