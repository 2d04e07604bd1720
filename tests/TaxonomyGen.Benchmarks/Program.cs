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
    Console.Error.WriteLine("Usage: load|lookup|generator|scale|rebuild [FILE|NODES [Option=value ...]] [--beside CHECKOUT]");
    return 2;
}

var checkout = args is [.., "--beside", var other] ? Path.GetFullPath(other) : null;
Subject.Choose(checkout is null ? args[1..] : args[1..^2]);
if (benchmarks is null)
{
    Rebuilds.Measure(Subject.Get(defaultNodes: 5_600), checkout);
    return 0;
}

return BenchmarkRunner.Run(benchmarks).Reports.All(report => report.Success) ? 0 : 1;
