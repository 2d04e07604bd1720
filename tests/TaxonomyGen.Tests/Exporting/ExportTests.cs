using System.Text.Json;
using CsCheck;

namespace TaxonomyGen.Tests;

public class ExportTests
{
    [Fact]
    public void Mermaid_keeps_a_name_that_looks_like_a_statement_and_tells_of_its_limits()
    {
        Assert.Contains("[\"wind #100;irection TB\"]", Taxonomy.FromPaths(["wind direction TB"]).Export(TaxonomyFormat.Mermaid));
        Assert.Equal([0, 1], new[] { 500, 501 }.Select(edges => Notes(Enumerable.Range(0, edges).Select(i => $"{i + 1},A > N{i}")).Count));
        Assert.Contains("--depth or --root", Assert.Single(Notes([$"1,A > {new string('n', 50_000)}"])));

        static List<string> Notes(IEnumerable<string> rows)
        {
            List<string> notes = [];
            Taxonomy.FromText(string.Join("\n", ["id,path", "0,A", .. rows])).Export(TaxonomyFormat.Mermaid, onLoss: notes.Add);
            return notes;
        }
    }

    [Fact]
    public void Full_width_signs_are_guarded_too() =>
        Assert.Equal(
            "path\n'＝A\n'＋B\n'－C\n'＠D\n",
            Taxonomy.FromPaths(["＝A", "＋B", "－C", "＠D"]).Export(TaxonomyFormat.Path, new() { OmitPathIds = true }));

    [Fact]
    public void Paths_give_way_to_a_column_of_values_called_path()
    {
        var pages = Read.Text("id,parent_id,name,path\n1,,Docs,/docs\n2,1,Start,/start", "Layout=adjacency", "ParentColumn=parent_id").Clean();
        List<string> notes = [];
        var text = pages.Export(TaxonomyFormat.Path, onLoss: notes.Add);
        Assert.Equal("id,full_path,path\n1,Docs,/docs\n2,Docs > Start,/start\n", text);
        Assert.Empty(Read.Text(text, Read.OptionsIn(Assert.Single(notes))).Clean().Compare(pages));
    }

    private static readonly Taxonomy Small = Taxonomy.FromText("path,is_live\n|Birds,0\n|Fish,0\n|Birds|Owls,0\n|Birds|Owls|Barn,1\n|Fish|Eels,1\n|Birds|Tits,1");
    private static readonly Taxonomy Shared = Taxonomy.FromText("id,parents,name\n1,,A\n2,1,B\n3,2|1,C");

    [Theory]
    [InlineData(TaxonomyFormat.Path, 1)]
    [InlineData(TaxonomyFormat.Levels, 1)]
    [InlineData(TaxonomyFormat.Outline, 1)]
    [InlineData(TaxonomyFormat.Adjacency, 3)]
    [InlineData(TaxonomyFormat.Json, 1)]
    [InlineData(TaxonomyFormat.Json, 3)]
    public void Any_taxonomy_reads_back_with_no_option(TaxonomyFormat format, int maxParents) =>
        Gen.Select(RandomTree.Of(RandomTree.AnyName, maxParents, maxNodes: 10), Seeded.Pick(',', ';', '\t'), Seeded.Pick("", "k-")).Check(300, drawn =>
        {
            var (tree, delimiter, prefix) = drawn;
            var rows = tree.Nodes.Select(node => new object?[] { $"{prefix}{node}", string.Join("|", tree.Parents[node].Select(parent => $"{prefix}{parent}")), tree.Names[node], $"={tree.Names[node]}", (node * 1.125m) - 2, node % 2 == 0 });
            var before = Taxonomy.FromText(RandomTree.Csv(rows.Prepend(["id", "parent_id", "name", "note", "size", "open"])));
            var after = Taxonomy.FromText(before.Export(format, new() { Delimiter = delimiter }, loss => Assert.Fail(loss)));
            Assert.Empty(before.Compare(after));
            Assert.Equal(before.Select(node => (node.Id, node.Key, node.Name, node["note"], node["size"], node["open"])), after.Select(node => (node.Id, node.Key, node.Name, node["note"], node["size"], node["open"])));
        });

    [Fact]
    public void Serial_numbers_go_level_by_level_in_file_order() => Assert.Equal(
        "id,parent_id,name,is_live\n11,,Birds,0\n12,,Fish,0\n13,11,Owls,0\n14,12,Eels,1\n15,11,Tits,1\n16,13,Barn,1\n",
        Small.Export(TaxonomyFormat.Adjacency, new() { SerialFloor = 10 }));

    [Fact]
    public void A_nested_set_brackets_descendants() => Assert.Equal(
        "id,parent_id,name,lft,rgh,is_live\n1,,Birds,1,8,0\n2,,Fish,9,12,0\n3,1,Owls,2,5,0\n4,2,Eels,10,11,1\n5,1,Tits,6,7,1\n6,3,Barn,3,4,1\n",
        Small.Export(TaxonomyFormat.NestedSet, new() { SerialFloor = 0 }));

    [Fact]
    public void A_closure_has_each_pair_once_at_its_shortest_distance() =>
        Assert.Equal("ancestor_id,descendant_id,depth\n1,1,0\n2,2,0\n1,2,1\n3,3,0\n2,3,1\n1,3,1\n", Shared.Export(TaxonomyFormat.Closure));

    [Fact]
    public void Paths_keep_their_spelling_unless_another_is_chosen()
    {
        Assert.StartsWith("path,is_live\n|Birds,0\n|Birds|Owls,0\n", Small.Export(TaxonomyFormat.Path, new() { OmitPathIds = true }));
        Assert.StartsWith("route;is_live\nBirds;0\nBirds~Owls;0\n", Small.Export(TaxonomyFormat.Path, new() { OmitPathIds = true, Delimiter = ';', PathSeparator = "~", PathColumn = "route" }));
    }

    [Theory]
    [InlineData(TaxonomyFormat.Path)]
    [InlineData(TaxonomyFormat.Levels)]
    [InlineData(TaxonomyFormat.Outline)]
    [InlineData(TaxonomyFormat.NestedSet)]
    public void A_format_that_cannot_hold_several_parents_refuses(TaxonomyFormat format) =>
        Assert.Contains("'A > B > C' has several parents", Assert.Throws<NotSupportedException>(() => Shared.Export(format)).Message);

    [Theory]
    [InlineData(TaxonomyFormat.NestedSet, "LFT")]
    [InlineData(TaxonomyFormat.Adjacency, "Parent ID")]
    [InlineData(TaxonomyFormat.Json, "children")]
    public void A_clashing_column_is_named(TaxonomyFormat format, string column) =>
        Assert.Contains($"'{column}'", Assert.Throws<NotSupportedException>(() => Taxonomy.FromText($"path,{column}\nA,x").Export(format)).Message);

    [Fact]
    public void Twins_with_children_cannot_be_paths()
    {
        var twins = Taxonomy.FromText("id,parent_id,name\n1,,A\n2,,A\n3,2,B", new() { Allow = { "TAX001" } });
        List<string> losses = [];
        Assert.Throws<NotSupportedException>(() => twins.Export(TaxonomyFormat.Path));
        twins.Export(TaxonomyFormat.Adjacency, null, losses.Add);
        Assert.Contains("Allow=\"TAX001\"", Assert.Single(losses));
    }

    [Fact]
    public void A_type_that_would_be_inferred_otherwise_is_mentioned()
    {
        List<string> losses = [];
        Taxonomy.FromText("path,zip\nA,12", new() { ColumnTypes = { ["zip"] = typeof(string) } }).Export(TaxonomyFormat.Path, null, losses.Add);
        Assert.Contains("ColumnTypes=\"zip:string\"", Assert.Single(losses));
    }

    [Theory]
    [InlineData(false, "1,,'=SUM(A1),-5,''@x")]
    [InlineData(true, "1,,=SUM(A1),-5,'@x")]
    public void Formulas_are_guarded_unless_raw(bool raw, string row) =>
        Assert.Equal(row, Taxonomy.FromRows([["id", "path", "size", "note"], ["1", "=SUM(A1)", "-5", "'@x"]]).Export(TaxonomyFormat.Adjacency, new() { Raw = raw }).Split('\n')[1]);

    [Fact]
    public void Json_is_valid_for_another_parser() => RandomTree.Of(RandomTree.AnyName).Check(100, tree =>
        Assert.Equal(tree.Names[0], JsonDocument.Parse(Taxonomy.FromText(tree.AdjacencyCsv()).Export(TaxonomyFormat.Json)).RootElement[0].GetProperty("name").GetString()));

    [Fact]
    public void Names_stay_text_in_graphs()
    {
        var taxonomy = Taxonomy.FromRows([["id", "parent_id", "name"], ["1", "", "a\"]; \\N &lt;"], ["2", "1", "<b>%%{x}\nend"]]);
        Assert.EndsWith("  n1 [label=\"a\\\"]; \\\\N &amp;lt;\"];\n  n2 [label=\"<b>%%{x}\\nend\"];\n  n1 -> n2;\n}\n", taxonomy.Export(TaxonomyFormat.Dot));
        Assert.Equal("flowchart LR\n  n1[\"a#34;#93;#59; #92;N #38;lt#59;\"]\n  n2[\"#60;b#62;#37;#37;#123;x#125; end\"]\n  n1 --> n2\n", taxonomy.Export(TaxonomyFormat.Mermaid));
    }
}
