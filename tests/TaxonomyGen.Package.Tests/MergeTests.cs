namespace TaxonomyGen.Tests;

/// <summary>Second files that make sense only beside the first. In the files, a slash ends a row.</summary>
[Collection(nameof(PackedFeed))]
public sealed class MergeTests(PackedFeed feed) : ToolFiles(feed)
{
    private const string Shop = "id,parent_id,name / 3,,Tools / 6,3,Saws";

    [Theory]
    [InlineData(Shop, "id,parent_id,name / 7,6,Bow / 8,6,Hack / 9,7,Small", "3,,Tools / 6,3,Saws / 7,6,Bow / 9,7,Small / 8,6,Hack")]
    [InlineData(Shop, "id,parent,name / 7,Saws,Bow", "3,,Tools / 6,3,Saws / 7,6,Bow")]
    [InlineData(Shop, "id,parent,name / 7,Tools > Saws,Bow / 8,,Toys", "3,,Tools / 6,3,Saws / 7,6,Bow / 8,,Toys")]
    [InlineData(Shop, "id,name / 6,Blades / 9,Toys", "3,,Tools / 6,3,Blades / 9,,Toys")]
    [InlineData(Shop, "slug,id / cut,6 / cut,3", "3,,Tools,cut / 6,3,Saws,cut")]
    [InlineData(Shop, "id,price / 6,4.5", "3,,Tools, / 6,3,Saws,4.5")]
    [InlineData(Shop, "id,name_de / 6,Sägen", "3,,Tools, / 6,3,Saws,Sägen")]
    [InlineData(Shop, "id,colour,shade / 6,Red,Dark / 3,Red,Light", "3,,Tools,Red,Light / 6,3,Saws,Red,Dark")]
    [InlineData(Shop, """[{"id":6,"slug":"cut"}]""", "3,,Tools, / 6,3,Saws,cut")]
    [InlineData("nr,oben,text / 1,,Tee / 5,1,Grün / 9,5,Sencha", "nr,oben,text / 12,5,Bancha", "1,,Tee / 5,1,Grün / 9,5,Sencha / 12,5,Bancha")]
    [InlineData("nr,text / 2,Paint / 21,Oil / 211,Linseed / 5,Glue", "nr,text / 212,Tung / 51,Hide / 211,Flax", "2,,Paint / 21,2,Oil / 211,21,Flax / 212,21,Tung / 5,,Glue / 51,5,Hide")]
    public void The_base_has_what_the_other_leaves_out(string first, string second, string merged) =>
        Assert.Equal(merged, string.Join(" / ", Merge(first, second).Succeeded().Split('\n')[1..^1]));

    [Theory]
    [InlineData("id,parent_id,name / 7,66,Bow", "other.txt(2,3): error TAX002")]
    [InlineData("id,slug / 6,cut / 66,bow", "other.txt(3,1): error TAX002: No node of base.csv has the id '66'")]
    public void What_neither_has_is_an_error(string second, string says)
    {
        var run = Merge(Shop, second);
        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains(says, run.Errors);
    }

    [Theory]
    [InlineData("id,path\n3,Food > Wine", "id,path,vat,since\n1,Food,low,2026-03-01\n2,Food > Cakes,,\n3,Food > Wine,,\n")]
    [InlineData("id,vat,since\n2,FULL,25.12.2026", "id,path,vat,since\n1,Food,low,2026-03-01\n2,Food > Cakes,full,2026-12-25\n")]
    [InlineData("id,vat\n1,low\n2,ful", "other.csv(3,3): error TAX017: 'ful' in column 'vat' is not one of 'full', 'low'.")]
    [InlineData("id,path,since\n3,Tools,1/2/2026", "other.csv(2,9): error TAX017: '1/2/2026' in column 'since' could be")]
    public void The_second_file_is_held_to_the_types_of_the_first(string second, string result)
    {
        Files.Write("base.csv", "id,path,vat,since\n1,Food,low,2026-03-01\n2,Food > Cakes,,");
        Files.Write("other.csv", second);
        Files.Write("Shop.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup><AdditionalFiles Include="base.csv" ColumnTypes="vat:enum(full|low),since:date" Inherit="vat" /></ItemGroup>
            </Project>
            """);
        Command[] runs = [Run("merge", "Shop.csproj", "other.csv"), Run("merge", "base.csv", "other.csv", "--column-types", "vat:enum(full|low),since:date", "--inherit", "vat")];
        Assert.All(runs, run => Assert.StartsWith(result, run.ExitCode == 0 ? run.Output : run.Errors));
    }

    [Fact]
    public void A_translation_becomes_labels_in_a_merge_and_in_the_export_of_a_project()
    {
        Files.Write("goods.csv", "id,path\n1,Tea\n2,Tea > Green\n");
        Files.Write("ja.txt", "1 - 茶\n2 - 茶 > 緑茶\n9 - 水\n");
        Files.Write("Shop.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup><AdditionalFiles Include="goods.csv" /><AdditionalFiles Include="ja.txt" LabelsFor="Goods" Language="ja" /></ItemGroup>
            </Project>
            """);
        Assert.All([Run("merge", "goods.csv", "ja.txt", "--language", "ja"), Run("export", "Shop.csproj", "--to", "path")], run =>
        {
            Assert.Equal("id,path,name_ja\n1,Tea,茶\n2,Tea > Green,緑茶\n", run.Succeeded());
            Assert.Contains("ja.txt(3,1): warning TAX043", run.Errors);
        });
        Assert.Contains("If OTHER is a translation, --language takes its names as labels", Run("merge", "goods.csv", "ja.txt").Errors);
        Assert.StartsWith("id,path\n", Run("merge", "Shop.csproj", "goods.csv").Succeeded());
        Assert.Equal("goods.csv.lock now locks 2 nodes.\n", Run("lock", "Shop.csproj").Succeeded());
    }

    private Command Merge(string first, string second)
    {
        Files.Write("base.csv", first.Replace(" / ", "\n"));
        Files.Write("other.txt", second.Replace(" / ", "\n"));
        return Run("merge", "base.csv", "other.txt");
    }
}
