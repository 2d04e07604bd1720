using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace TaxonomyGen.Tests;

/// <summary>The generator among a project's other files and code.</summary>
public class ProjectTests
{
    private const string Csv = "id,path,is_fragile,size\n10,Kitchen,false,\n11,Kitchen > Cups,true,3";

    [Theory]
    [InlineData("/app/goods.csv", "", "App.Goods")]
    [InlineData("/app/my goods@2.TSV", "", "App.MyGoods2")]
    [InlineData("/app/goods.taxonomy.txt", "", "App.Goods")]
    [InlineData("/app/taxonomy.csv", "", "App.Taxonomy_")]
    [InlineData("/app/goods.dat", "Taxonomy=true", "App.Goods")]
    [InlineData("/app/goods.csv", "ClassName=event", "App.event")]
    [InlineData("/app/goods.csv", "ClassName=TaxonomyGen", "App.TaxonomyGen")]
    [InlineData("/app/goods.csv", "Namespace=System.Goods", "System.Goods.Goods")]
    [InlineData("/app/goods.csv", "Taxonomy=false", null)]
    [InlineData("/app/goods.txt", "ClassName=Goods", null)]
    public void A_file_is_claimed_by_its_name_or_by_asking(string path, string option, string? type)
    {
        var built = new Built([new InMemoryFile(path, Csv, option.Length == 0 ? [] : [option])]);
        Assert.Equal("", built.Faults);
        Assert.Equal(type is null ? 0 : 2, built.Sources.Any() ? built.Classes(type!).Count : 0);
    }

    [Theory]
    [InlineData("", "Goods")]
    [InlineData("my-shop.2", "my_shop._2.Goods")]
    public void Any_root_namespace_will_do(string rootNamespace, string type) =>
        Assert.Equal(2, new Built([new InMemoryFile("/app/goods.csv", Csv)], rootNamespace: rootNamespace).Classes(type).Count);

    [Theory]
    [InlineData("/b/goods.csv", "", "TAX015", 1)]
    [InlineData("/b/goods_id.csv", "", "TAX015", 1)]
    [InlineData("/b/goods.csv", "Namespace=Other", "", 2)]
    [InlineData("/a/goods.csv", "", "", 1)]
    public void Two_files_cannot_make_one_type(string second, string option, string faults, int sources)
    {
        var built = new Built([new InMemoryFile("/a/goods.csv", Csv), new InMemoryFile(second, Csv, option.Length == 0 ? [] : [option])]);
        Assert.Equal((faults, sources), (built.Faults, built.Sources.Count()));
    }

    [Theory]
    [InlineData("/app/../data/goods.csv")]
    [InlineData("/data/./goods.csv")]
    public void A_lock_is_found_however_the_path_is_written(string path)
    {
        var locked = new InMemoryFile("/data/goods.csv.lock", "taxonomy-lock 1\n9\tnode\t9\tKitchen\tKitchen\n", "Taxonomy=true");
        Assert.Equal("TAX021", new Built([new InMemoryFile(path, Csv), new InMemoryFile("/data/goods.csv", Csv), locked]).Faults);
    }

    [Fact]
    public void A_file_that_is_excused_and_yields_nothing_gets_a_warning()
    {
        var driver = InMemoryProject.Driver([new InMemoryFile("/app/goods.csv", "a,b\n1,2", "Allow=TAX008")]);
        var found = Assert.Single(driver.RunGenerators(InMemoryProject.Compilation()).GetRunResult().Diagnostics);
        Assert.Equal(("TAX008", DiagnosticSeverity.Warning), (found.Id, found.Severity));
    }

    [Fact]
    public void A_failure_in_one_file_leaves_the_others_generated()
    {
        var built = new Built([new Broken(() => throw new InvalidOperationException("Broken on purpose.")), new InMemoryFile("/app/goods.csv", Csv)]);
        Assert.Equal(("TAX099", 2), (built.Faults, built.Classes().Count));
    }

    [Fact]
    public void A_missing_file_is_an_error() => Assert.Equal("TAX010", new Built([new Broken(() => null)]).Faults);

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.Preview)]
    public void The_tree_works_before_any_member_was_touched_and_beside_a_partial_class(LanguageVersion version)
    {
        const string Source = """
            using App;
            namespace App { partial class Goods { internal static readonly string First = Taxonomy.Parse("Kitchen > Cups").Name; } }
            static class Probe
            {
                const bool Fragile = Goods.Kitchen.Cups.IsFragile;
                static int? Size(GoodsId id = Goods.Kitchen.Id) => id.Size();
                public static object Value => $"{Goods.First} {Fragile} {Size() == null} {Size(GoodsId.Kitchen_Cups)} {GoodsId.Kitchen_Cups.Node().IsUnder(Goods.Kitchen.Id)}";
            }
            """;
        Assert.Equal("Cups True True 3 True", new Built([new InMemoryFile("/app/goods.csv", Csv)], Source, version).Probe());
    }

    [Fact]
    public void The_id_of_another_taxonomy_does_not_compile()
    {
        InMemoryProject.Driver([new InMemoryFile("/app/goods.csv", Csv), new InMemoryFile("/app/places.csv", Csv)]).RunGeneratorsAndUpdateCompilation(
            InMemoryProject.Compilation("class C { bool M() => App.Goods.Taxonomy.Parse(\"\").IsUnder(App.Places.Kitchen.Id); }"), out var compilation, out _);
        Assert.Equal("CS1503", Assert.Single(compilation.GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error).Id);
    }

    [Fact]
    public void Friend_assemblies_share_no_helper_type()
    {
        var first = new Built([new InMemoryFile("/a/goods.csv", Csv, "Visibility=internal")]);
        Assert.Equal(["Goods", "GoodsId", "GoodsIdExtensions"], first.Type("App.Goods").Assembly.GetTypes().Where(type => !type.IsNested && type.Namespace is "App" or "TaxonomyGen").Select(type => type.Name).Order());
    }

    [Fact]
    public void A_huge_taxonomy_loads_on_a_small_stack()
    {
        var csv = "path\n" + string.Join("\n", Enumerable.Range(0, 100_000).Select(i => i == 0 ? "A" : $"A > N{i}"));
        var built = new Built([new InMemoryFile("/app/goods.csv", csv, "Emit=Used")], "static class Probe { public static object Value => App.Goods.Taxonomy.Count; }");
        object? count = null;
        var thread = new Thread(() => count = built.Probe(), maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();
        Assert.Equal(100_000, count);
    }

    [Fact]
    public void Very_many_classes_get_advice()
    {
        var csv = "path\n" + string.Join("\n", Enumerable.Range(0, 20_001).Select(i => $"N{i}"));
        var found = Assert.Single(InMemoryProject.Driver([new InMemoryFile("/app/goods.csv", csv)]).RunGenerators(InMemoryProject.Compilation()).GetRunResult().Diagnostics);
        Assert.Equal(("TAX019", DiagnosticSeverity.Info), (found.Id, found.Severity));
        Assert.Contains("Emit=\"UsedClasses\"", found.GetMessage(CultureInfo.InvariantCulture));
    }

    private sealed class Broken(Func<SourceText?> read) : AdditionalText
    {
        public override string Path => "/nowhere/broken.csv";

        public override SourceText? GetText(CancellationToken cancellationToken = default) => read();
    }
}
