namespace TaxonomyGen.Tests;

/// <summary>The generated types in one project with seven other generators.</summary>
[Collection(nameof(PackedFeed))]
public sealed class OtherGeneratorTests(PackedFeed feed) : IDisposable
{
    private const string Switches = """
        <EnableRequestDelegateGenerator>true</EnableRequestDelegateGenerator>
        <EnableConfigurationBindingGenerator>true</EnableConfigurationBindingGenerator>
        """;

    private const string Packages = """
        <PackageReference Include="Riok.Mapperly" Version="4.3.1" />
        <PackageReference Include="CommunityToolkit.Mvvm" Version="8.4.2" />
        """;

    private const string Usings = """
        using System.Text.Json;
        using System.Text.Json.Serialization;
        using App;
        using CommunityToolkit.Mvvm.ComponentModel;
        using Riok.Mapperly.Abstractions;
        using TaxonomyGen;

        """;

    private const string Server = """
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Configuration["Featured"] = "2";
        var app = builder.Build();
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false });

        """;

    private const string NeedsTheEnum = Usings + Server + """
        app.MapGet("/{id}", (GoodsId id) => id.Node().Name);
        await app.StartAsync();
        Console.WriteLine(await client.GetStringAsync(app.Urls.First() + "/2"));
        Console.WriteLine(JsonSerializer.Serialize(new Item(Goods.Kitchen.Cups.Id), Context.Default.Item));
        Console.WriteLine(builder.Configuration.Get<Settings>()!.Featured);
        Console.WriteLine(new Mapper().Map(new Row(2)).Category);
        Console.WriteLine(new Form { Category = GoodsId.Kitchen_Cups }.Category);
        using (var logging = LoggerFactory.Create(logs => logs.AddSimpleConsole(console => console.SingleLine = true)))
        {
            Log.Sold(logging.CreateLogger("shop"), Goods.Kitchen.Cups.Id);
        }

        record Row(long Category);
        record Item(GoodsId Category);
        class Settings { public GoodsId Featured { get; set; } }
        [JsonSerializable(typeof(Item))] partial class Context : JsonSerializerContext;
        [Mapper] partial class Mapper { public partial Item Map(Row row); }
        partial class Form : ObservableObject { [ObservableProperty] private GoodsId category; }
        static partial class Log { [LoggerMessage(1, LogLevel.Warning, "sold {id}")] public static partial void Sold(ILogger logger, GoodsId id); }
        """;

    private const string ReturnsAConstant = Usings + Server + """
        app.MapGet("/", () => Goods.Kitchen.Name);
        await app.StartAsync();
        Console.WriteLine(await client.GetStringAsync(app.Urls.First()));
        """;

    private const string NeedsNothing = Usings + Server + """
        app.MapGet("/text", () => Results.Text(Goods.Kitchen.Name));
        app.MapGet("/typed", string () => Goods.Kitchen.Name);
        Console.WriteLine($"{new Mapper().Map(new Row(Goods.Kitchen.Id)).Category} {builder.Configuration.GetValue<int>("Featured")}");

        record Row(GoodsId Category);
        record Item(GoodsId Category);
        [JsonSerializable(typeof(string[]))] partial class Context : JsonSerializerContext;
        [Mapper] partial class Mapper { public partial Item Map(Row row); }
        partial class Hooks { partial void Changed(GoodsId id); }
        namespace App { partial class Form : ObservableObject { [ObservableProperty] private GoodsId category; } }
        """;

    private const string Picker = "@code { [Parameter] public GoodsId Value { get; set; } [Parameter] public EventCallback<GoodsId> ValueChanged { get; set; } }";

    private readonly Consumer _app = new(feed);

    [Theory]
    [InlineData(null, "All")]
    [InlineData(null, "UsedClasses")]
    [InlineData("5.9.0", "UsedClasses")]
    [InlineData("5.12.0", "All")]
    public void Each_of_them_sees_the_enum(string? compiler, string emit)
    {
        Write(NeedsTheEnum, compiler, emit);
        WriteBinding();
        Assert.Equal("Cups\n{\"Category\":2}\nKitchen_Cups\nKitchen_Cups\nKitchen_Cups\nwarn: shop[1] sold Kitchen_Cups", _app.Run());
    }

    [Theory]
    [InlineData("4.14.0", "All", "Build with Roslyn 5.9 or later")]
    [InlineData(null, "Used", "Set Emit=\"UsedClasses\"")]
    public void Where_the_enum_is_hidden_each_need_is_explained(string? compiler, string emit, string mend)
    {
        Write(NeedsTheEnum, compiler, emit);
        WriteBinding();
        var found = _app.Faults().FindAll(fault => fault.Contains("TAX033", StringComparison.Ordinal));
        Assert.All(found, fault => Assert.Contains(mend, fault));
        Assert.Equal(
            [
                "Razor's generator", "System.Text.Json's generator", "The MVVM toolkit's generator", "The configuration binder's generator",
                "The generator for minimal APIs", "The generator that writes Map", "The generator that writes Sold",
            ],
            found.Select(fault => fault.Split(["TAX033: ", " needs GoodsId"], StringSplitOptions.None)[1]).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("4.14.0", "All")]
    [InlineData(null, "Used")]
    public void Where_the_enum_is_hidden_and_not_needed_nothing_is_said(string? compiler, string emit)
    {
        Write(NeedsNothing, compiler, emit);
        Assert.Equal("Kitchen 2", _app.Run());
    }

    [Fact]
    public void A_handler_that_returns_a_constant_needs_the_classes()
    {
        Write(ReturnsAConstant, compiler: null, "All");
        Assert.Equal("Kitchen", _app.Run());

        Write(ReturnsAConstant, compiler: null, "UsedClasses");
        Assert.Contains(_app.Faults(), fault => fault.StartsWith("Program.cs(13,17): error TAX033: The generator for minimal APIs needs a constant of Goods", StringComparison.Ordinal));
    }

    [Fact]
    public void A_converter_behind_a_context_keeps_writing_paths_or_is_reported()
    {
        const string Program = Usings + """
            var options = new JsonSerializerOptions
            {
                TypeInfoResolverChain = { Context.Default, new TaxonomyIdConverter<GoodsId>(Goods.Taxonomy, TaxonomyIdFormat.Path) },
            };
            Console.WriteLine(JsonSerializer.Serialize(new Item(Goods.Kitchen.Id), options));

            namespace App
            {
                record Item(GoodsId Category);
                [JsonSerializable(typeof(Item))] partial class Context : JsonSerializerContext;
            }
            """;
        Write(Program, compiler: null, "All", "<NoWarn>$(NoWarn);SYSLIB1030</NoWarn>");
        Assert.Equal("{\"Category\":\"Kitchen\"}", _app.Run());

        Write(Program, compiler: null, "All");
        Assert.Contains("error TAX034: Context has metadata for GoodsId", Assert.Single(_app.Faults()));
    }

    [Fact]
    public void One_taxonomys_code_is_not_taken_for_a_use_of_another()
    {
        _app.WriteProject("""<AdditionalFiles Include="a.csv" /><AdditionalFiles Include="b.csv" Emit="Used" />""");
        _app.Files.Write("App/a.csv", "path\nTea\nTea > Green");
        _app.Files.Write("App/b.csv", "path\nTea\nTea > Green");
        _app.Files.Write("App/Program.cs", "Console.WriteLine(string.Join(' ', Enum.GetNames<App.BId>()));");
        Assert.Equal("Tea", _app.Run());
    }

    public void Dispose() => _app.Dispose();

    private void Write(string program, string? compiler, string emit, string properties = "")
    {
        _app.WriteProject($"""{Packages}<AdditionalFiles Include="goods.csv" Emit="{emit}" />""", Consumer.Console + Switches + properties, sdk: Consumer.Web);
        _app.Files.Write("App/goods.csv", "id,path\n1,Kitchen\n2,Kitchen > Cups\n");
        _app.Files.Write("App/Program.cs", program);
        if (compiler is not null)
        {
            _app.UseCompiler(compiler);
        }
    }

    private void WriteBinding()
    {
        _app.Files.Write("App/Pages/Picker.razor", Picker);
        _app.Files.Write("App/Pages/Page.razor", "<Picker @bind-Value=\"chosen\" />\n@code { GoodsId chosen; }");
    }
}
