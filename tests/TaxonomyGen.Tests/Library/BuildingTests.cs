namespace TaxonomyGen.Tests;

public class BuildingTests
{
    [Fact]
    public void Rows_pairs_and_paths_give_the_ids_that_a_file_gives()
    {
        var expected = Taxonomy.FromText("path\nA\nA > B, b\nA > B, b > NULL").Select(node => node.Id).ToList();
        Assert.Equal(expected, Taxonomy.FromRows([["l1", "l2", "l3"], [" A ", "B, b", null], ["A", "B, b", "NULL"], ["A", null, ""]]).Select(node => node.Id));
        Assert.Equal(expected, Taxonomy.FromPairs([("B, b", "NULL"), ("A", "B, b")]).Select(node => node.Id));
        Assert.Equal(expected, Taxonomy.FromPairs([(null, "A"), ("A", "B, b"), ("B, b", "NULL")]).Select(node => node.Id));
        Assert.Equal(expected, Taxonomy.FromPaths(["/A", "/A/B, b", "/A/B, b/NULL"]).Select(node => node.Id));
    }

    [Fact]
    public void Faults_in_memory_are_located_by_their_item()
    {
        Assert.StartsWith("input(3,1): error TAX002", Assert.Throws<TaxonomyException>(() => Taxonomy.FromRows([["path"], ["A"], ["B > C"]])).Message);
        Assert.StartsWith("input(2,1): error TAX002", Assert.Throws<TaxonomyException>(() => Taxonomy.FromPairs([(null, "Chief"), ("Cheif", "Clerk")])).Message);
        Assert.StartsWith("input(1,1): error TAX004", Assert.Throws<TaxonomyException>(() => Taxonomy.FromPairs([("A", "B"), ("B", "A")])).Message);
        Assert.StartsWith("input(2,1): error TAX001", Assert.Throws<TaxonomyException>(() => Taxonomy.FromPaths(["A", "A"])).Message);
    }

    [Fact]
    public void A_builder_keeps_ids_through_renames_and_moves_and_leaves_the_original_alone()
    {
        var before = Taxonomy.FromText("path,zip,price\nA,007,1.5\nA|B,12,\nA|B|C,,\nD,,\nD|E,,");
        var builder = before.ToBuilder();
        builder.Rename(before.Find("B").Id, "Bee");
        builder.Move(before.Find("B").Id, before.Find("E").Id);
        builder.Remove(before.Find("A").Id);
        var added = builder.Add("F", before.Find("D").Id);
        builder.SetValue(added, "PRICE", 2.25m);
        var after = builder.Build();

        Assert.Equal("D(E(Bee(C)),F)", Read.ShapeOf(after.Roots));
        Assert.Equal("D|E|Bee|C", after[before.Find("C").Id].Path);
        Assert.Equal(["12", 2.25m], [after.Find("Bee")["zip"], after[added]["price"]]);
        Assert.Equal("A(B(C)),D(E)", Read.ShapeOf(before.Roots));
    }

    [Fact]
    public void Removing_a_parent_keeps_the_children_that_have_another()
    {
        var builder = new TaxonomyBuilder();
        var (fruit, salad) = (builder.Add("Fruit"), builder.Add("Salad", key: "7"));
        builder.AddParent(builder.Add("Tomato", fruit), salad);
        builder.Add("Plum", fruit);
        Assert.Equal("Fruit(Tomato,Plum),Salad(Tomato)", Read.ShapeOf(builder.Build().Roots));
        builder.Remove(fruit);
        Assert.Equal("Salad(Tomato)", Read.ShapeOf(builder.Build().Roots));
        builder.Remove(7);
        Assert.Empty(builder.Build());
    }

    [Fact]
    public void A_builder_is_validated_like_a_file()
    {
        var builder = new TaxonomyBuilder();
        var top = builder.Add("A");
        Assert.Throws<ArgumentException>(() => builder.Add(" A"));
        Assert.Throws<KeyNotFoundException>(() => builder.Add("B", 5));
        builder.Move(top, builder.Add("B", top));
        Assert.Equal("TAX004", Assert.Single(Assert.Throws<TaxonomyException>(() => builder.Build()).Diagnostics).Id);
    }

    [Fact]
    public void An_untouched_builder_gives_the_same_taxonomy() => RandomTree.Of(RandomTree.AnyName, maxParents: 2).Check(100, tree =>
    {
        var before = Taxonomy.FromText(tree.AdjacencyCsv());
        Assert.Equal(before.Select(Describe), before.ToBuilder().Build().Select(Describe));

        static string Describe(TaxonomyNode<long> node) => $"{node.Id} {node.Key} {string.Join("|", node.Paths)} {string.Join("|", node.Children.Select(child => child.Id))}";
    });

    [Fact]
    public void A_callers_rule_is_reported_like_a_built_in_one()
    {
        var options = new TaxonomyOptions { Rules = { node => node.Children.Count == 1 ? "It has an only child." : null } };
        Assert.Equal("input(3,3): error TAX017: 'B': It has an only child.", Assert.Throws<TaxonomyException>(() => Taxonomy.FromText("id,path\n1,A\n2,B\n3,B > C", options)).Message);
    }

    [Fact]
    public void A_custom_layout_goes_through_the_same_validation()
    {
        var options = new TaxonomyOptions { LayoutReader = new HeadingReader() };
        var taxonomy = Taxonomy.FromText("# Birds\ntext\n\n## Owls\n# Fish\n", options);
        Assert.Equal("Birds(Owls),Fish", Read.ShapeOf(taxonomy.Roots));
        Assert.Equal(2, taxonomy.Find("Owls")["level"]);
        Assert.StartsWith("input(3,1): error TAX001", Assert.Throws<TaxonomyException>(() => Taxonomy.FromText("# Birds\n\n# Birds", options)).Message);
    }

    private sealed class HeadingReader : ITaxonomyLayoutReader
    {
        public IEnumerable<TaxonomyEntry> Read(IReadOnlyList<string> lines)
        {
            var last = new TaxonomyEntry?[7];
            foreach (var (index, line) in lines.Index().Where(line => line.Item.StartsWith('#')))
            {
                var level = line.Length - line.TrimStart('#').Length;
                yield return last[level] = new TaxonomyEntry(line[level..], index + 1) { Parent = last[level - 1], Values = { ["level"] = $"{level}" } };
            }
        }
    }
}
