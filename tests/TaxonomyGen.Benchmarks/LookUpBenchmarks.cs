using System.Collections.Frozen;
using System.Reflection;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.Benchmarks;

/// <summary>Look-ups in a seeded random order. Paths are copies, as they would be from a request or a database.</summary>
[MemoryDiagnoser]
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
[CategoriesColumn]
public class LookUpBenchmarks
{
    // Too many for the processor to learn the sequence of branches.
    internal const int Count = 65_536;

    private readonly Taxonomy _taxonomy = Subject.Get(defaultNodes: 5_600).Load();
    private readonly FrozenDictionary<string, object> _byPath;
    private readonly FrozenDictionary<long, object> _byId;
    private readonly string[] _paths;
    private readonly long[] _ids;
    private readonly (TaxonomyNode<long> Node, long Above)[] _pairs;
    private readonly (TaxonomyNode<long> Node, TaxonomyNode<long> Above)[] _nodePairs;
    private readonly (string Path, string Prefix)[] _pathPairs;
    private Func<string, object>? _smartEnum;

    public LookUpBenchmarks()
    {
        var random = new Random(1);
        var all = _taxonomy.Where(node => _taxonomy.TryParse(node.Path, out _)).ToArray();
        var asked = random.GetItems(all, Count);
        _byPath = all.ToFrozenDictionary(node => node.Path, _ => new object());
        _byId = all.ToFrozenDictionary(node => node.Id, _ => new object());
        var copies = all.ToDictionary(node => node, node => new string(node.Path));
        _paths = [.. asked.Select(node => copies[node])];
        _ids = [.. asked.Select(node => node.Id)];

        // Half of the answers are yes.
        _pairs =
        [
            .. asked.Select(node =>
                (
                    node,
                    (
                        random.Next(2) == 0 && node.Depth > 1
                            ? node.Ancestors[random.Next(node.Depth - 1)]
                            : all[random.Next(all.Length)]
                    ).Id
                )
            ),
        ];
        _nodePairs = [.. _pairs.Select(pair => (pair.Node, _taxonomy[pair.Above]))];
        var prefixes = _taxonomy.ToDictionary(node => node.Id, node => node.Path + " > ");
        _pathPairs = [.. _pairs.Select(pair => (pair.Node.Path, prefixes[pair.Above]))];
    }

    /// <summary>SmartEnum finds its members by reflection, so it needs a compiled class with a field for each node.</summary>
    [GlobalSetup(Target = nameof(PathSmartEnum))]
    public void CompileSmartEnum()
    {
        var fields = _byPath.Keys.Select(
            (path, i) => $"public static readonly Node N{i} = new Node({SymbolDisplay.FormatLiteral(path, quote: true)}, {i});"
        );
        var source =
            $"public sealed class Node : Ardalis.SmartEnum.SmartEnum<Node, int> {{ Node(string n, int v) : base(n, v) {{ }} public static object Find(string n) => FromName(n); {string.Concat(fields)} }}";
        using var image = new MemoryStream();
        InMemoryProject
            .Compilation(source)
            .AddReferences(
                new[] { Assembly.Load("Ardalis.SmartEnum"), Assembly.Load("netstandard") }.Select(assembly =>
                    MetadataReference.CreateFromFile(assembly.Location)
                )
            )
            .Emit(image);
        _smartEnum = Assembly.Load(image.ToArray()).GetType("Node")!.GetMethod("Find")!.CreateDelegate<Func<string, object>>();
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    [BenchmarkCategory("path")]
    public int PathFrozenDictionary()
    {
        var found = 0;
        foreach (var path in _paths)
        {
            found += _byPath.TryGetValue(path, out _) ? 1 : 0;
        }

        return found;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    [BenchmarkCategory("path")]
    public int PathSmartEnum()
    {
        var found = 0;
        foreach (var path in _paths)
        {
            found += _smartEnum!(path) is null ? 0 : 1;
        }

        return found;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    [BenchmarkCategory("path")]
    public int PathTaxonomy()
    {
        var found = 0;
        foreach (var path in _paths)
        {
            found += _taxonomy.TryParse(path, out _) ? 1 : 0;
        }

        return found;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    [BenchmarkCategory("id")]
    public int IdFrozenDictionary()
    {
        var found = 0;
        foreach (var id in _ids)
        {
            found += _byId.TryGetValue(id, out _) ? 1 : 0;
        }

        return found;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    [BenchmarkCategory("id")]
    public int IdTaxonomy()
    {
        var found = 0;
        foreach (var id in _ids)
        {
            found += _taxonomy.TryGetById(id, out _) ? 1 : 0;
        }

        return found;
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    [BenchmarkCategory("under")]
    public int UnderStartsWith()
    {
        var found = 0;
        foreach (var (path, prefix) in _pathPairs)
        {
            found += path.StartsWith(prefix, StringComparison.Ordinal) ? 1 : 0;
        }

        return found;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    [BenchmarkCategory("under")]
    public int UnderId()
    {
        var found = 0;
        foreach (var (node, above) in _pairs)
        {
            found += node.IsUnder(above) ? 1 : 0;
        }

        return found;
    }

    [Benchmark(OperationsPerInvoke = Count)]
    [BenchmarkCategory("under")]
    public int UnderNode()
    {
        var found = 0;
        foreach (var (node, above) in _nodePairs)
        {
            found += node.IsUnder(above) ? 1 : 0;
        }

        return found;
    }
}
