using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace TaxonomyGen.Tests;

/// <summary>The recipes of docs/layouts.md, each on a small file in the shape of the publisher's.</summary>
[Collection(nameof(PackedFeed))]
public sealed class RecipeTests(PackedFeed feed) : IDisposable
{
    private const string Google = "Google product taxonomy";

    private static readonly Dictionary<string, string> Files = new()
    {
        [Google] = "# Version: 1\n1 - Drinks\n27 - Drinks > Tea\n",
        ["The same, saved from Google's spreadsheet"] = "1,Drinks,,,,,,\r27,Drinks,Tea,,,,,\r",
        ["Shopify product taxonomy"] = "# Categories\n\ngid://shop/Category/dr   : Drinks\ngid://shop/Category/dr-1 : Drinks > Tea\n",
        ["IAB Content or Ad Product Taxonomy"] = "Ids\t\t\tTiers\t\nUnique ID\tParent\tName\tTier 1\tTier 2\n1\t\tDrinks\tDrinks\t\nX7\t\tTea\tDrinks\tTea\n",
        ["NAICS structure"] = "Table 1\n2022 NAICS Structure,,\nChange Indicator,2022 NAICS Code,2022 NAICS Title\n,31-33,Drinks\n,312,Tea \n",
        ["SharePoint term set"] = "\"Term Set Name\",\"LCID\",\"Level 1 Term\",\"Level 2 Term\",\"Level 3 Term\"\n\"Menu\",,\"Drinks\",,\n,,\"Drinks\",\"Tea\",\n",
        ["Magento categories"] = "name,url_key,path,is_anchor\nDrinks,drinks,,1\nTea,tea,Drinks,1\n",
        ["Akeneo categories"] = "code;parent;label-fr_FR;label-en_US\ndrinks;;Boissons;Drinks\ntea;drinks;\"Thé\";Tea\n",
    };

    private readonly Consumer _app = new(feed);

    [Fact]
    public void The_line_that_stats_prints_pins_a_guess_in_a_build_with_a_lock()
    {
        Dictionary<string, string> files = new()
        {
            ["levels.csv"] = "nr;Rayon & Co;pos;Étagère\n1;Drinks;1;Tea\n1;Drinks;2;Milk\n2;Bread;1;Rye\n",
            ["codes.csv"] = "konto,titel\n100,Drinks\n110,Tea\n120,Milk\n200,Bread\n",
            ["depths.csv"] = "what,level\nDrinks,1\nTea,2\n",
            ["paths.csv"] = "weg,n\nDrinks,5\nDrinks\\Tea,5\n",
            ["odd.csv"] = "$(Top) 100%25,@(Sub)\nDrinks,Tea\nDrinks,Milk\n",
            ["keyed.json"] = """{"Drinks":["Tea"]}""",
        };
        var items = new StringBuilder();
        foreach (var (file, text) in files)
        {
            _app.Files.Write($"App/{file}", text);
            items.Append(Regex.Match(feed.Tool(_app.Files["App"], "stats", file).Output, "<AdditionalFiles.*").Value);
        }

        _app.WriteProject(items.ToString());
        _app.Files.Write("App/Program.cs", "using App; Console.Write(string.Join(' ', Levels.Drinks.Tea.Key, Codes.Drinks.Tea.Key, Depths.Drinks.Tea.Name, Paths.Drinks.Tea.Path, Keyed.Drinks.Tea.Name, Odd.Drinks.Milk.Name));");
        feed.Tool(_app.Files["App"], "lock", "App.csproj").Succeeded();
        Assert.Empty(_app.Faults());
        Assert.Equal(@"1/1 110 Tea Drinks\Tea Tea Milk", _app.Run());
    }

    [Fact]
    public void Codes_in_tree_order_and_Where_work_together_in_a_build_with_a_lock()
    {
        _app.Files.Write("App/trades.csv", "kind,code,name\nclass,A,Farming\nclass,01,Crops\nnote,01,See also\nclass,01.1,Grain\nclass,01.11,Wheat\n");
        _app.WriteProject("""<AdditionalFiles Include="trades.csv" CodesInTreeOrder="true" Where="kind!=note" />""");
        _app.Files.Write("App/Program.cs", "using App; Console.Write(Trades.Farming.Crops.Grain.Wheat.Key + ' ' + Trades.Taxonomy.Count);");
        feed.Tool(_app.Files["App"], "lock", "App.csproj").Succeeded();
        Assert.Empty(_app.Faults());
        Assert.Equal("01.11 4", _app.Run());
    }

    [Fact]
    public void Each_gives_the_same_code_with_and_without_a_lock()
    {
        var recipes = Recipes();
        Assert.Equal(Files.Keys, recipes.Keys);

        // Several recipes have one file name and one class, so each gets a folder and a namespace.
        var program = new StringBuilder();
        foreach (var (number, (title, item)) in recipes.Index())
        {
            var file = (string)item.Attribute("Include")!;
            var type = $"R{number}.{(string?)item.Attribute("ClassName") ?? CultureInfo.InvariantCulture.TextInfo.ToTitleCase(Path.GetFileNameWithoutExtension(file))}";
            item.SetAttributeValue("Include", $"r{number}/{file}");
            item.SetAttributeValue("Namespace", $"R{number}");
            _app.Files.Write($"App/r{number}/{file}", Files[title]);
            program.AppendLine(CultureInfo.InvariantCulture, $"Console.WriteLine({type}.Drinks.Tea.Id.Node().Parent?.Name + ' ' + {type}.Taxonomy.Count + ' ' + (long){type}.Drinks.Tea.Id);");
        }

        _app.WriteProject(string.Concat(recipes.Values));
        _app.Files.Write("App/Program.cs", string.Concat(Enumerable.Range(0, recipes.Count).Select(number => $"using R{number};\n")) + program);
        var unlocked = _app.Run();
        Assert.Equal(recipes.Count, unlocked.Split('\n').Count(line => line.StartsWith("Drinks 2 ", StringComparison.Ordinal)));

        feed.Tool(_app.Files["App"], "lock", "App.csproj").Succeeded();
        Assert.Equal(unlocked, _app.Run());
        feed.Tool(_app.Files["App"], "lock", "App.csproj", "--check").Succeeded();

        // Each lock is in force.
        foreach (var (title, item) in recipes)
        {
            _app.Files.Write($"App/{item.Attribute("Include")!.Value}", Regex.Replace(Files[title], "[^\r\n]*Tea[^\r\n]*", ""));
        }

        Assert.Equal(recipes.Count, _app.Faults().Count(fault => fault.Contains("error TAX020", StringComparison.Ordinal)));
    }

    [SkippableFact]
    public void The_webapiaot_template_takes_and_returns_locked_ids_as_a_native_binary()
    {
        Skip.If(Command.Find("clang", "gcc") is null, "Native AOT needs clang or gcc as its linker.");
        Command.Dotnet(_app.Files.Root, "new", "webapiaot", "--name", "App", "--no-restore", "--no-update-check").Succeeded();
        var recipe = Recipes()[Google];
        _app.Files.Write("App/App.csproj", File.ReadAllText(_app.Files["App/App.csproj"]).Replace("</Project>", $"""
            <ItemGroup>{_app.PackageReference}{recipe}</ItemGroup>
            <PropertyGroup><RestoreAdditionalProjectSources>{feed.Folder}</RestoreAdditionalProjectSources><NuGetAudit>false</NuGetAudit></PropertyGroup>
            </Project>
            """));
        _app.Files.Write($"App/{recipe.Attribute("Include")!.Value}", Files[Google]);
        _app.Files.Write("App/Program.cs", """
            using System.Text.Json.Serialization;
            using App;
            using TaxonomyGen;

            var builder = WebApplication.CreateSlimBuilder(args);
            builder.Logging.ClearProviders();
            builder.WebHost.UseUrls("http://127.0.0.1:0");
            builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.TypeInfoResolverChain.Insert(0, Context.Default));
            var app = builder.Build();
            app.MapGet("/categories/{id}", (GoodsId id) => id.Node());
            app.MapPost("/parents", (Product product) => new Product(product.Category.Node().ParentId ?? Goods.Drinks.Tea.Id));
            await app.StartAsync();

            using var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new(app.Urls.First()) };
            Console.WriteLine(await client.GetStringAsync("/categories/27"));
            var answer = await client.PostAsync("/parents", new StringContent("{\"category\":27}", null, "application/json"));
            Console.WriteLine(await answer.Content.ReadAsStringAsync());

            record Product(GoodsId Category);

            [JsonSerializable(typeof(Product))]
            [JsonSerializable(typeof(TaxonomyNode<GoodsId>))]
            partial class Context : JsonSerializerContext;
            """);
        feed.Tool(_app.Files["App"], "lock", "App.csproj").Succeeded();

        Assert.DoesNotContain("warning", _app.Dotnet("publish", "-o", "../native").Succeeded());
        Assert.Equal(
            """
            {"id":27,"key":"27","name":"Tea","path":"Drinks > Tea","depth":2,"parentId":1}
            {"category":1}
            """,
            Command.Run(_app.Files["native/App"], [], _app.Files.Root).Succeeded().Trim());
    }

    public void Dispose() => _app.Dispose();

    private static Dictionary<string, XElement> Recipes() => File.ReadLines(Repository.PathOf("docs/layouts.md"))
        .Where(line => line.Contains("| `<AdditionalFiles", StringComparison.Ordinal))
        .Select(line => line.Split('|', StringSplitOptions.TrimEntries))
        .ToDictionary(cells => cells[1], cells => XElement.Parse(cells[2].Trim('`')));
}
