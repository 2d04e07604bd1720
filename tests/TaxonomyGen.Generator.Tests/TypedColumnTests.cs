using System.CodeDom.Compiler;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using CsCheck;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace TaxonomyGen.Tests;

public class TypedColumnTests
{
    private const string Csv = "id,path,vat,grade,tags,since\n1,Food,half-rate,A-,\"\"\"x\"\" & y|z\",2026-03-01\n2,Food > Cakes,,,,\n3,Tools,FULL,a+,,";
    private const string Types = "ColumnTypes=vat:enum(full||half-rate),grade:enum(A+|A|A-),tags:list,since:date";

    [Theory]
    [InlineData("All", LanguageVersion.CSharp7_3)]
    [InlineData("All", LanguageVersion.Preview)]
    [InlineData("UsedClasses", LanguageVersion.Preview)]
    [InlineData("Used", LanguageVersion.Preview)]
    public void Constants_and_methods_have_the_declared_types(string emit, LanguageVersion version)
    {
        const string Source = """
            using App;
            static class Probe
            {
                const GoodsVat Inherited = Goods.Food.Cakes.Vat;
                static readonly GoodsVat NeverNull = Goods.Tools.Id.Vat();
                static readonly System.DateTime? Since = Goods.Food.Id.Since();
                public static string Value => string.Join(" ", Inherited, (int)Inherited, NeverNull, Goods.Food.Grade, Goods.Tools.Id.Grade(), Goods.Food.Cakes.Id.Grade() == null,
                    Goods.Food.Tags[0], Goods.Food.Id.Tags()[1], Goods.Tools.Tags.Count, Goods.Tools.Id.Tags().Count, Since == Goods.Food.Since, Goods.Tools.Id.Since() == null);
            }
            """;
        var built = new Built([new InMemoryFile("/app/goods.csv", Csv, Types, "Inherit=vat", $"Emit={emit}")], Source, version, nullable: version > LanguageVersion.CSharp7_3);
        Assert.Equal(("", "HalfRate 3 Full A_3 APlus True \"x\" & y z 0 0 True True"), (built.Faults, built.Probe()));
    }

    [Theory]
    [InlineData("All")]
    [InlineData("Used")]
    public void Deprecated_classes_and_members_are_obsolete_with_the_cell_as_their_message(string emit)
    {
        const string Marked = "id,path,gone\n1,A,\"Use \"\"C\"\"\nnow\"\n2,A > B,\n3,C,false\n4,D,x";
        var built = new Built([new InMemoryFile("/app/goods.csv", Marked, "DeprecatedColumn=gone", $"Emit={emit}")], "static class Probe { const int A = 0; }");
        var ids = built.Type("App.GoodsId");
        MemberInfo[] symbols = [built.Type("App.Goods+A+B"), ids.GetField("A_B")!, built.Type("App.Goods+C"), ids.GetField("D")!];
        Assert.Equal(["Use \"C\"\nnow", "Use \"C\"\nnow", null, "'D' is being phased out."], symbols.Select(symbol => symbol.GetCustomAttribute<ObsoleteAttribute>()?.Message));
    }

    [Theory]
    [InlineData("All")]
    [InlineData("UsedClasses")]
    public void Types_say_that_they_are_generated_and_only_generated_methods_are_left_out_of_coverage(string emit)
    {
        const string Own = "namespace App { public static partial class Goods { /** <summary/> */ public static int Own() => 1; } }";
        var types = new Built([new InMemoryFile("/app/goods.csv", Csv, Types, $"Emit={emit}")], Own).Type("App.Goods").Assembly.GetExportedTypes();
        Assert.All(types.Where(type => !type.IsNested), type => Assert.Equal("TaxonomyGen", type.GetCustomAttribute<GeneratedCodeAttribute>()?.Tool));

        var members = types.Where(IsCovered).SelectMany(type => type.GetMembers(BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly));
        var code = members.Where(member => member is PropertyInfo or MethodInfo { IsSpecialName: false });
        Assert.Equal(["Own"], code.Where(IsCovered).Select(member => member.Name));

        static bool IsCovered(MemberInfo member) => !member.IsDefined(typeof(ExcludeFromCodeCoverageAttribute));
    }

    [Fact]
    public void Another_generator_that_cannot_see_the_enum_of_a_column_is_explained()
    {
        const string Source = """
            [System.Text.Json.Serialization.JsonSerializable(typeof(App.GoodsVat))]
            partial class Context : System.Text.Json.Serialization.JsonSerializerContext;
            """;
        var json = MetadataReference.CreateFromFile(typeof(System.Text.Json.JsonSerializer).Assembly.Location);
        var driver = InMemoryProject.Driver([new InMemoryFile("/app/goods.csv", Csv, Types, "Emit=Used")]);
        var found = Assert.Single(driver.RunGenerators(InMemoryProject.Compilation(Source).AddReferences(json)).GetRunResult().Diagnostics);
        Assert.Contains("TAX033: System.Text.Json's generator needs GoodsId or GoodsVat or GoodsGrade here", found.ToString());
    }

    /// <summary>Every third node has cells: its name as a member, and itself as a reference. The fourth node is deprecated.</summary>
    [Fact]
    public void Constants_and_methods_agree_with_the_file_whatever_the_names_and_the_cut() =>
        RandomTree.Of(RandomTree.AnyName.Where(name => !name.Contains('|')).Select(name => $"x{name}x".Normalize()), maxParents: 2, maxNodes: 12).Check(40, tree =>
        {
            string[] members = [.. tree.Names.Distinct(StringComparer.OrdinalIgnoreCase)];
            var rows = tree.AdjacencyRows().Select((row, node) => row.Concat(node % 3 == 0 ? [tree.Names[node], RandomTree.IdOf(node), node == 3 ? tree.Names[node] : ""] : ["", "", ""]));
            var csv = RandomTree.Csv(rows.Prepend(["id", "parent_id", "name", "kind", "see", "gone"]));
            var built = new Built(
            [
                new InMemoryFile("/app/goods.csv", csv, $"ColumnTypes=kind:enum({string.Join('|', members)}),see:AllId", "Inherit=kind,see", "DeprecatedColumn=gone", $"Root={RandomTree.IdOf(tree.Count / 3)}", "Allow=TAX012,TAX013"),
                new InMemoryFile("/app/all.csv", csv, "Allow=TAX012,TAX013"),
            ]);
            Assert.Equal("", built.Faults);

            var ids = built.Type("App.GoodsId");
            foreach (var constants in built.Classes().Values)
            {
                var id = Enum.ToObject(ids, constants["Id"]);
                var lineage = tree.Lineage((int)((long)constants["Id"] - RandomTree.IdOf(0)));
                var source = lineage.Cast<int?>().LastOrDefault(node => node % 3 == 0);
                int? kind = source is null ? null : 1 + Array.FindIndex(members, member => member.Equals(tree.Names[source.Value], StringComparison.OrdinalIgnoreCase));
                long? see = source is null ? null : RandomTree.IdOf(source.Value);
                Assert.Equal((kind, see), ((int?)constants.GetValueOrDefault("Kind"), (long?)constants.GetValueOrDefault("See")));
                Assert.Equal<(long?, long?)>((kind, see), (Call("Kind", id), Call("See", id)));
                Assert.Equal(lineage.Contains(3) ? tree.Names[3] : null, ids.GetField(id.ToString()!)!.GetCustomAttribute<ObsoleteAttribute>()?.Message);
            }

            long? Call(string method, object id) => (built.Type("App.GoodsIdExtensions").GetMethod(method)!.Invoke(null, [id]) as IConvertible)?.ToInt64(null);
        });

    [Fact]
    public void An_enum_cannot_take_the_name_of_another_taxonomy()
    {
        var built = new Built([new InMemoryFile("/app/goods.csv", Csv, Types), new InMemoryFile("/app/goods_vat.csv", "path\nA")]);
        Assert.Equal("TAX015", built.Faults);
    }
}
