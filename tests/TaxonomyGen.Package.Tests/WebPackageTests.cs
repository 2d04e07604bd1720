namespace TaxonomyGen.Tests;

/// <summary>Applications that reference only TaxonomyGen.AspNetCore, and ask their own server on a free loopback port.</summary>
[Collection(nameof(PackedFeed))]
public sealed class WebPackageTests(PackedFeed feed) : IDisposable
{
    private const string Ask = """
        await app.StartAsync();
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new(app.Urls.First()) };
        foreach (var request in args)
        {
            var answer = request.Split(' ') is [var address, var body]
                ? await client.PostAsync(address, new StringContent(body, null, body[0] == '{' ? "application/json" : "application/x-www-form-urlencoded"))
                : await client.GetAsync(request);
            Console.WriteLine($"{(int)answer.StatusCode} {(await answer.Content.ReadAsStringAsync()).ReplaceLineEndings("")}");
        }

        await app.StopAsync();

        """;

    private const string MinimalApi = """
        using System.Text.Json.Serialization;
        using App;
        using TaxonomyGen;

        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");

        builder.Services.AddTaxonomy(Goods.Taxonomy, TaxonomyIdFormat.Key);
        builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Insert(0, Context.Default));
        builder.Services.AddOpenApi();
        var app = builder.Build();
        app.MapOpenApi();

        var api = app.MapGroup("/api").WithTaxonomies();
        api.MapGet("/categories/{id}", (GoodsId id) => id.Node().ToBreadcrumb());
        api.MapGet("/leaf", ([TaxonomyId(LeavesOnly = true)] GoodsId id) => id.Node().Name);
        api.MapPost("/products", (NewProduct product) => product.Category.Node().Path);

        """;

    private const string Types = """
        record NewProduct(string Name, [TaxonomyId(LeavesOnly = true, Under = Goods.Boats.Id)] GoodsId Category);

        [JsonSerializable(typeof(NewProduct))]
        [JsonSerializable(typeof(IReadOnlyList<TaxonomyLink<GoodsId>>))]
        partial class Context : JsonSerializerContext;
        """;

    private const string Page = """
        @page
        @using App
        @using TaxonomyGen
        @addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers
        @model PickModel
        <select asp-for="Category" asp-items="Goods.Taxonomy.ToSelectList(Model.Category, leavesOnly: true)"></select>
        <span asp-validation-for="Category"></span>
        @functions {
            [Microsoft.AspNetCore.Mvc.IgnoreAntiforgeryToken]
            public class PickModel : Microsoft.AspNetCore.Mvc.RazorPages.PageModel
            {
                [Microsoft.AspNetCore.Mvc.BindProperty, TaxonomyId(LeavesOnly = true)]
                public GoodsId Category { get; set; }

                public void OnGet(GoodsId id) => Category = id;

                public void OnPost() { }
            }
        }
        """;

    private readonly Consumer _app = new(feed);

    [SkippableFact]
    public void A_minimal_API_runs_under_Native_AOT_with_no_warning()
    {
        Skip.If(Command.Find("clang", "gcc") is null, "Native AOT needs clang or gcc as its linker.");
        Write(MinimalApi + Ask + Types, "<PublishAot>true</PublishAot><InvariantGlobalization>true</InvariantGlobalization><OptimizationPreference>Size</OptimizationPreference>");
        Assert.DoesNotContain("warning", _app.Dotnet("publish", "-o", "native").Succeeded());
        AssertAnswers(
            _app.Files["App/native/App"],
            ("api/categories/oars", "200", """{"id":"oars","label":"Oars","slugPath":"boats/oars"}]"""),
            ("api/categories/Boats,Camp", "400", """{"id":["There is no category"""),
            ("api/leaf?id=boats", "400", "is too general"),
            ("""api/products {"category":"oars"}""", "200", "Boats > Oars"),
            ("""api/products {"category":"ores"}""", "400", """{"$.category":["No node has the key"""),
            ("""api/products {"category":"camp"}""", "400", "is not in"),
            ("openapi/v1.json", "200", "TaxonomyLinkOfGoodsId"));
    }

    [Fact]
    public void A_Razor_page_lists_binds_and_refuses()
    {
        const string Start = """
            using TaxonomyGen;
            var builder = WebApplication.CreateBuilder();
            builder.Logging.ClearProviders();
            builder.WebHost.UseUrls("http://127.0.0.1:0");
            builder.Services.AddTaxonomy(App.Goods.Taxonomy, TaxonomyIdFormat.Key).AddRazorPages();
            var app = builder.Build();
            app.MapRazorPages();

            """;
        Write(Start + Ask, "");
        _app.Files.Write("App/Pages/Pick.cshtml", Page);
        _app.Dotnet("build", "-o", "out").Succeeded();
        AssertAnswers(
            _app.Files["App/out/App"],
            ("pick?id=camp", "200", "selected=\"selected\" value=\"" + Taxonomy.FromText("id,path\ncamp,Camp").Single().Id + "\">Camp</option>"),
            ("pick?id=99", "400", """{"id":["There is no category"""),
            ("pick Category=99", "400", """{"Category":["There is no category"""),
            ("pick Category=boats", "200", "is too general"),
            ("pick Other=1", "200", "Choose a category."),
            ("pick Category=oars", "200", "field-validation-valid"));
    }

    public void Dispose() => _app.Dispose();

    private void Write(string program, string properties)
    {
        var items = $"""<PackageReference Include="TaxonomyGen.AspNetCore" Version="{feed.Version}" /><AdditionalFiles Include="goods.csv" />""";
        _app.WriteProject(items, Consumer.Console + properties, referencesPackage: false, sdk: Consumer.Web);
        _app.Files.Write("App/goods.csv", "id,path\nboats,Boats\noars,Boats > Oars\ncamp,Camp\n");
        _app.Files.Write("App/Program.cs", program);
    }

    private void AssertAnswers(string program, params (string Request, string Status, string Says)[] cases)
    {
        var answers = Command.Run(program, [.. cases.Select(one => one.Request)], _app.Files["App"]).Succeeded().TrimEnd().Split('\n');
        Assert.Equal(cases.Select(one => one.Status), answers.Select(answer => answer[..3]));
        Assert.All(cases.Zip(answers), pair => Assert.Contains(pair.First.Says, pair.Second));
    }
}
