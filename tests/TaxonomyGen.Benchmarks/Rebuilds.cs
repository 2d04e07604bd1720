extern alias generator;

using System.Security;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using TaxonomyGen.CodeModel;

namespace TaxonomyGen.Benchmarks;

/// <summary>
/// Times the compiler in real, warm builds of several projects after an edit to their one source file, and then the first look-up
/// in each built program. The projects take turns, and the medians are shown.
/// </summary>
internal static partial class Rebuilds
{
    private static readonly string[] Modes = ["All", "UsedClasses", "Used"];

    /// <param name="subject">The taxonomy.</param>
    /// <param name="checkout">Another checkout that is built in Release, to measure beside this one.</param>
    /// <param name="labels">The same taxonomy in another language, to measure what that adds to UsedClasses.</param>
    /// <param name="isShort">Whether to take only a few rounds.</param>
    public static void Measure(Subject subject, string? checkout, string? labels, bool isShort)
    {
        var (reading, names, _) = subject.Item.Compile(subject.Decode(), locked: null, CancellationToken.None);
        var taxonomy = new Taxonomy<long>(reading.Tree!);
        var named = Enumerable.Range(1, 5).Select(i => taxonomy.ElementAt(i * (taxonomy.Count - 1) / 5)).ToList();
        var constants = string.Join(" + ", named.Select(node => $"App.Goods.{names!.ClassPathOf(node.Index)}.Name"));
        var path = Literal(named[0].Path);

        var lookUp = $"App.Goods.Taxonomy.Parse({path}).Name + {constants}";
        using var folder = new TempFolder();
        List<Project> projects =
        [
            new(folder, "Empty", "", "\"\""),
            new(folder, "Objects", "", $"App.Goods.ByPath[{path}].Name + {constants}"),
            .. Modes.Select(emit => new Project(folder, emit, Item(subject, emit, checkout: null), lookUp)),
            .. Modes.Where(_ => checkout is not null).Select(emit => new Project(folder, "Other" + emit, Item(subject, emit, checkout), lookUp)),
        ];
        if (labels is not null)
        {
            var item = $"""<ItemGroup><AdditionalFiles Include="{labels}" LabelsFor="Goods" Language="ja" Allow="TAX043" /></ItemGroup>""";
            projects.Add(new Project(folder, "WithLabels", item + Item(subject, "UsedClasses", checkout: null), lookUp));
        }

        folder.Write(subject.Name, subject.Bytes);
        folder.Write("Objects/Goods.g.cs", Objects(taxonomy, names!));

        // A difference of a few per cent takes more rounds to see.
        var usualRounds = (checkout ?? labels) is null ? 9 : 41;
        var rounds = isShort || taxonomy.Count > 20_000 ? 3 : usualRounds;
        var compiles = Medians(projects, rounds, project => [project.Rebuild()]);
        var starts = Medians(projects, rounds, project => project.Start());

        // The runtime keeps string literals outside the heap that it counts.
        starts[1][1] +=
            taxonomy
                .SelectMany(node => new[] { node.Path, node.Name })
                .Distinct()
                .Sum(text => ((2 * text.Length) + 22 + 7) / 8 * 8) / 1024;

        Console.WriteLine(
            $"{taxonomy.Count:N0} nodes. Medians of {rounds}, less those of an empty project ({compiles[0][0]:F0} ms to compile)."
        );
        Console.WriteLine(
            $"{"",-18}{"compile ms",12}{"ratio",8}{"first look-up ms",18}{"ratio",8}{"kept KB",10}{"ratio",8}{"process KB",12}{"ratio",8}"
        );
        for (var i = 1; i < projects.Count; i++)
        {
            Console.WriteLine(
                $"{projects[i].Name,-18}{Added(compiles, i, 0),12:F0}{Ratio(compiles, i, 0),8:F2}{Added(starts, i, 0),18:F1}{Ratio(starts, i, 0),8:F2}"
                    + $"{Added(starts, i, 1),10:F0}{Ratio(starts, i, 1),8:F2}{Added(starts, i, 2),12:F0}{Ratio(starts, i, 2),8:F2}"
            );
        }

        static double Added(double[][] medians, int project, int figure) => medians[project][figure] - medians[0][figure];

        static double Ratio(double[][] medians, int project, int figure) =>
            Added(medians, project, figure) / Added(medians, 1, figure);
    }

    private static double[][] Medians(List<Project> projects, int count, Func<Project, double[]> measure)
    {
        var warmUps = count / 2;
        var random = new Random(1);
        var rounds = Enumerable.Range(0, warmUps + count).Select(_ => MeasureAll()).ToList()[warmUps..];
        return
        [
            .. projects.Select(
                (_, project) =>
                    rounds[0]
                        [project]
                        .Select((_, figure) => rounds.Select(round => round[project][figure]).Order().ElementAt(count / 2))
                        .ToArray()
            ),
        ];

        // The order changes, because a build pays for the garbage of the one before it.
        double[][] MeasureAll()
        {
            var figures = projects.OrderBy(_ => random.Next()).ToDictionary(project => project, measure);
            return [.. projects.Select(project => figures[project])];
        }
    }

    private static string Item(Subject subject, string emit, string? checkout)
    {
        var package = $"{checkout ?? Repository.PathOf("")}/src/TaxonomyGen.Generator/build/TaxonomyGen";
        var (analyzer, library) = checkout is null
            ? (typeof(generator::TaxonomyGen.Generator.TaxonomyGenerator).Assembly.Location, typeof(Taxonomy).Assembly.Location)
            : ($"{checkout}/src/TaxonomyGen.Generator/bin/Release/netstandard2.0/TaxonomyGen.Generator.dll",
                $"{checkout}/src/TaxonomyGen/bin/Release/net8.0/TaxonomyGen.dll");
        var options = subject
            .Options.Select(option => option.Split('=', 2))
            .Select(pair => $"{pair[0]}=\"{SecurityElement.Escape(pair[1])}\"");

        // A package's targets are imported after the SDK has set the language, and these before.
        return $"""
            <PropertyGroup><Language>C#</Language></PropertyGroup>
            <Import Project="{package}.props" />
            <ItemGroup>
              <Analyzer Include="{analyzer}" />
              <Reference Include="{library}" />
              <AdditionalFiles Include="../{subject.Name}" Emit="{emit}" {string.Join(" ", options)} />
            </ItemGroup>
            <Import Project="{package}.targets" />
            """;
    }

    /// <summary>What a team would otherwise check in: three constants and a static object for each node, and a dictionary initializer.</summary>
    private static string Objects(Taxonomy<long> taxonomy, CodeNames names)
    {
        var code = new StringBuilder(
            "// <auto-generated/>\nnamespace App;\npublic sealed record Category(long Id, string Path, string Name);\npublic static class Goods {\n"
        );
        Write(taxonomy.Roots);
        code.Append("public static readonly Dictionary<string, Category> ByPath = new() {\n");
        code.AppendJoin(
            '\n',
            taxonomy.Select(node => $"[{names.ClassPathOf(node.Index)}.Path] = {names.ClassPathOf(node.Index)}.Instance,")
        );
        return code.Append("};\n}\n").ToString();

        void Write(IEnumerable<TaxonomyNode<long>> nodes)
        {
            foreach (var node in nodes)
            {
                code.Append(
                    CultureInfo.InvariantCulture,
                    $$"""
                    public static class {{names.ClassPathOf(node.Index).Split('.')[^1]}} {
                    public const long Id = {{node.Id}};
                    public const string Path = {{Literal(node.Path)}};
                    public const string Name = {{Literal(node.Name)}};
                    public static readonly global::App.Category Instance = new(Id, Path, Name);

                    """
                );
                Write(node.Children.Where(child => child.Parent == node));
                code.Append("}\n");
            }
        }
    }

    private static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    [GeneratedRegex(@"(\d+) ms\s+Csc\s")]
    private static partial Regex CompilerTime();

    private sealed class Project
    {
        private readonly TempFolder _folder;
        private readonly string _lookUp;
        private int _edits;

        public Project(TempFolder folder, string name, string items, string lookUp)
        {
            (_folder, Name, _lookUp) = (folder, name, lookUp);
            folder.Write(
                $"{name}/App.csproj",
                $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable></PropertyGroup>
                  {items}
                </Project>
                """
            );
        }

        public string Name { get; }

        public double Rebuild()
        {
            _folder.Write(
                $"{Name}/Program.cs",
                $$"""
                var (heap, process) = (GC.GetTotalMemory(true), Environment.WorkingSet);
                var start = System.Diagnostics.Stopwatch.GetTimestamp();
                GC.KeepAlive(Look());
                var time = System.Diagnostics.Stopwatch.GetElapsedTime(start).TotalMilliseconds;
                (heap, process) = (GC.GetTotalMemory(true) - heap, Environment.WorkingSet - process);
                Console.WriteLine(FormattableString.Invariant($"{time} {heap / 1024} {process / 1024}"));
                [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
                static string Look() => {{_lookUp}} + "{{_edits}}";
                """
            );
            var log = Command
                .Dotnet(
                    _folder[Name],
                    "build",
                    "-o",
                    "out",
                    "-clp:PerformanceSummary",
                    _edits++ == 0 ? "--nologo" : "--no-restore"
                )
                .Succeeded();
            return double.Parse(CompilerTime().Match(log).Groups[1].Value, CultureInfo.InvariantCulture);
        }

        public double[] Start() =>
            [
                .. Command
                    .Dotnet(_folder[Name], "out/App.dll")
                    .Succeeded()
                    .Split(' ')
                    .Select(figure => double.Parse(figure, CultureInfo.InvariantCulture)),
            ];
    }
}
