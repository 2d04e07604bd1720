namespace TaxonomyGen.Tests;

/// <summary>The recipes of docs/cookbook.md, and what they promise.</summary>
public sealed class Cookbook : IDisposable
{
    private readonly TempFolder _files = new();

    [Fact]
    public void Validate()
    {
        var (file, log) = (_files.Write("goods.csv", "path\nTea\nTea"), new StringWriter());
        foreach (var found in Taxonomy.Validate(file))
        {
            log.WriteLine($"Line {found.Line}: {found.Message}");
        }

        Assert.StartsWith("Line 3: 'Tea' is already on line 2.", log.ToString());
    }

    [Fact]
    public void ActionableLeaves()
    {
        var file = _files.Write("goods.csv", "path,is_actionable\nTea,0\nTea > Green,1\nTea > Black,0");
        var faults = Taxonomy.Validate(file, new TaxonomyOptions { RequiredOnLeaves = { "is_actionable" } });

        Assert.Equal(4, Assert.Single(faults).Line);
    }

    [Fact]
    public void PathsToAdjacencyAndBack()
    {
        var paths = Taxonomy.FromText("path\nTea\nTea > Green\n");
        string adjacency = paths.Export(TaxonomyFormat.Adjacency, new TaxonomyExportOptions { SerialFloor = 0 });
        string back = Taxonomy.FromText(adjacency).Export(TaxonomyFormat.Path);

        Assert.Equal(("id,parent_id,name\n1,,Tea\n2,1,Green\n", "id,path\n1,Tea\n2,Tea > Green\n"), (adjacency, back));
    }

    [Fact]
    public void Equivalence()
    {
        var (first, second) = (_files.Write("a.csv", "path,price\nTea,1.50\nTea|Green,2"), _files.Write("b.csv", "id;parent_id;name;price\n8;9;Green;2\n9;;Tea;1,5"));
        bool equivalent = Taxonomy.Load(first).Compare(Taxonomy.Load(second)).Count == 0;

        Assert.True(equivalent);
    }

    [Fact]
    public void OrgChart()
    {
        var chart = Taxonomy.FromPairs([(null, "Director"), ("Director", "Sales lead"), ("Sales lead", "Account manager")]);
        int staff = chart.Find("Director").DescendantCount();                          // 2
        var chain = chart.Find("Account manager").Ancestors.Select(node => node.Name);  // Director, Sales lead

        Assert.Equal((2, "Director, Sales lead"), (staff, string.Join(", ", chain)));
    }

    [Fact]
    public void WindowsPaths()
    {
        var options = new TaxonomyOptions { PathSeparator = "backslash", Allow = { "TAX002" } };
        var folders = Taxonomy.FromPaths([@"C:\Docs", @"C:\Media\Film", @"D:\Old"], options);

        Assert.Equal(["C:", @"C:\Docs", @"C:\Media", @"C:\Media\Film", "D:", @"D:\Old"], folders.Select(node => node.Path));
    }

    [Fact]
    public void LegacyFolders()
    {
        var target = _files["archive"];
        const string Listing = """
            folder,parent_folder,title
            1,,Clients
            2,,Projects
            3,1,Harbour Bridge
            3,2,Harbour Bridge
            """;
        Taxonomy.FromText(Listing, new TaxonomyOptions { IdColumn = "folder", MultipleParents = true }).ExportFolders(target);

        Assert.Equal(Path.Combine("..", "Clients", "Harbour Bridge"), new DirectoryInfo(Path.Combine(target, "Projects", "Harbour Bridge")).LinkTarget);
    }

    [Fact]
    public void RepeatedName()
    {
        var both = Products.Taxonomy.FindAll("Bulbs");       // Lighting > Bulbs, Garden > Plants > Bulbs
        var tulips = Products.Taxonomy.Find("Plants/Bulbs");  // Find("Bulbs") would throw, and list both

        Assert.Equal([Products.Lighting.Bulbs.Id, tulips.Id], both.Select(node => node.Id));
    }

    public void Dispose() => _files.Dispose();
}
