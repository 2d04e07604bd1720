namespace TaxonomyGen.Tests;

[Collection(nameof(PackedFeed))]
public sealed class YamlTests(PackedFeed feed) : ToolFiles(feed)
{
    [Theory]
    [InlineData("- id: 007\n  name: NO\n  children:\n    - {id: 1.10, name: 1e3}\n    - {id: 0x1F, name: 2024-01-01}", "007 NO / 1.10 NO > 1e3 / 0x1F NO > 2024-01-01")]
    [InlineData("---\nareas:\n  - {id: 1, name: North, parent: ~}\n  - {id: 2, name: \"Å: b\", parent: 1}\n---\n", "1 North / 2 North > Å: b")]
    [InlineData("North:\n  Lakes: [Ice, Reed]\n  Hills:\nSouth: {}", " North /  North > Lakes /  North > Lakes > Ice /  North > Lakes > Reed /  North > Hills /  South")]
    [InlineData("- North:\n  - Lakes:\n    - Ice\n  - Hills\n- South", " North /  North > Lakes /  North > Lakes > Ice /  North > Hills /  South")]
    [InlineData("- &first {id: 1, name: North}\n- <<: *first\n  id: 2\n  parent: 1", "1 North / 2 North > North")]
    [InlineData("---\n- Tea\n- Tea > Green\n- 208", " Tea /  Tea > Green /  208")]
    [InlineData("# Drinks\n- Tea\n- 'Milk'", " Tea /  Milk")]
    [InlineData("[Tea, Milk]", " Tea /  Milk")]
    [InlineData("- Tea\n  - Green\n- Milk", " Tea /  Tea > Green /  Milk")]
    [InlineData("- {id: 1, &word name: Tea}\n- {id: 2, *word : *word, parent: 1}", "1 Tea / 2 Tea > name")]
    [InlineData("- {id: 1, name: Tea}\n- <<: {id: 9, name: Green}\n  id: 2\n  parent: 1", "1 Tea / 2 Tea > Green")]
    [InlineData("- &tea {id: 1, name: Tea}\n- <<: [{name: Green, parent: 1}, *tea]\n  id: 2", "1 Tea / 2 Tea > Green")]
    [InlineData("name: Drinks\ncategories: [{name: Tea}, {name: Milk}]", " Drinks /  Drinks > Tea /  Drinks > Milk")]
    public void It_has_the_shapes_of_JSON_and_its_words_stay_text(string yaml, string nodes)
    {
        Files.Write("t.yaml", yaml);
        Assert.Equal(nodes, string.Join(" / ", Taxonomy.FromText(Run("merge", "t.yaml", "t.yaml", "--to", "path").Succeeded()).Select(node => $"{node.Key} {node.Path}")));
    }

    [Theory]
    [InlineData("name: Drinks\nversion: 2\ngoods:\n  t: {title: Tea, children: [g]}\n  g: {title: Green}")]
    [InlineData("name: Drinks\ngoods:\n  t: {title: Tea}\n  g: {title: Green, parent: t}")]
    [InlineData("version: 2\ngoods:\n  Tea: [Green]")]
    [InlineData("title: Drinks\ngoods: [Tea, Tea > Green]")]
    [InlineData("title: Drinks\ngoods:\n- Tea: [Green]")]
    [InlineData("shop:\n  name: Drinks\n  goods: {name: Tea, children: [{name: Green}]}")]
    public void Fields_beside_the_tree_are_left_out_with_a_warning(string yaml)
    {
        Files.Write("t.yaml", yaml);
        var run = Run("tree", "t.yaml");
        Assert.Equal("Tea (1)\n└── Green\n", run.Output);
        Assert.Contains("TAX024: The file is read as the nodes in 'goods', without the fields beside it", run.Errors);
        Assert.Equal(new Command(0, run.Output, ""), Run("tree", "t.yaml", "--layout", "json"));
    }

    [Theory]
    [InlineData("- id: 1\n  name: A\n- id: 1\n  name: B\n  children: []", "t.yml(3,7): error TAX003: The id '1' of 'B' is already that of 'A' (line 1).")]
    [InlineData("a: 1\nb: [2\nc: 3", "error TAX010: The file cannot be read as YAML")]
    [InlineData("a: 1\n---\nb: 2", "t.yml(2,1): error TAX010")]
    [InlineData("a: &a [*a]", "no finished value has the anchor 'a'")]
    public void A_fault_is_at_its_place_in_the_YAML(string yaml, string says)
    {
        Files.Write("t.yml", yaml);
        AssertRefused("t.yml", says);
    }

    [Fact]
    public void The_limits_hold_for_what_aliases_expand_to()
    {
        Files.Write("aliases.yaml", "a0: &a0 [x]\n" + string.Concat(Enumerable.Range(1, 40).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}, *a{i - 1}]\n")));
        AssertRefused("aliases.yaml", "TAX016: The file expands to more than");
        Files.Write("deep.yaml", "a: " + new string('[', 100_000));
        AssertRefused("deep.yaml", "TAX016");
    }
}
