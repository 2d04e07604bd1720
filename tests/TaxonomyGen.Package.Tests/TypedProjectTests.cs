namespace TaxonomyGen.Tests;

/// <summary>Typed columns, references, a lock and checked switches together, in projects that use the packed package.</summary>
[Collection(nameof(PackedFeed))]
public sealed class TypedProjectTests(PackedFeed feed) : IDisposable
{
    private const string Goods = "id,path,vat,market,tags,since,gone\n1,Food,low,10,a|b,25.12.2026,\n2,Food > Cakes,,,,,\n3,Tools,full,Hardware,,,\n4,Snuff,full,10,,,Banned\n";
    private const string Market = "id,path\n10,Groceries\n30,Hardware\n";

    private const string Items = """
        <AdditionalFiles Include="goods.csv" Inherit="vat;market" DeprecatedColumn="gone">
          <ColumnTypes>
            vat:enum(full|low)
            market:MarketId
            tags:list
            since:date
          </ColumnTypes>
        </AdditionalFiles>
        <AdditionalFiles Include="market.csv" />
        """;

    private const string Program = """
        using App;
        var id = Goods.Food.Cakes.Id;
        DateOnly? since = Goods.Food.Id.Since();
        var team = id.Root() switch
        {
            Goods.Food.Id => "grocer",
            Goods.Tools.Id or Goods.Snuff.Id => "smith",
        };
        Console.Write($"{team} {id.Vat()} {Goods.Tools.Market} {Goods.Food.Tags[1]} {since?.Day} {Goods.Food.Since.Month}");
        """;

    private readonly Consumer _app = new(feed);

    [Fact]
    public void The_build_and_the_tool_follow_each_edit_alike()
    {
        Write(Items);
        _app.Files.Write("App/Program.cs", Program);
        Tool("lock", "App.csproj").Succeeded();
        Assert.Equal("grocer Low Hardware b 25 12", _app.Run());

        _app.Files.Write("App/market.csv", Market.Replace("30,Hardware", "40,Ironware"));
        Tool("lock", "App.csproj", "--retire", "30=40").Succeeded();
        Assert.Contains("(3, 'full', 40, ", Tool("export", "App.csproj", "--class-name", "Goods", "--root", "Tools", "--to", "sql", "--dialect", "sqlite").Succeeded());
        _app.Files.Write("App/goods.csv", Goods.Replace("Cakes,,,", "Cakes,lwo,11,"));
        AssertBothReport("goods.csv(3,16): TAX017", "goods.csv(3,20): TAX017", "goods.csv(4,14): TAX038");

        _app.Files.Write("App/goods.csv", Goods.Replace("Hardware", "40"));
        _app.WriteProject(Items.Replace("full|low", "low|full"));
        AssertBothReport("goods.csv(1,9): TAX041");
        Assert.Equal(1, Tool("lock", "App.csproj").ExitCode);

        _app.Files.Write("App/goods.csv", Goods.Replace("Hardware", "40") + "5,Toys,full,10,,,\n");
        Tool("lock", "App.csproj", "--renumber", "vat").Succeeded();
        Assert.Contains(_app.Faults(), fault => fault.StartsWith("Program.cs(4,22): error TAX036: This switch over the roots of Goods has no arm for 'Toys'.", StringComparison.Ordinal));
        _app.Dotnet("format", "analyzers", "--diagnostics", "TAX036").Succeeded();
        Assert.Contains("    Goods.Toys.Id => throw new NotImplementedException(),\n};", File.ReadAllText(_app.Files["App/Program.cs"]));
        Assert.Equal("grocer Low Ironware b 25 12", _app.Run());
    }

    [Fact]
    public void A_library_for_older_targets_has_DateTime_and_its_users_get_their_switches_checked()
    {
        Write(Items, "<TargetFrameworks>netstandard2.0;net48</TargetFrameworks><GenerateDocumentationFile>true</GenerateDocumentationFile><RootNamespace>App</RootNamespace>", "Library");
        _app.WriteProject("""<ProjectReference Include="../Library/Library.csproj" />""");
        _app.Files.Write("App/Program.cs", Program.Replace("DateOnly", "DateTime"));
        Assert.Equal("grocer Low Hardware b 25 12", _app.Run());

        _app.Files.Write("Library/goods.csv", Goods + "5,Toys,full,10,,,\n");
        Assert.Contains(_app.Faults(), fault => fault.Contains("error TAX036", StringComparison.Ordinal));
    }

    [Fact]
    public void A_file_that_is_checked_alone_resolves_only_the_references_to_itself()
    {
        _app.Files.Write("App/goods.csv", "id,path,see,market\n1,A,2,10\n2,B,7,");
        var errors = Tool("check", "goods.csv", "--column-types", "see:GoodsId,market:MarketId").Errors;
        Assert.Contains("warning TAX042: The column 'market' is of type MarketId", errors);
        Assert.Contains("goods.csv(3,5): error TAX017: '7' in column 'see' is neither a key nor a path of Goods.", errors);
    }

    public void Dispose() => _app.Dispose();

    private void Write(string items, string properties = Consumer.Console, string name = "App")
    {
        _app.WriteProject(items, properties, name);
        _app.Files.Write($"{name}/goods.csv", Goods);
        _app.Files.Write($"{name}/market.csv", Market);
    }

    private void AssertBothReport(params string[] faults)
    {
        var built = _app.Faults().Where(fault => fault.Contains(" TAX", StringComparison.Ordinal));
        var @checked = Tool("check", "App.csproj").Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.All([built, @checked], lines => Assert.Equal(faults, lines.Select(line => line.Split(' ')).Select(words => $"{words[0]} {words[2].TrimEnd(':')}").Order()));
    }

    private Command Tool(params string[] arguments) => feed.Tool(_app.Files["App"], arguments);
}
