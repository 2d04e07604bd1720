namespace TaxonomyGen.Tests;

/// <summary>Locks in a solution: one file that several projects share, and a project with several files.</summary>
[Collection(nameof(PackedFeed))]
public sealed class SolutionTests(PackedFeed feed) : IDisposable
{
    private const string Goods = "id,path\n1,Men\n2,Men > Hats\n3,Men > Ties\n4,Women\n5,Women > Hats\n6,Women > Gloves\n";

    private readonly Consumer _app = new(feed);

    [Theory]
    [InlineData("sln")]
    [InlineData("slnx")]
    public void Projects_share_a_file_with_different_roots(string format)
    {
        _app.Files.Write("goods.csv", Goods);
        _app.WriteProject("""<AdditionalFiles Include="../goods.csv" Root="Men" /><ProjectReference Include="../Menu/Menu.csproj" />""");
        _app.WriteProject("""<AdditionalFiles Include="../goods.csv" />""", "<TargetFramework>net10.0</TargetFramework>", "Menu");
        _app.WriteProject("", "<TargetFramework>net10.0</TargetFramework>", "Plain", referencesPackage: false);
        _app.Files.Write("App/Program.cs", "Console.Write($\"{App.Goods.Taxonomy.Records.Count} {Menu.Goods.Taxonomy.Records.Count} {Enum.GetNames<App.GoodsId>().Length}\");");
        Command.Dotnet(_app.Files.Root, "new", "sln", "--name", "Shop", "--format", format).Succeeded();
        Command.Dotnet(_app.Files.Root, "sln", "add", "App", "Menu", "Plain").Succeeded();
        var solution = $"Shop.{format}";

        // A lock that was made of the file alone has the classes of the project that takes all of it.
        Tool("lock", "goods.csv").Succeeded();
        Assert.Contains("lock the whole solution", Tool("check", solution).Errors);
        Tool("lock", solution).Succeeded();
        Assert.Contains("is up to date", Tool("lock", "App/App.csproj").Succeeded());

        _app.Files.Write("goods.csv", Goods.Replace("3,Men > Ties", "3,Women > Ties").Replace("6,Women > Gloves\n", ""));
        Assert.EndsWith($"run: taxonomy lock {solution} --map changes.csv --id-map ids.csv\n", Tool("lock", solution, "--propose", "changes.csv").Succeeded());
        Tool("lock", solution, "--map", "changes.csv", "--id-map", "ids.csv").Succeeded();
        Tool("lock", solution, "--check").Succeeded();
        Assert.Equal("", Tool("check", solution).Errors);
        Assert.Equal("2 6 2", _app.Run());
    }

    [Theory]
    [InlineData("changes.csv")]
    [InlineData("changes.xlsx")]
    public void One_sheet_upgrades_all_taxonomies_of_a_project(string sheet)
    {
        _app.Files.Write("App/goods.csv", Goods);
        _app.Files.Write("App/data/regions.csv", "id,path\n1,North\n2,South\n3,Far South\n");
        _app.Files.Write("App/sizes.csv", "id,path\n70,Small\n");
        _app.WriteProject("""<AdditionalFiles Include="goods.csv;data/regions.csv;sizes.csv" />""");
        Tool("lock", "App/App.csproj").Succeeded();

        _app.Files.Write("App/goods.csv", Goods.Replace("3,Men > Ties\n", ""));
        _app.Files.Write("App/data/regions.csv", "id,path\n1,North\n2,South\n");
        Assert.Contains("Choose one with --class-name", Tool("lock", "App/App.csproj", "--retire", "3").Errors);
        Tool("lock", "App/App.csproj", "--propose", sheet).Succeeded();
        Tool("lock", "App/App.csproj", "--propose", sheet).Succeeded();
        Assert.Contains("holds answers", Tool("lock", "App/App.csproj", "--class-name", "Goods", "--propose", sheet).Errors);
        Tool("lock", "App/App.csproj", "--map", sheet, "--id-map", "ids.csv").Succeeded();
        Assert.Equal(
            "old_id,new_id,old_path,new_path,taxonomy\n3,,Men > Ties,,App/goods.csv\n3,2,Far South,South,App/data/regions.csv\n",
            File.ReadAllText(_app.Files["ids.csv"]));

        // A flag is for the only taxonomy that has a question.
        _app.Files.Write("App/data/regions.csv", "id,path\n2,South\n");
        Assert.Contains("retired  North  ->  South", Tool("lock", "App/App.csproj", "--retire", "1=2").Succeeded());
    }

    [Fact]
    public void A_sheet_is_replaced_only_if_no_answer_is_lost()
    {
        _app.Files.Write("goods.csv", Goods);
        Tool("lock", "goods.csv").Succeeded();
        _app.Files.Write("goods.csv", Goods.Replace("3,Men > Ties\n", ""));
        Tool("lock", "goods.csv", "--propose", "changes.csv").Succeeded();
        Tool("lock", "goods.csv", "--propose", "changes.csv").Succeeded();

        var reviewed = File.ReadAllText(_app.Files["changes.csv"]).Replace("Men > Ties,,", "Men > Ties,Men,");
        _app.Files.Write("changes.csv", reviewed);
        Assert.Equal(2, Tool("lock", "goods.csv", "--propose", "changes.csv").ExitCode);
        Assert.Equal(reviewed, File.ReadAllText(_app.Files["changes.csv"]));
        Assert.Contains("retired  Men > Ties  ->  Men\n", Tool("lock", "goods.csv", "--map", "changes.csv").Succeeded());

        _app.Files.Write("goods.csv", Goods.Replace("3,Men > Ties\n", "").Replace("6,Women > Gloves\n", ""));
        Tool("lock", "goods.csv", "--propose", "changes.csv").Succeeded();
        Assert.Contains("Women > Gloves", File.ReadAllText(_app.Files["changes.csv"]));
    }

    [Fact]
    public void The_warning_of_a_stale_lock_says_how_to_run_the_tool_from_its_package()
    {
        _app.Files.Write("goods.csv", Goods);
        Tool("lock", "goods.csv").Succeeded();
        _app.Files.Write("goods.csv", Goods.Replace("Ties", "Bows"));
        Assert.Contains("write 'dnx TaxonomyGen.Tool --' in place of 'taxonomy'. Run: taxonomy lock goods.csv\n", Tool("check", "goods.csv").Errors);

        string[] fromFeed = ["dnx", "TaxonomyGen.Tool", "--yes", "--version", feed.Version, "--source", feed.Folder];
        Assert.Contains("renamed  Men > Ties  ->  Men > Bows", Command.Dotnet(_app.Files.Root, [.. fromFeed, "--", "lock", "goods.csv"]).Succeeded());
    }

    [Fact]
    public void A_lock_that_does_not_fit_into_memory_is_refused()
    {
        _app.Files.Write("goods.csv", "id,path\n" + string.Concat(Enumerable.Range(1, 100_000).Select(id => $"{id},Item {id}\n")));
        _app.Files.Write("goods.csv.lock", "taxonomy-lock 3\n" + string.Concat(Enumerable.Range(1, 100_000).Select(id => $"{id}\tnode\t{id}\tItem {id}\tItem{id}\n")));
        var run = Command.Run(feed.ToolPath, ["lock", "goods.csv"], _app.Files.Root, "", ("DOTNET_GCHeapHardLimit", "0x4000000"));
        Assert.Equal(1, run.ExitCode);
        Assert.StartsWith("error: The taxonomy and its lock do not fit into the 64 MB of memory", run.Errors);
    }

    public void Dispose() => _app.Dispose();

    private Command Tool(params string[] arguments) => feed.Tool(_app.Files.Root, arguments);
}
