using System.Text.Json;

namespace TaxonomyGen.Tests;

/// <summary>The tool as it is installed from its package.</summary>
[Collection(nameof(PackedFeed))]
public sealed class ToolTests : IDisposable
{
    private const string Csv = "id,path,is_fragile\n10,Kitchen,false\n11,Kitchen > Cups & Mugs,true\n12,Kitchen > Cups & Mugs > [red]Tiny,true\n20,Garden,false\n";

    private readonly PackedFeed _feed;
    private readonly TempFolder _files = new();

    public ToolTests(PackedFeed feed)
    {
        _feed = feed;
        _files.Write("products.csv", Csv);
        _files.Write("bad.csv", "id,path\n1,Kitchen\n2,Kitchn > Pans\n");
    }

    [Fact]
    public void Check_reports_in_the_compilers_format_and_as_SARIF()
    {
        Assert.Equal(new Command(0, "products.csv: 4 nodes, 0 errors, 0 warnings\n", ""), Run("check", "products.csv"));
        var sarif = Run("check", "bad.csv", "--format", "sarif");
        Assert.Equal((1, "bad.csv(3,3): error TAX002: 'Kitchn > Pans' has no parent: no row is 'Kitchn'. Did you mean 'Kitchen' (line 2)? --allow TAX002 would create it.\n"), (sarif.ExitCode, sarif.Errors));
        var result = JsonDocument.Parse(sarif.Output).RootElement.GetProperty("runs")[0].GetProperty("results")[0];
        Assert.Equal(("TAX002", 3), (result.GetProperty("ruleId").GetString(), result.GetProperty("locations")[0].GetProperty("physicalLocation").GetProperty("region").GetProperty("startLine").GetInt32()));
        Assert.Equal(0, Run("check", "bad.csv", "--allow", "TAX002").ExitCode);
    }

    [Fact]
    public void Tree_stats_and_find_are_plain_when_piped()
    {
        Assert.Equal("Kitchen (2)\n└── Cups & Mugs (1)\nGarden\n", Run("tree", "products.csv", "--depth", "2").Succeeded());
        Assert.Equal("12  Kitchen > Cups & Mugs > [red]Tiny  Products.Kitchen.CupsAndMugs.RedTiny.Id\n", Run("find", "products.csv", "tiny").Succeeded());
        Assert.Matches(@"(?s)Nodes +4\n.*Layout +path\nEncoding +utf-8\nDelimiter +','\n.*Value columns +is_fragile \(bool\)\n", Run("stats", "products.csv").Succeeded());
    }

    [Fact]
    public void A_guess_is_shown_as_flags_that_pin_it()
    {
        _files.Write("aisles.csv", "Main aisle;Shelf\nDrinks;Tea\nDrinks;Coffee\n");
        var guessed = Run("tree", "aisles.csv");
        Assert.EndsWith("set: --delimiter semicolon --level-columns \"Main aisle,Shelf\"\n", guessed.Errors);
        Assert.Equal(guessed with { Errors = "" }, Run("tree", "aisles.csv", "--delimiter", "semicolon", "--level-columns", "Main aisle,Shelf"));
    }

    [Fact]
    public void Stats_shows_the_reading_of_a_file_with_errors()
    {
        _files.Write("loop.csv", "id,name,above\n1,Tea,\n2,Sencha,1\n3,Matcha,3\n");
        var stats = Run("stats", "loop.csv");
        Assert.Equal(1, stats.ExitCode);
        Assert.Contains("loop.csv(4,10): error TAX004", stats.Errors);
        Assert.EndsWith("""<AdditionalFiles Include="loop.csv" IdColumn="id" ParentColumn="above" NameColumn="name" />""", stats.Output.TrimEnd());
    }

    [Theory]
    [InlineData("a,b\n1,2\n3,4\n", "--path-column")]
    [InlineData("l1,l2,l3\nTea,,Sencha\n", "--skip-empty-levels")]
    [InlineData("path,price\nTea,4\nCoffee,#DIV/0!\nMilk,1\nJuice,2\n", "--column-types \"price:string\"")]
    [InlineData("path\nTea\nTea\n", "--allow TAX001")]
    public void Messages_name_flags_and_no_attributes(string text, string flag)
    {
        _files.Write("faulty.csv", text);
        var errors = Run("check", "faulty.csv").Errors;
        Assert.Contains(flag, errors);
        Assert.DoesNotMatch("""\w="|[a-z]Columns?\b""", errors);
    }

    [Fact]
    public void Standard_input_and_flags_work_together() => Assert.Equal(
        "id,parent_id,name\n1,,A\n2,1,B\n",
        Command.Run(_feed.ToolPath, ["export", "-", "--header", "false", "--path-separator", "~", "--layout", "path", "--serial", "--to", "adjacency"], _files.Root, "A\nA~B\n").Succeeded());

    [Fact]
    public void Diff_finds_nothing_between_layouts_and_exits_with_1_on_a_change()
    {
        Run("export", "products.csv", "--to", "json", "-o", "same.json").Succeeded();
        Assert.Equal(new Command(0, "", ""), Run("diff", "products.csv", "same.json"));
        _files.Write("new.csv", Csv.Replace("Kitchen > Cups", "Garden > Cups"));
        Assert.Equal(new Command(1, "moved    Kitchen > Cups & Mugs  ->  Garden > Cups & Mugs\n", ""), Run("diff", "products.csv", "new.csv"));
        Assert.Equal(11, JsonDocument.Parse(Run("diff", "products.csv", "new.csv", "--format", "json").Output).RootElement[0].GetProperty("newId").GetInt64());
    }

    [Fact]
    public void Merge_writes_the_result_and_reports_what_it_did()
    {
        _files.Write("more.csv", "id,path,is_fragile\n21,Garden > Pots,true\n");
        Assert.Equal(new Command(0, "", "added    Garden > Pots\n1 added, 0 changed, 4 unchanged.\n"), Run("merge", "products.csv", "more.csv", "-o", "products.csv"));
        Assert.Equal(Csv + "21,Garden > Pots,true\n", File.ReadAllText(_files["products.csv"]));
        _files.Write("typo.csv", "id,path\n22,Gardn > Seeds\n");
        Assert.Equal(1, Run("merge", "products.csv", "typo.csv").ExitCode);
    }

    [Fact]
    public void A_project_supplies_its_files_and_their_options()
    {
        _files.Write("Shop/data/a.csv", "x;y\n1;A\n2;A#B");
        _files.Write("Shop/other.csv", "city,size\nOslo,1");
        _files.Write("Shop/Shop.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFrameworks>net8.0;net48</TargetFrameworks></PropertyGroup>
              <ItemGroup>
                <AdditionalFiles Include="data/a.csv" ClassName="Goods" Delimiter=";" IdColumn="x" PathColumn="y" PathSeparator="#" />
                <AdditionalFiles Include="other.csv;../products.csv;notes.txt" />
              </ItemGroup>
            </Project>
            """);
        Assert.Equal(2, Run("check", "Shop/Shop.csproj").Succeeded().Split('\n', StringSplitOptions.RemoveEmptyEntries).Length);
        Assert.Equal("2  A#B  Goods.A.B.Id\n", Run("find", "Shop/Shop.csproj", "B", "--class-name", "Goods").Succeeded());
        Assert.Contains("Choose one with --class-name: 'Goods', 'Products'", Run("export", "Shop/Shop.csproj", "--to", "json").Errors);
    }

    [Fact]
    public void A_lock_is_written_checked_and_updated()
    {
        Assert.Equal(1, Run("lock", "products.csv", "--check").ExitCode);
        Run("lock", "products.csv").Succeeded();
        Run("lock", "products.csv", "--check").Succeeded();
        var before = File.ReadAllText(_files["products.csv.lock"]);

        _files.Write("products.csv", "id,path\n10,Home\n20,Garden\n");
        Assert.Contains("error TAX020", Run("lock", "products.csv").Errors);
        Assert.Equal(2, Run("lock", "products.csv", "--retire", "Garden").ExitCode);
        Assert.Equal(before, File.ReadAllText(_files["products.csv.lock"]));

        Assert.Contains("retired  Kitchen > Cups & Mugs  ->  Home\n", Run("lock", "products.csv", "--retire", "Kitchen > Cups & Mugs=Home", "--id-map", "ids.csv").Succeeded());
        Assert.Equal("old_id,new_id,old_path,new_path\n11,10,Kitchen > Cups & Mugs,Home\n12,10,Kitchen > Cups & Mugs > [red]Tiny,Home\n", File.ReadAllText(_files["ids.csv"]));
    }

    [Fact]
    public void A_release_is_taken_with_two_commands()
    {
        _files.Write("old.csv", Csv);
        Run("lock", "products.csv", "--root", "Kitchen").Succeeded();
        var before = File.ReadAllText(_files["products.csv.lock"]);
        _files.Write("products.csv", "id,path,is_fragile\n10,Kitchen,false\n31,Kitchen > Mugs and Cups,true\n32,Kitchen > Mugs and Cups > [red]Tiny,true\n");
        Assert.Contains("Garden", Run("diff", "old.csv", "products.csv").Output);

        Assert.EndsWith("run: taxonomy lock products.csv --map changes.csv --id-map ids.csv\n", Run("lock", "products.csv", "--propose", "changes.csv").Succeeded());
        Assert.Equal(1, Run("lock", "products.csv", "--map", "changes.csv", "--id-map", "ids.csv", "--check").ExitCode);
        Assert.Equal(2, Run("lock", "products.csv", "--map", "changes.csv", "--propose", "changes.csv").ExitCode);
        Assert.Equal((before, false), (File.ReadAllText(_files["products.csv.lock"]), File.Exists(_files["ids.csv"])));

        Run("lock", "products.csv", "--map", "changes.csv", "--id-map", "ids.csv").Succeeded();
        Assert.Equal(["old_id,new_id", "11,31", "12,32", "20,"], File.ReadLines(_files["ids.csv"]).Select(line => string.Join(",", line.Split(',')[..2])));
        Assert.Contains("freed    Kitchen.CupsAndMugs no longer", Run("lock", "products.csv", "--drop-aliases").Succeeded());
        Run("lock", "products.csv", "--root", "Kitchen", "--check").Succeeded();
    }

    [Fact]
    public void A_view_of_a_locked_file_may_take_any_branch()
    {
        Run("lock", "products.csv").Succeeded();
        Assert.Equal(new Command(0, "Garden\n", ""), Run("tree", "products.csv", "--root", "Garden"));
        Assert.Contains("error TAX027", Run("check", "products.csv", "--root", "Garden").Errors);
    }

    [Fact]
    public void A_guess_and_a_lock_that_was_left_behind_are_in_SARIF()
    {
        Run("lock", "products.csv").Succeeded();
        File.Delete(_files["products.csv"]);
        _files.Write("goods.csv", "aisle,shelf\nDrinks,Tea\nDrinks,Coffee\n");
        var results = JsonDocument.Parse(Run("check", "goods.csv", "--format", "sarif").Succeeded()).RootElement.GetProperty("runs")[0].GetProperty("results");
        Assert.Equal(["TAX024", "TAX029"], results.EnumerateArray().Select(result => result.GetProperty("ruleId").GetString()));
    }

    [Fact]
    public void Exports_and_Load_agree_on_a_locked_id()
    {
        var id = Taxonomy.Load(_files.Write("plain.csv", "path\nA")).Single().Id;
        Run("lock", "plain.csv").Succeeded();
        _files.Write("plain.csv", "path\nB");
        Run("lock", "plain.csv", "--moved", "A=B").Succeeded();
        Assert.Equal((id, $"id,parent_id,name\n{id},,B\n"), (Taxonomy.Load(_files["plain.csv"]).Single().Id, Run("export", "plain.csv", "--to", "adjacency").Succeeded()));
    }

    [Theory]
    [InlineData(2, "There is no file nothing.csv", "check", "nothing.csv")]
    [InlineData(2, "is a folder", "check", ".")]
    [InlineData(2, "Did you mean 'check'?", "chek", "products.csv")]
    [InlineData(2, "Did you mean '--depth'?", "tree", "products.csv", "--dept", "2")]
    [InlineData(2, "TAX015", "tree", "products.csv", "--depth", "0")]
    [InlineData(2, "--to", "export", "products.csv")]
    [InlineData(2, "--dialect", "export", "products.csv", "--to", "sql")]
    [InlineData(2, "floor", "export", "products.csv", "--to", "path", "--serial", "-1")]
    [InlineData(2, "one character", "export", "products.csv", "--to", "path", "--to-delimiter", "ab")]
    [InlineData(2, "its folder does not exist", "export", "products.csv", "--to", "dot", "-o", "no/such.dot")]
    [InlineData(2, "products.csv", "export", "products.csv", "--to", "folders", "-o", "products.csv")]
    [InlineData(2, "standard input", "lock", "-")]
    [InlineData(1, "'is_fragile'", "export", "products.csv", "--to", "path", "--to-path-column", "Is Fragile", "-o", "products.csv")]
    [InlineData(1, "TAX002", "export", "bad.csv", "--to", "json", "-o", "products.csv")]
    [InlineData(1, "TAX008", "stats", "-")]
    public void A_mistake_gets_a_message_and_changes_no_file(int exitCode, string says, params string[] arguments)
    {
        var run = Run(arguments);
        Assert.Equal((exitCode, ""), (run.ExitCode, run.Output));
        Assert.Contains(says, run.Errors);
        Assert.DoesNotContain("   at ", run.Errors);
        Assert.Equal((2, Csv), (Directory.GetFileSystemEntries(_files.Root).Length, File.ReadAllText(_files["products.csv"])));
    }

    [Fact]
    public void Help_has_examples()
    {
        Assert.Contains("Examples:\n  taxonomy check products.csv\n", Run().Succeeded());
        Assert.Matches("(?s)--path-column.*Examples:\n  taxonomy export ", Run("export", "--help").Succeeded());
    }

    [Fact]
    public void A_closed_pipe_ends_quietly()
    {
        _files.Write("big.csv", "path\n" + string.Join("\n", Enumerable.Range(0, 50_000).Select(i => $"Node {i}")));
        using var process = Command.Start(_feed.ToolPath, ["tree", "big.csv"], _files.Root);
        Assert.Equal("Node 0", process.StandardOutput.ReadLine());
        process.StandardOutput.Close();
        Assert.Equal("", process.StandardError.ReadToEnd());
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
    }

    [SkippableTheory]
    [InlineData("", true)]
    [InlineData("1", false)]
    public void A_terminal_gets_the_row_and_colour_unless_that_is_turned_off(string noColor, bool coloured)
    {
        Skip.If(!OperatingSystem.IsLinux() || Command.Find("script") is null, "A terminal is made with util-linux's script.");
        var shown = Command.Run("script", ["-qec", $"'{_feed.ToolPath}' check bad.csv", "/dev/null"], _files.Root, "", ("NO_COLOR", noColor), ("TERM", "xterm-256color")).Output;
        Assert.Equal(coloured, shown.Contains("\u001B[0m", StringComparison.Ordinal));
        Assert.Contains("^^^^^^^^^^^^^", shown);
    }

    [Theory]
    [InlineData("commas", "1,000,000 rows")]
    [InlineData("wide", "16,384 columns")]
    [InlineData("bytes", "64 MB")]
    [InlineData("json", "JSON names and values")]
    [InlineData("steps", "1,000,000 nodes")]
    public void Past_a_limit_the_refusal_fits_a_heap_of_1_GB(string shape, string says)
    {
        using (var file = File.CreateText(_files["huge.csv"]))
        {
            var (head, count, row) = shape switch
            {
                "commas" => ("path" + new string(',', 57) + "\n", 1_100_000, (Func<int, string>)(_ => "A" + new string(',', 57) + "\n")),
                "wide" => ("path,x\nA", 60_000, _ => new string(',', 1000)),
                "bytes" => ("path\n", 70_000, _ => new string('A', 1000)),
                "json" => ("[{\"name\":\"A\",\"x\":[", 30_000_000, _ => "1,"),
                _ => ("path\n", 300_000, i => $"{i}{string.Concat(Enumerable.Repeat("|a", 90))}\n"),
            };
            file.Write(head);
            for (var i = 0; i < count; i++)
            {
                file.Write(row(i));
            }
        }

        var run = Command.Run(_feed.ToolPath, ["check", "huge.csv"], _files.Root, "", ("DOTNET_GCHeapHardLimit", "0x40000000"));
        Assert.Equal(1, run.ExitCode);
        Assert.Matches($"TAX016: .*{says}", run.Errors);
    }

    public void Dispose() => _files.Dispose();

    private Command Run(params string[] arguments) => _feed.Tool(_files.Root, arguments);
}
