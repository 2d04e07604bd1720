using System.Xml.Linq;

namespace TaxonomyGen.Tests;

[Collection(nameof(PackedFeed))]
public sealed class ConsumerTests(PackedFeed feed) : IDisposable
{
    private const string Csv = "id,path,is_fragile\n10,Kitchen,false\n11,Kitchen > Cups & Mugs,true\n";
    private const string Item = """<AdditionalFiles Include="products.csv" />""";

    private readonly Consumer _app = new(feed);

    [Fact]
    public void An_edit_to_the_file_or_its_options_rebuilds_and_a_fault_fails_at_its_cell()
    {
        _app.WriteProject(Item);
        _app.Files.Write("App/Program.cs", "Console.WriteLine($\"{App.Products.Taxonomy.Count} {App.Products.Kitchen.CupsAndMugs.Path}\");");
        _app.Files.Write("App/products.csv", Csv);
        Assert.Equal("2 Kitchen > Cups & Mugs", _app.Run());

        _app.Files.Write("App/products.csv", Csv + "12,Kitchn > Pans,false\n");
        var failed = _app.Dotnet("build", "--no-restore");
        Assert.Equal(1, failed.ExitCode);
        Assert.Contains("products.csv(4,4): error TAX002: 'Kitchn > Pans' has no parent: no row is 'Kitchn'. Did you mean 'Kitchen' (line 2)?", failed.Output);
        Assert.DoesNotContain("error CS", failed.Output);

        _app.WriteProject(Item.Replace("/>", "Allow=\"TAX001;TAX002\" />"));
        Assert.Equal("4 Kitchen > Cups & Mugs", _app.Run());
        Assert.Contains("products.csv", _app.Dotnet("watch", "--list").Succeeded());
    }

    [Fact]
    public void Options_and_encodings_arrive_intact()
    {
        _app.WriteProject("""
            <AdditionalFiles Include="data/*.csv" />
            <AdditionalFiles Include="data/a.csv" Delimiter=";" PathSeparator="#" />
            <AdditionalFiles Include="data/a.csv" ClassName="Twice" Root="Men's `$(Missing)x` = (1)" />
            <AdditionalFiles Update="data/b.csv" PathSeparator="\" />
            <AdditionalFiles Update="data/c.csv" Encoding="shift_jis" PathSeparator=" - " />
            <AdditionalFiles Include="odd [1] #@'`/e.taxonomy.txt" ClassName="Odd" />
            <AdditionalFiles Include="notes.txt" ClassName="Never" />
            """);
        _app.Files.Write("App/data/a.csv", "id;path\n1;Men's `x` = (1)\n2;Men's `x` = (1)#a,b\n3;Other");
        _app.Files.Write("App/data/b.csv", "path\nC:\nC:\\Docs");
        _app.Files.Write("App/data/c.csv", CodePagesEncodingProvider.Instance.GetEncoding("shift_jis")!.GetBytes("path\n食品\n食品 - 果-物"));
        _app.Files.Write("App/data/d.csv", Encoding.Unicode.GetBytes("path\nCafé"));
        _app.Files.Write("App/odd [1] #@'`/e.taxonomy.txt", "1 - E");
        _app.Files.Write("App/notes.txt", "Not a taxonomy.");
        _app.Files.Write("App/Program.cs", """
            using App;
            Console.OutputEncoding = System.Text.Encoding.UTF8;
            Console.WriteLine(string.Join(" / ", Twice.Taxonomy.Last().Name, B.C.Docs.Path, C.食品.果物.Name, D.Café.Name, Odd.E.Key));
            """);
        Assert.Equal("a,b / C:\\Docs / 果-物 / Café / 1", _app.Run());
    }

    [Theory]
    [InlineData("netstandard2.0;net48;net8.0", null)]
    [InlineData("net48;net8.0", "4.14.0")]
    public void Older_targets_and_an_older_compiler_build_without_a_warning(string targets, string? compiler)
    {
        _app.WriteProject(Item, $"<TargetFrameworks>{targets}</TargetFrameworks><GenerateDocumentationFile>true</GenerateDocumentationFile><AnalysisMode>Recommended</AnalysisMode>");
        if (compiler is not null)
        {
            _app.UseCompiler(compiler);
        }

        _app.Files.Write("App/products.csv", Csv);
        _app.Files.Write("App/Use.cs", "namespace App { internal static class Use { public static bool Go() => Products.Taxonomy.Parse(Products.Kitchen.Path).Id.IsFragile(); } }");
        Assert.Contains(" 0 Warning(s)", _app.Dotnet("build").Succeeded());
    }

    [Fact]
    public void A_project_that_gets_the_package_through_another_gets_its_options_too()
    {
        _app.WriteProject(Item, "<TargetFramework>netstandard2.0</TargetFramework>", "Library");
        _app.Files.Write("Library/products.csv", Csv);
        _app.WriteProject("""<ProjectReference Include="../Library/Library.csproj" /><AdditionalFiles Include="own.csv" ClassName="Named" />""", referencesPackage: false);
        _app.Files.Write("App/own.csv", "path\nMine");
        _app.Files.Write("App/Program.cs", "Console.WriteLine($\"{App.Named.Mine.Name} {Library.Products.Taxonomy.Roots[0]}\");");
        Assert.Equal("Mine Kitchen", _app.Run());
    }

    [Fact]
    public void Under_Used_a_Razor_file_can_name_a_node()
    {
        _app.WriteProject(Item.Replace("/>", "Emit=\"Used\" />"), sdk: "Microsoft.NET.Sdk.Web");
        _app.Files.Write("App/products.csv", Csv + "12,Garden,false\n13,Garden > Pots,true\n");
        _app.Files.Write("App/Page.razor", "<p>@Products.Kitchen.CupsAndMugs.Name</p>");
        _app.Files.Write("App/Program.cs", "Console.WriteLine(string.Join(' ', Enum.GetNames<App.ProductsId>()));");
        Assert.Equal("Kitchen Kitchen_CupsAndMugs Garden", _app.Run());
    }

    [Fact]
    public void A_misspelled_option_fails_the_build()
    {
        _app.WriteProject("""<!-- <AdditionalFiles Include="products.csv" Alow="x" /> --><AdditionalFiles Include="products.csv" ClasName="Men's; $(None)" />""");
        _app.Files.Write("App/products.csv", Csv);
        _app.Files.Write("App/Program.cs", "Console.WriteLine();");
        var log = _app.Dotnet("build").Output;
        Assert.Contains("error TAX015: 'ClasName' is not an option, and has no effect. Did you mean 'ClassName'?", log);
        Assert.DoesNotContain("Alow", log);
    }

    [Fact]
    public void A_class_that_is_not_found_is_explained()
    {
        _app.WriteProject("""<AdditionalFiles Include="app.csv;goods.txt" /><AdditionalFiles Include="far.csv" Namespace="Other" />""");
        Array.ForEach(["app.csv", "far.csv", "data/products.csv", "unused.csv", "goods.txt"], file => _app.Files.Write($"App/{file}", Csv));
        _app.Files.Write("App/Program.cs", "using App;\nConsole.WriteLine(Products.Kitchen.Name + Goods.Kitchen.Name + App.Kitchen.Name + App.App.Kitchen.Name + Far.Kitchen.Name);");
        var log = _app.Dotnet("build").Output.Replace('\\', '/');
        Assert.Contains("add <AdditionalFiles Include=\"data/products.csv\" /> to the project", log);
        Assert.Contains("from 'goods.txt', set Taxonomy=\"true\"", log);
        Assert.Contains("Write App.App, or give the file another ClassName", log);
        Assert.Contains("add 'using Other;'", log);
        Assert.Equal(4, log.Split('\n').Where(line => line.Contains("TAX032", StringComparison.Ordinal)).Select(line => line.Trim()).Distinct().Count());
    }

    [Fact]
    public void A_lock_is_picked_up_and_dotnet_format_moves_code_along()
    {
        _app.WriteProject(Item, Consumer.Console + "<WarningsNotAsErrors>CS0618;TAX028;TAX030</WarningsNotAsErrors>");
        _app.Files.Write("App/products.csv", Csv);
        _app.Files.Write("App/Program.cs", "using App;\nConsole.WriteLine($\"{Products.Kitchen.CupsAndMugs.Name} {Products.Taxonomy.Parse(\"Kitchen > Cups & Mugs\").Name} {Products.Taxonomy.TryParse(\"x\", out _)}\");\nAction later = () => Products.Taxonomy.Find(\"Kitchn\");\n");
        feed.Tool(_app.Files["App"], "lock", "App.csproj").Succeeded();
        _app.Files.Write("App/products.csv", Csv.Replace("Cups & Mugs", "Mugs"));
        var log = _app.Run();
        Assert.Contains("'Kitchen > Cups & Mugs' is now 'Kitchen > Mugs'. Use Products.Kitchen.Mugs instead.", log);
        Assert.Contains("warning TAX028: The lock is out of date: 'Kitchen > Cups & Mugs' was renamed", log);
        Assert.EndsWith("Mugs Mugs False", log);

        _app.Dotnet("format", "analyzers", "--severity", "info", "--diagnostics", "CS0618", "TAX030", "TAX031").Succeeded();
        var source = File.ReadAllText(_app.Files["App/Program.cs"]);
        Assert.Contains("{Products.Kitchen.Mugs.Name} {Products.Taxonomy.Parse(Products.Kitchen.Mugs.Path).Name}", source);
        Assert.DoesNotContain("Kitchn", source);

        _app.Files.Write("App/products.csv", "id,path\n10,Kitchen\n12,Kitchen > Mugs");
        Assert.Matches(@"products.csv.lock\(\d+,1\): error TAX020", _app.Dotnet("build").Output);
        File.Delete(_app.Files["App/products.csv.lock"]);
        Assert.Equal(0, _app.Dotnet("build").ExitCode);
    }

    [SkippableFact]
    public void The_Catalog_sample_runs_under_Native_AOT_with_no_warning()
    {
        Skip.If(Command.Find("clang", "gcc") is null, "Native AOT needs clang or gcc as its linker.");
        var items = XDocument.Load(Repository.PathOf("sample/Catalog/Catalog.csproj")).Descendants("AdditionalFiles");
        _app.WriteProject(string.Concat(items), Consumer.Console + "<RootNamespace>Catalog</RootNamespace><PublishAot>true</PublishAot><InvariantGlobalization>true</InvariantGlobalization><TrimmerSingleWarn>false</TrimmerSingleWarn>");
        foreach (var file in Directory.GetFiles(Repository.PathOf("sample/Catalog")).Where(file => Path.GetExtension(file) is ".cs" or ".csv"))
        {
            File.Copy(file, _app.Files[$"App/{Path.GetFileName(file)}"]);
        }

        Assert.DoesNotContain("warning", _app.Dotnet("publish", "-o", "native").Succeeded());
        Assert.Contains("Kitchen_Pans_CrêpePans is at /kitchen/pans/crepe-pans", Command.Run(_app.Files["App/native/App"], [], _app.Files.Root).Succeeded());
    }

    public void Dispose() => _app.Dispose();
}
