using CsCheck;
using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.Tests;

public class NamingTests
{
    [Theory]
    [InlineData("cups & mugs", "CupsAndMugs")]
    [InlineData("Kid's T-shirts", "KidsTShirts")]
    [InlineData("iPhone_cases", "IPhoneCases")]
    [InlineData("C++ / C# 100%", "CPlusPlusCSharp100Percent")]
    [InlineData("3D", "_3D")]
    [InlineData("éclair 日本", "Éclair日本")]
    [InlineData("हिन्दी", "हिन्दी")]
    [InlineData("★ 😀", "U2605U1F600")]
    [InlineData("𠮷田", "U20BB7田")]
    [InlineData("class", "Class")]
    [InlineData("Equals", "Equals_")]
    [InlineData("Name", "Name_")]
    [InlineData("Taxonomy", "Taxonomy_")]
    [InlineData("Goods", "Goods_")]
    [InlineData("Size", "Size_")]
    [InlineData("System", "System")]
    public void A_name_becomes_an_identifier(string name, string identifier) =>
        Assert.Equal(name, Built.Of($"name,parent,size\n{name},,1").Classes()[identifier]["Name"]);

    [Fact]
    public void Colliding_siblings_all_get_a_suffix_unless_an_identifier_settles_it()
    {
        var built = Built.Of("id,path,identifier\n1,Sun Hats,\n2,Sun-Hats,\n3,Sun.Hats,class\n4,Caps,my caps");
        Assert.Equal(["SunHats_1", "SunHats_2", "class", "MyCaps"], built.Classes().Keys);
        Assert.Equal("TAX012", built.Faults);
    }

    [Fact]
    public void Identifiers_cannot_take_another_nodes_class_or_member()
    {
        var built = Built.Of("id,path,identifier\n1,A,\n2,A > A,\n3,A > X,A_\n4,Y,A_B\n5,A > B,\n6,Z,value__");
        Assert.Equal(["A", "A.A__", "A.A_", "A.B", "A_B", "value__"], built.Classes().Keys);
        Assert.Equal(["A", "A_A__", "A_A_", "A_B_4", "A_B_5", "value___"], Enum.GetNames(built.Type("App.GoodsId")));
    }

    [Fact]
    public void Long_names_in_a_deep_tree_stay_inside_the_compilers_limit()
    {
        var name = string.Concat(Enumerable.Repeat("長い名前です ", 60));
        var built = Built.Of("id,parent_id,name\n" + string.Join("\n", Enumerable.Range(1, 100).Select(i => $"{i},{i - 1},{name}")));
        Assert.Equal(string.Concat(Enumerable.Repeat("長い名前です", 16)), built.Classes().Keys.First());
        Assert.Equal(100, Enum.GetNames(built.Type("App.GoodsId")).Length);
    }

    [Fact]
    public void Columns_cannot_take_a_generated_name() => Assert.Equal(
        ["Id", "Path", "Name", "Name_", "Node_", "ToString_", "_2ndPrice", "Description"],
        Built.Of("path,name,node,to string,2nd price,DESCRIPTION\nA,x,1,2,3,4").Classes()["A"].Keys);

    [Theory]
    [InlineData(LanguageVersion.CSharp7_3)]
    [InlineData(LanguageVersion.Preview)]
    public void Any_names_compile_and_come_back(LanguageVersion version) => RandomTree.Of(RandomTree.AnyName, maxParents: 2, maxNodes: 12).Check(40, tree =>
    {
        var csv = RandomTree.Csv(tree.AdjacencyRows().Select(row => row.Append(row[2])).Prepend(["id", "parent_id", "name", "description"]));
        const string Source = "using System.Linq; static class Probe { public static object Value => App.Goods.Taxonomy.Rows.Select(node => node.Name).ToArray(); }";
        var built = new Built([new InMemoryFile("/app/goods.csv", csv)], Source, version);
        Assert.Equal(tree.Names, built.Probe());
        Assert.Equal(
            tree.Nodes.Select(node => (RandomTree.IdOf(node), tree.Names[node], tree.Names[node])),
            built.Classes().Values.Select(constants => ((long)constants["Id"], (string)constants["Name"], (string)constants["Description"])).Distinct().OrderBy(node => node.Item1));
    });

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Shuffling_rows_changes_no_id_and_no_identifier(bool keyed) =>
        RandomTree.Of(RandomTree.AnyName, keyed ? 2 : 1, maxNodes: 12).SelectMany(tree =>
        {
            var rows = keyed
                ? tree.Nodes.SelectMany(node => tree.Parents[node].Select(RandomTree.IdOf).DefaultIfEmpty().Select(parent => new object?[] { RandomTree.IdOf(node), parent, tree.Names[node] })).ToArray()
                : [.. tree.Nodes.Select(node => tree.Lineage(node).Select(object? (step) => tree.Names[step]).ToArray())];
            return Gen.Shuffle(rows.ToArray()).Select(shuffled => (rows, shuffled));
        }).Check(25, drawn =>
        {
            object?[] header = keyed ? ["id", "parent_id", "name"] : [.. Enumerable.Range(1, 12).Select(level => $"l{level}")];
            Assert.Equal(Describe(drawn.rows), Describe(drawn.shuffled));

            List<string> Describe(object?[][] rows)
            {
                var built = Built.Of(RandomTree.Csv(rows.Prepend(header)), "MultipleParents=true");
                var members = built.Type("App.GoodsId");
                return [.. built.Classes().Select(pair => $"{pair.Key} {pair.Value["Id"]} {pair.Value["Path"]} {Enum.GetName(members, pair.Value["Id"])}").Order(StringComparer.Ordinal)];
            }
        });

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("ar-SA")]
    [InlineData("sv-SE")]
    public void The_culture_and_the_line_ends_change_no_byte(string culture)
    {
        const string Csv = "ID,PATH,IS_OPEN,price,description\n1,istanbul,1,-2.5,\"a\nb\"\n2,istanbul > IŞIK,0,1000.25,\n";
        var expected = Assert.Single(Built.Of(Csv).Sources);
        var original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            Assert.Equal(expected, Assert.Single(Built.Of(Csv.Replace("\n", "\r\n")).Sources));
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }

        Assert.Contains("class Istanbul", expected);
        Assert.DoesNotContain('\r', expected);
    }
}
