using System.Text.Json;

namespace TaxonomyGen.Tests;

/// <summary>The exported module, compiled strictly and run.</summary>
[Collection(nameof(PackedFeed))]
public sealed class TypeScriptTests(PackedFeed feed) : ToolFiles(feed)
{
    private const string Walk = "const walk = (nodes: readonly GoodsNode[]): unknown[] => nodes.flatMap(node => [`${node.id} ${node.name}`, ...walk(node.children)]);";

    [SkippableFact]
    public void Odd_names_come_back_under_their_CSharp_names()
    {
        string[] names = ["class", "3D */ @x", "Crêpe \"pans\"\\", "${x}`", "日本", "😀", "a\nb\u2028c", "</script>", "Id", "constructor", "Sun hats", "Sun-hats"];
        object[][] rows = [["id", "parent_id", "name", "identifier", "name_de", "gone"], [1, "", "Tea", "__proto__", "Tee", ""], [2, "", "Sale", "default", "", "true"], .. names.Select((name, i) => new object[] { $"k{i}", i == 0 ? "1|2" : "1", name, "", "", "" })];
        var goods = Taxonomy.Load(Files.Write("goods.csv", RandomTree.Csv(rows)), new TaxonomyOptions { Allow = { "TAX013" } });
        var printed = CompileAndRun($$"""
            {{Walk}}
            const id: GoodsId = Goods.__proto__.Class.Id;
            // @ts-expect-error: no node has this id.
            const unknown: GoodsId = 99;
            const found = [id === Goods.default.Class.Id, id === GoodsId.__proto___Class, Goods.__proto__.CrêpePans.Name, Goods.__proto__.Id_.Key, Object.keys(Goods).join()];
            console.log(JSON.stringify([...found, GoodsTree[0]?.labels?.["de"], GoodsTree[1]?.isDeprecated, Object.keys(GoodsId).length, ...walk(GoodsTree)].map(String)));
            """, "--deprecated-column", "gone");
        string[] tree = [.. goods.Append(goods.Find("class")).Select(node => $"{node.Id} {node.Name}")];
        Assert.Equal(["true", "true", names[2], "k8", "__proto__,default", "Tee", "true", "14", .. tree], JsonSerializer.Deserialize<string[]>(printed)!);
    }

    [SkippableFact]
    public void Ids_that_a_number_would_round_are_strings()
    {
        Files.Write("goods.csv", "id,path\n9007199254740993,Tea\n2,Tea > Green");
        Assert.Equal("9007199254740993 Tea,2 Green\n", CompileAndRun(Walk + "const id: GoodsId = '2'; console.log(walk(GoodsTree).join());"));
        Assert.Contains("so all are strings", Run("export", "goods.csv", "--to", "typescript").Errors);
    }

    private string CompileAndRun(string program, params string[] flags)
    {
        var (compiler, node) = (Command.Find("tsc", "tsc.cmd"), Command.Find("node", "node.exe"));
        Skip.If(compiler is null || node is null, "TypeScript's tsc and Node.js are not both on the PATH.");
        Run(["export", "goods.csv", "--to", "typescript", "--output", "goods.ts", .. flags]).Succeeded();
        Files.Write("main.ts", "import { Goods, GoodsId, type GoodsNode, GoodsTree } from './goods';\n" + program);
        Command.Run(compiler, ["--strict", "--target", "es2020", "--module", "commonjs", "main.ts"], Files.Root).Succeeded();
        return Command.Run(node, ["main.js"], Files.Root).Succeeded();
    }
}
