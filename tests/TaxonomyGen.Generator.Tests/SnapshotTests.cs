using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.Tests;

public class SnapshotTests
{
    private static readonly Dictionary<string, (string Text, string[] Options)> Files = new()
    {
        ["Columns"] = ("id,path,is_fragile,price,stock,description\n10,Kitchen,false,,3000000000,\"Pots <and>\npans\"\n11,Kitchen > Cups & Mugs,true,2.50,4,\n", []),
        ["NoKeys"] = ("l1,l2\nTea,Tea\nTea,Name\n3D,\n", ["Visibility=internal", "Namespace=Shop.event", "ClassName=Drinks"]),
        ["SeveralParents"] = ("id,parents,name\n1,,Fruit\n2,,Salad\n3,1|2,Tomato\n", []),
        ["Faults"] = ("id,path,x\n1,Kitchen,\n2,Kitchn > Pans,\n3,Kitchen,\n3,Garden,\n4,Kitchen >,\n5,Sun Hats\n6,Sun-Hats,\n", ["Layout=pth"]),
    };

    public static TheoryData<string> Names => [.. Files.Keys];

    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }

    [Theory]
    [MemberData(nameof(Names))]
    public Task Output(string name)
    {
        InMemoryFile[] files = [new("/app/goods.csv", Files[name].Text, Files[name].Options)];
        var newest = new Built(files, nullable: true);
        Assert.Equal(newest.Faults, new Built(files).Faults);
        Assert.Equal(newest.Faults, new Built(files, version: LanguageVersion.CSharp7_3).Faults);
        return Verify(newest.Driver).UseDirectory("Snapshots").UseFileName(name);
    }

    [Theory]
    [InlineData("All")]
    [InlineData("UsedClasses")]
    [InlineData("Used")]
    public Task Aliases(string emit)
    {
        InMemoryFile[] files = [new("/app/goods.csv", AliasTests.Csv, $"Emit={emit}", "Allow=TAX028"), new("/app/goods.csv.lock", AliasTests.Lock)];
        var built = new Built(files, "static class Probe { public static object Value => App.Goods.D.Id; }");
        return Verify(built.Driver).UseDirectory("Snapshots").UseFileName($"Aliases{emit}");
    }
}
