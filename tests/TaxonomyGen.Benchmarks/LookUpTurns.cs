using System.Diagnostics;

namespace TaxonomyGen.Benchmarks;

/// <summary>
/// The short form of <see cref="LookUpBenchmarks"/>. The methods take turns of a few milliseconds, so that a machine whose speed
/// drifts slows each method and its peer alike.
/// </summary>
internal static class LookUpTurns
{
    private const int Rounds = 301;

    public static void Measure()
    {
        var all = new LookUpBenchmarks();
        all.CompileSmartEnum();
        Console.WriteLine($"Medians of {Rounds} turns.\n{"",-22}{"ns",8}{"ratio",8}");
        Compare(all.PathFrozenDictionary, all.PathSmartEnum, all.PathTaxonomy);
        Compare(all.IdFrozenDictionary, all.IdTaxonomy);
        Compare(all.UnderStartsWith, all.UnderId, all.UnderNode);
    }

    /// <param name="methods">The peer, and then the methods to compare with it.</param>
    private static void Compare(params Func<int>[] methods)
    {
        // The first half only gives the runtime time to optimise the code.
        var rounds = Enumerable.Range(0, 2 * Rounds).Select(_ => Array.ConvertAll(methods, Time)).ToList()[Rounds..];
        for (var i = 0; i < methods.Length; i++)
        {
            var time = Median(rounds.Select(round => round[i]));
            var ratio = Median(rounds.Select(round => round[i] / round[0]));
            Console.WriteLine($"{methods[i].Method.Name,-22}{time,8:F1}{ratio,8:F2}");
        }
    }

    private static double Time(Func<int> method)
    {
        var start = Stopwatch.GetTimestamp();
        method();
        return Stopwatch.GetElapsedTime(start).TotalNanoseconds / LookUpBenchmarks.Count;
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Rounds / 2);
}
