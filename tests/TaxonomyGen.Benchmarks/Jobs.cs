using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace TaxonomyGen.Benchmarks;

/// <summary>How often and for how long a benchmark is measured.</summary>
internal static class Jobs
{
    public static Job For(Type benchmarks, bool isShort)
    {
        // One call of these takes up to seconds, so each iteration is a single call.
        var isSlow = benchmarks == typeof(ScaleBenchmarks);
        var full = isSlow ? Job.Default.WithStrategy(RunStrategy.Monitoring).WithWarmupCount(10).WithIterationCount(15) : Job.Default;
        if (!isShort)
        {
            return full;
        }

        // A full run builds a program of its own, and repeats each benchmark until its times settle. This does neither.
        return full
            .WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(200))
            .WithWarmupCount(isSlow ? 2 : 20)
            .WithIterationCount(isSlow ? 3 : 10);
    }
}
