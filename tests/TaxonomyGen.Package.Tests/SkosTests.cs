namespace TaxonomyGen.Tests;

[Collection(nameof(PackedFeed))]
public sealed class SkosTests(PackedFeed feed) : ToolFiles(feed)
{
    private const string Prefixes = "@prefix skos: <http://www.w3.org/2004/02/skos/core#> .\n@prefix : <urn:x:> .\n";
    private const string Namespaces = """xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:skos="http://www.w3.org/2004/02/skos/core#" """;

    [Theory]
    [InlineData("t.ttl", Prefixes + """
        :all a skos:ConceptScheme ; skos:prefLabel "Drinks"@en ; skos:hasTopConcept :tea .
        :tea skos:notation "10" ; skos:prefLabel "Tee"@de, "Tea"@en ; skos:narrower :matcha .
        :gifts a skos:Concept ; skos:prefLabel "Gifts"@en .
        :matcha skos:prefLabel "Matcha"@en ; skos:broader :gifts ; skos:altLabel "Tea, ground"@en ; skos:definition "Fein"@de, "Fine"@en .
        """)]
    [InlineData("t.rdf", $"""
        <?xml version="1.0"?>
        <!DOCTYPE rdf:RDF [<!ENTITY x "urn:x:">]>
        <rdf:RDF {Namespaces}>
          <skos:Concept rdf:about="&x;tea"><skos:notation>10</skos:notation>
            <skos:prefLabel xml:lang="de">Tee</skos:prefLabel><skos:prefLabel xml:lang="en">Tea</skos:prefLabel>
            <skos:narrower><skos:Concept rdf:about="&x;matcha" xml:lang="en">
              <skos:prefLabel><![CDATA[Mat]]>cha</skos:prefLabel><skos:altLabel>Tea, ground</skos:altLabel><skos:definition>Fine</skos:definition>
              <skos:broader rdf:resource="&x;gifts" /></skos:Concept></skos:narrower>
          </skos:Concept>
          <skos:Concept rdf:about="&x;gifts"><skos:prefLabel xml:lang="en">Gifts</skos:prefLabel></skos:Concept>
        </rdf:RDF>
        """)]
    public void Concepts_have_keys_parents_and_words(string file, string text)
    {
        Files.Write(file, text);
        var run = Run("export", file, "--to", "json");
        Assert.EndsWith("To pin that, set: --name-column name_en\n", run.Errors);
        var drinks = Taxonomy.FromText(run.Output);
        var matcha = drinks.Find("Matcha");
        Assert.Equal((3, "urn:x:matcha", "Fine", "Tea, ground"), (drinks.Count, matcha.Key, matcha.Description, matcha.Synonyms.Single()));
        Assert.Equal(["urn:x:gifts Gifts", "10 Tee"], matcha.Parents.Select(parent => $"{parent.Key} {parent.GetLabel(new CultureInfo("de"))}"));
        Assert.Contains("urn:x:tea,,Tee", Rows(file, "adjacency", "--name-column", "name_de", "--id-column", "iri"));
        Assert.Contains("taxonomy export", Assert.Single(Taxonomy.Validate(Files[file])).Message);
    }

    [Fact]
    public void Labels_with_a_region_or_three_letters_come_back_without_a_note()
    {
        Files.Write("u.csv", "id,path,name_es-419,name_fil\n1,Tea,Té,Tsaa");
        Assert.Equal("", Run("export", "u.csv", "--to", "skos", "--output", "u.ttl").Errors);
        var tea = Taxonomy.FromText(Run("export", "u.ttl", "--to", "path").Succeeded()).Single();
        Assert.Equal(("Té", "Tsaa"), (tea.GetLabel(new("es-419")), tea.GetLabel(new("fil"))));
    }

    [Fact]
    public void Being_in_a_scheme_does_not_make_a_concept()
    {
        Files.Write("t.ttl", Prefixes + """
            @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
            :tea a skos:Concept ; skos:prefLabel "Tea" .
            :milk a :Drink ; skos:prefLabel "Milk" ; skos:inScheme :all .
            :juice skos:prefLabel "Juice" ; skos:inScheme :all ; skos:related :tea .
            :tier a :Tier ; skos:prefLabel "Top tier" ; skos:inScheme :all .
            :Drink rdfs:subClassOf :Good . :Good rdfs:subClassOf skos:Concept .
            """);
        var run = Run("tree", "t.ttl");
        Assert.Equal("Tea\nMilk\nJuice\n", run.Output);
        Assert.EndsWith("are left out because their type is not skos:Concept: 'urn:x:tier'.\n", run.Errors);
    }

    [Theory]
    [InlineData("t.ttl", Prefixes + """
        @prefix e: <https://example.org/> .
        <https://example.org/Thé> a skos:Concept ; skos:prefLabel "Tea 100%25 %C3%A9" ; skos:exactMatch <https://example.com/Th%C3%A9> .
        <https://example.org/Vert%C3%A9> skos:prefLabel "Green" ; skos:broader e:Thé .
        """)]
    [InlineData("t.rdf", $"""
        <rdf:RDF {Namespaces} xml:base="https://example.org/">
          <skos:Concept rdf:about="Thé"><skos:prefLabel>Tea 100%25 %C3%A9</skos:prefLabel></skos:Concept>
          <skos:Concept rdf:about="Vert%C3%A9"><skos:prefLabel>Green</skos:prefLabel><skos:broader rdf:resource="https://example.org/Thé" /></skos:Concept>
        </rdf:RDF>
        """)]
    public void A_key_is_the_IRI_as_the_file_spells_it(string file, string text)
    {
        Files.Write(file, text);
        var nodes = Taxonomy.FromText(Run("export", file, "--to", "json").Succeeded()).Select(node => $"{node.Key} {node.Path}");
        Assert.Equal(["https://example.org/Thé Tea 100%25 %C3%A9", "https://example.org/Vert%C3%A9 Tea 100%25 %C3%A9 > Green"], nodes);
        Run("export", file, "--to", "skos", "--output", "again.ttl").Succeeded();
        Assert.Equal(new Command(0, "", ""), Run("diff", file, "again.ttl"));
    }

    [Fact]
    public void A_shared_notation_suggests_the_IRIs_as_keys()
    {
        Files.Write("t.ttl", Prefixes + """:a a skos:Concept ; skos:notation "1" ; skos:prefLabel "Tea" . :b a skos:Concept ; skos:notation "1" ; skos:prefLabel "Milk" .""");
        Assert.Contains("several concepts have '1'. To take the IRIs as keys, set: --id-column iri\n", Run("check", "t.ttl").Errors);
        Assert.Equal(new Command(0, "Tea\nMilk\n", ""), Run("tree", "t.ttl", "--id-column", "iri"));
    }

    [Fact]
    public void Labels_are_disjoint_and_each_language_has_one_preferred_label()
    {
        Files.Write("t.csv", "id,path,synonyms,label_de,name_de,label zh-Hant\n1,Milk,\"Milk, Dairy\",Kuhmilch,Milch,奶\n");
        var run = Run("export", "t.csv", "--to", "skos");
        var labels = run.Output.Split('\n').SkipWhile(line => !line.Contains("notation")).Where(line => line.Contains("Label")).Select(line => line.Trim(' ', ';', '.'));
        Assert.Equal(["skos:prefLabel \"Milk\"", "skos:altLabel \"Dairy\"", "skos:prefLabel \"Milch\"@de", "skos:prefLabel \"奶\"@zh-Hant"], labels);
        Assert.Contains("<urn:taxonomygen:column:label_de> \"Kuhmilch\"", run.Output);
        Assert.Equal("note: A synonym that only repeats its node's name is left out, because SKOS forbids it.\n", run.Errors);
    }

    [Fact]
    public void Deprecated_concepts_are_marked_in_both_directions()
    {
        Files.Write("t.ttl", Prefixes + """
            @prefix owl: <http://www.w3.org/2002/07/owl#> .
            :a a skos:Concept ; skos:notation "1" ; skos:prefLabel "Tea" ; owl:deprecated false .
            :b a skos:Concept ; skos:notation "2" ; skos:prefLabel "Snuff" ; owl:deprecated true .
            """);
        var run = Run("export", "t.ttl", "--to", "adjacency");
        Assert.Equal("id,parent_id,name,deprecated\n1,,Tea,\n2,,Snuff,true\n", run.Output);
        Assert.EndsWith("set: --deprecated-column deprecated\n", run.Errors);

        Files.Write("u.csv", "id,path,gone\n1,Tea,\n2,Snuff,Banned\n3,Snuff > Dry,");
        Run("export", "u.csv", "--deprecated-column", "gone", "--to", "skos", "--output", "u.ttl").Succeeded();
        Assert.Equal("Tea\nSnuff (1) [deprecated]\n└── Dry [deprecated]\n", Run("tree", "u.ttl").Succeeded());
    }

    [Theory]
    [InlineData("id,parent_id,name,description,name_de,synonyms,price,is_hot,code\n1,,Tea,\"Two\nlines\",Tee,Chai|Cha,1.50,true,007\na b,,\"\\ \"\"<b>\"\" 😀\",,,,2,false,x\n3,a b|1,Sencha,,,,,,\n")]
    [InlineData("path\nTea\nTea > 5\nTea > true\n")]
    [InlineData("id,parent_id,name\nhttps://example.org/a,,Tea\nhttps://example.org/b#c,https://example.org/a,Green\n")]
    public void What_is_written_reads_back_with_the_same_ids(string csv)
    {
        var ids = Taxonomy.Load(Files.Write("t.csv", csv)).Select(node => node.Id);
        Assert.Equal(new Command(0, "", ""), Run("export", "t.csv", "--to", "skos", "--base-iri", "https://example.org/goods/", "--output", "t.ttl"));
        Assert.Equal(new Command(0, "", ""), Run("diff", "t.csv", "t.ttl"));
        Assert.Equal(ids, Taxonomy.FromText(Run("export", "t.ttl", "--to", "json").Succeeded()).Select(node => node.Id));
    }

    [Theory]
    [InlineData("t.ttl", Prefixes + ":a skos:prefLabel \"A\" ; skos:broader :gone .", "error TAX002: <urn:x:a>: 'A' has no parent")]
    [InlineData("t.ttl", Prefixes + ":a skos:prefLabel \"A\" ; skos:narrower :gone .", "error TAX002: <urn:x:a>: Its narrower concept")]
    [InlineData("t.ttl", Prefixes + ":a skos:prefLabel \"A\" \n:b", "t.ttl(4,1): error TAX010")]
    [InlineData("t.ttl", Prefixes + ":a :b :c .", "no SKOS concepts")]
    [InlineData("t.xml", "<menu>\n<dish>Soup</dish></menu>", "Only SKOS in rdf:RDF")]
    [InlineData("t.rdf", $"<rdf:RDF {Namespaces}>\n<a></b></rdf:RDF>", "t.rdf(2,6): error TAX010")]
    [InlineData("t.rdf", $"""<!DOCTYPE r [<!ENTITY e SYSTEM "beside.txt">]><rdf:RDF {Namespaces}><skos:Concept rdf:about="a"><skos:prefLabel>&e;</skos:prefLabel></skos:Concept></rdf:RDF>""", "error TAX010")]
    public void A_fault_gets_one_message_and_nothing_is_fetched(string file, string text, string says)
    {
        Files.Write("beside.txt", "Tea");
        Files.Write(file, text);
        AssertRefused(file, says);
    }

    [Fact]
    public void The_limits_hold_for_what_a_file_expands_to()
    {
        var entities = Enumerable.Range(1, 6).Select(level => $"<!ENTITY e{level} \"{string.Concat(Enumerable.Repeat($"&e{level - 1};", 10))}\">");
        Files.Write("entities.rdf", $"""<!DOCTYPE r [<!ENTITY e0 "{new string('x', 1000)}">{string.Concat(entities)}]><rdf:RDF {Namespaces}><skos:Concept skos:prefLabel="&e6;" /></rdf:RDF>""");
        AssertRefused("entities.rdf", "TAX016");
        Files.Write("deep.rdf", $"<rdf:RDF {Namespaces}>{string.Concat(Enumerable.Repeat("<skos:Concept><skos:narrower>", 50_000))}</rdf:RDF>");
        AssertRefused("deep.rdf", "TAX016");
        Files.Write("deep.ttl", Prefixes + ":a :b " + string.Concat(Enumerable.Repeat("[ :b ", 200_000)));
        AssertRefused("deep.ttl", "TAX016");
        Files.Write("lists.ttl", Prefixes + ":a :b " + new string('(', 500_000));
        AssertRefused("lists.ttl", "TAX016");
        Files.Write("prefix.ttl", $"{Prefixes}@prefix l: <urn:{new string('x', 60_000)}> .\n" + string.Concat(Enumerable.Range(0, 100_000).Select(i => $"l:a{i} a skos:Concept .\n")));
        AssertRefused("prefix.ttl", "TAX016");
    }
}
