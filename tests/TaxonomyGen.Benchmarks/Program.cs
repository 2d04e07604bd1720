using BenchmarkDotNet.Configs;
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
    const string Flags = "[--short] [--beside CHECKOUT] [--labels FILE]";
    Console.Error.WriteLine($"Usage: load|lookup|generator|scale|rebuild [FILE|NODES [Option=value ...]] {Flags}");
    return 2;
}

Subject.Choose([.. args.Skip(1).TakeWhile(word => !word.StartsWith("--", StringComparison.Ordinal))]);
var isShort = args.Contains("--short");
if (benchmarks is null)
{
    Rebuilds.Measure(Subject.Get(defaultNodes: 5_600), PathAfter("--beside"), PathAfter("--labels"), isShort);
    return 0;
}

if (isShort && benchmarks == typeof(LookUpBenchmarks))
{
    LookUpTurns.Measure();
    return 0;
}

var job = Jobs.For(benchmarks, isShort);
var reports = BenchmarkRunner.Run(benchmarks, DefaultConfig.Instance.AddJob(job)).Reports;
return reports.Length > 0 && reports.All(report => report.Success) ? 0 : 1;

string? PathAfter(string flag) => args.SkipWhile(word => word != flag).Skip(1).Select(Path.GetFullPath).FirstOrDefault();
