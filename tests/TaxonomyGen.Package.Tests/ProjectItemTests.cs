using System.Text.Json.Nodes;

namespace TaxonomyGen.Tests;

/// <summary>The ways in which a project can list a file, in the build and in the tool.</summary>
[Collection(nameof(PackedFeed))]
public sealed class ProjectItemTests(PackedFeed feed) : IDisposable
{
    private const string Csv = "id,path\n1,Tea\n2,Coffee\n";
    private const string Lock = "taxonomy-lock 1\n1\tnode\t1\tTea\tTea\n2\tnode\t2\tCoffee\tCoffee\n";
    private const string Library = "<TargetFramework>net10.0</TargetFramework>";

    private readonly Consumer _app = new(feed);

    [Fact]
    public void The_lock_is_found_however_its_file_is_included()
    {
        string[] files = ["above.csv", "App/dot.csv", "App/glob/any.txt", "linked.csv", "App/imported.csv", "App/early.csv", "App/late.txt"];
        _app.WriteProject("""
            <AdditionalFiles Include="../above.csv;./dot.csv" />
            <AdditionalFiles Include="glob/*" Taxonomy="true" />
            <AdditionalFiles Include="..\linked.csv" Link="Data/other.csv" />
            """, Library);
        _app.Files.Write("App/Directory.Build.targets", """
            <Project>
              <ItemGroup><AdditionalFiles Include="imported.csv" /></ItemGroup>
              <Target Name="Early" BeforeTargets="BeforeBuild"><ItemGroup><AdditionalFiles Include="early.csv" /></ItemGroup></Target>
              <Target Name="Late" BeforeTargets="CoreCompile"><ItemGroup><AdditionalFiles Include="late.txt" Taxonomy="true" /></ItemGroup></Target>
            </Project>
            """);
        foreach (var file in files)
        {
            _app.Files.Write(file, "id,path\n3,Tea\n2,Coffee\n");
            _app.Files.Write(file + ".lock", Lock);
        }

        var faults = _app.Faults();
        Assert.Equal(files.Length, faults.Count);
        Assert.All(files, file => Assert.Contains(faults, fault => fault.Contains($"{Path.GetFileName(file)}(2,1): error TAX021", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_lock_without_its_file_is_reported_and_advice_names_the_project()
    {
        _app.WriteProject("""<AdditionalFiles Include="../it's #1/new.csv;goods.csv" />""", Library);
        _app.Files.Write("it's #1/new.csv", Csv);
        _app.Files.Write("App/goods.csv", "id,path\n9,Milk\n");
        foreach (var file in new[] { "it's #1/old.csv.lock", "App/Data/50%;moved.csv.lock", "App/goods.csv.lock" })
        {
            _app.Files.Write(file, Lock);
        }

        _app.Files.Write("App/other.tool.lock", "not ours");
        using var busy = File.Open(_app.Files.Write("App/queue.db.lock", "held by another program"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        var faults = _app.Faults();
        Assert.Equal(["'50%;moved.csv.lock'", "'old.csv.lock'"], faults.Where(fault => fault.Contains("TAX029", StringComparison.Ordinal)).Select(fault => fault.Split("TAX029: ")[1].Split(' ')[0]).Order());
        Assert.Contains(faults, fault => fault.Contains("run: taxonomy lock App.csproj --class-name Goods --retire", StringComparison.Ordinal));
    }

    [Fact]
    public void An_F_sharp_project_can_reference_a_library_with_a_taxonomy()
    {
        _app.WriteProject("""<AdditionalFiles Include="goods.csv" />""", Library, name: "Shop");
        _app.Files.Write("Shop/goods.csv", Csv);
        _app.WriteProject("""<Compile Include="Program.fs" /><ProjectReference Include="../Shop/Shop.csproj" />""", referencesPackage: false);
        File.Move(_app.Files["App/App.csproj"], _app.Files["App/App.fsproj"]);
        _app.Files.Write("App/Program.fs", """printfn "%s" Shop.Goods.Coffee.Name""");
        Assert.Equal("Coffee", _app.Run());
    }

    [Fact]
    public void The_lock_is_copied_and_published_beside_its_file()
    {
        _app.WriteProject("""
            <AdditionalFiles Include="../linked.csv" Link="Data/renamed.csv" CopyToOutputDirectory="PreserveNewest" />
            <AdditionalFiles Include="both.csv;private.csv" />
            <AdditionalFiles Include="glob/*" Taxonomy="true" CopyToOutputDirectory="Always" />
            <None Update="both.csv;loaded.csv" CopyToOutputDirectory="PreserveNewest" />
            <Content Include="published.csv" CopyToPublishDirectory="Always" />
            """, Library);
        foreach (var file in new[] { "linked.csv", "App/both.csv", "App/private.csv", "App/glob/any.csv", "App/loaded.csv", "App/published.csv" })
        {
            _app.Files.Write(file, Csv);
            _app.Files.Write(file + ".lock", Lock);
        }

        _app.Dotnet("publish", "-o", "../published").Succeeded();
        string[] copied = ["Data/renamed.csv", "both.csv", "glob/any.csv", "loaded.csv"];
        AssertHolds("App/bin/Release/net10.0", copied);
        AssertHolds("published", [.. copied, "published.csv"]);

        void AssertHolds(string folder, string[] files)
        {
            Assert.Equal(2 * files.Length, Directory.GetFiles(_app.Files[folder], "*.csv*", SearchOption.AllDirectories).Length);
            Assert.All(files, file => Assert.Equal((Csv, Lock), (File.ReadAllText(_app.Files[$"{folder}/{file}"]), File.ReadAllText(_app.Files[$"{folder}/{file}.lock"]))));
        }
    }

    [Fact]
    public void The_tool_and_the_build_report_the_same()
    {
        _app.WriteProject("""
            <AdditionalFiles Include="newer.csv" Condition="'$(TargetFramework)' == 'net10.0'" />
            <AdditionalFiles Include="glob/**/*.csv" Uniqe="id" />
            <AdditionalFiles Include="one/same.csv;two/same.csv" />
            <AdditionalFiles Include="lines.csv">
              <Required>
                sku
              </Required>
            </AdditionalFiles>
            <AdditionalFiles Include="people.csv" CsvLoadType="Startup" Headers="true" />
            <AdditionalFiles Include="staff.csv" Visibility="friend" Allow="TAX009" />
            <CompilerVisibleItemMetadata Include="AdditionalFiles" MetadataName="Visibility" />
            """, "<TargetFrameworks>netstandard2.0;net10.0</TargetFrameworks><TreatWarningsAsErrors>false</TreatWarningsAsErrors>");
        _app.Files.Write("App/newer.csv", "path\nTea\nTea\n");
        _app.Files.Write("App/lines.csv", "path,sku\nTea,\nCoffee,C1\n");
        Array.ForEach(["glob/deep/any.csv", "one/same.csv", "two/same.csv"], file => _app.Files.Write($"App/{file}", Csv));
        Array.ForEach(["people.csv", "staff.csv"], file => _app.Files.Write($"App/{file}", "first,age\nAda,31\nBo,45\n"));

        string[] expected =
        [
            "glob/deep/any.csv(1,1): error TAX015", "lines.csv(2,5): error TAX017", "newer.csv(3,1): error TAX001",
            "people.csv(1,1): warning TAX009", "staff.csv(1,1): warning TAX009", "two/same.csv(1,1): error TAX015",
        ];
        Assert.Equal(expected, Heads(feed.Tool(_app.Files["App"], "check", "App.csproj").Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.Equal(expected, Heads(_app.Faults()).Distinct());

        static IEnumerable<string> Heads(IEnumerable<string> faults) =>
            faults.Select(fault => string.Join(": ", fault.Replace('\\', '/').Split(": ")[..2])).Order(StringComparer.Ordinal);
    }

    [Fact]
    public void SARIF_has_rules_escaped_braces_and_paths_from_the_repositorys_root()
    {
        Directory.CreateDirectory(_app.Files[".git"]);
        _app.Files.Write("App/my data/goods.csv", "path\n{0}\n{0}\n");
        var log = JsonNode.Parse(feed.Tool(_app.Files["App"], "check", "my data/goods.csv", "--format", "sarif").Output)!;
        var rule = log["runs"]![0]!["tool"]!["driver"]!["rules"]![0]!;
        var result = log["runs"]![0]!["results"]![0]!;
        var location = result["locations"]![0]!["physicalLocation"]!;

        Assert.Contains("sarif-2.1.0", (string?)log["$schema"]);
        Assert.Equal(
            ["Duplicate path", "Two rows have the same path.", "Delete or rename one of the two."],
            new[] { "shortDescription", "fullDescription", "help" }.Select(part => (string?)rule[part]!["text"]));
        Assert.StartsWith("'{{0}}' is already on line 2.", (string?)result["message"]!["text"]);
        Assert.Equal("App/my%20data/goods.csv", (string?)location["artifactLocation"]!["uri"]);
        Assert.Equal("""{"startLine":3,"startColumn":1,"endLine":3,"endColumn":4}""", location["region"]!.ToJsonString());
        Assert.Single(result["partialFingerprints"]!.AsObject());
    }

    [Theory]
    [InlineData("Used")]
    [InlineData("UsedClasses")]
    public void A_WPF_window_can_name_a_node(string emit)
    {
        _app.WriteProject(
            $"""<AdditionalFiles Include="goods.csv" Emit="{emit}" />""",
            "<TargetFramework>net10.0-windows</TargetFramework><UseWPF>true</UseWPF><EnableWindowsTargeting>true</EnableWindowsTargeting>");
        _app.Files.Write("App/goods.csv", "path\nTea\nTea > Green\nTea > Green > Sencha\n");
        _app.Files.Write("App/Shelf.xaml", """
            <Window xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation"
                    xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml"
                    xmlns:app="clr-namespace:App"
                    Tag="{x:Static app:GoodsId.Tea_Green_Sencha}"
                    Title="{x:Static app:Goods+Tea+Green.Name}" />
            """);
        Assert.Empty(_app.Faults("-p:EmitCompilerGeneratedFiles=true", "-p:CompilerGeneratedFilesOutputPath=obj/generated"));
        var code = string.Concat(Directory.GetFiles(_app.Files["App/obj/generated"], "App.Goods*", SearchOption.AllDirectories).Select(File.ReadAllText));
        Assert.Contains("class Sencha", code);
    }

    public void Dispose() => _app.Dispose();
}
