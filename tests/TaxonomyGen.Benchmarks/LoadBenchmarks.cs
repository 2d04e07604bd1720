using BenchmarkDotNet.Attributes;
using CsvHelper;
using nietras.SeparatedValues;

namespace TaxonomyGen.Benchmarks;

/// <summary>From bytes to a validated tree, beside CSV libraries that only turn the same bytes into strings.</summary>
[MemoryDiagnoser]
public class LoadBenchmarks
{
    private readonly Subject _subject = Subject.Get(defaultNodes: 100_000);
    private TaxonomyOptions? _pinned;

    [Benchmark(Baseline = true)]
    public int CsvHelperCells()
    {
        using var parser = new CsvParser(new StreamReader(new MemoryStream(_subject.Bytes)), CultureInfo.InvariantCulture);
        var length = 0;
        while (parser.Read())
        {
            for (var i = 0; i < parser.Count; i++)
            {
                length += parser[i].Length;
            }
        }

        return length;
    }

    [Benchmark]
    public int SepCells()
    {
        using var reader = Sep.New(',')
            .Reader(options => options with { HasHeader = false, Unescape = true, DisableColCountCheck = true })
            .From(_subject.Bytes);
        var length = 0;
        foreach (var row in reader)
        {
            for (var i = 0; i < row.ColCount; i++)
            {
                length += row[i].ToString().Length;
            }
        }

        return length;
    }

    [Benchmark]
    public int TaxonomyLoad() => _subject.Load().Count;

    [GlobalSetup(Target = nameof(TaxonomyLoadPinned))]
    public void Pin()
    {
        _pinned = _subject.Load().GetReading();
        _subject.Item.Options.Allow.ToList().ForEach(_pinned.Allow.Add);
    }

    /// <summary>With the reading given as options, so that nothing is left to find.</summary>
    [Benchmark]
    public int TaxonomyLoadPinned() => Taxonomy.Load(new MemoryStream(_subject.Bytes), _pinned).Count;
}
