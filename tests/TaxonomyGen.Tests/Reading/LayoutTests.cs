namespace TaxonomyGen.Tests;

public class LayoutTests
{
    [Theory]
    [InlineData("A\nA > B\nA > B > C", "A(B(C))")]
    [InlineData("|A\n|A|B", "A(B)")]
    [InlineData("--A\n--A--B-C", "A(B-C)")]
    [InlineData("/A/\n/A/B/", "A(B)")]
    [InlineData("C:\\\nC:\\A\nC:\\A\\B", "C:(A(B))")]
    [InlineData("A\nA::B", "A(B)")]
    [InlineData("A\nA -> B\nA -> B -> C", "A(B(C))")]
    [InlineData("A\nA » B", "A(B)")]
    [InlineData("A\nA.B\nA.B.C", "A(B(C))")]
    [InlineData("A\nA>B\nA > B >C", "A(B(C))")]
    [InlineData("A\nA > In/Out\nA > In", "A(In/Out,In)")]
    [InlineData("A\nA > Motors >100 W", "A(Motors >100 W)")]
    [InlineData("A\nA / AM/FM", "A(AM/FM)")]
    [InlineData("A\nA|B\\|C\nA|D\\\\\nA|E\\F", "A(B|C,D\\\\,E\\F)")]
    [InlineData("A\\\nA\\\\|B", "A\\(B)")]
    [InlineData("AM/FM\nTape\nDisc", "AM/FM,Tape,Disc")]
    [InlineData("Node\nNode.js\nRust", "Node,Node.js,Rust")]
    [InlineData("A > B\nA", "A(B)")]
    [InlineData("A\nA > Oats, Rye", "A(Oats, Rye)")]
    public void Paths_are_split_at_the_separator_that_fits(string rows, string shape) => Assert.Equal(shape, Read.Text("path\n" + rows).CleanShape());

    [Theory]
    [InlineData("id,parent_id,name\n2,1,B\n1,,A")]
    [InlineData("ID,Parent ID,Name\n1,NULL,A\n2,1,B")]
    [InlineData("Id,ParentId,Title\n1,0,A\n2,1,B")]
    [InlineData("code;parent;label\nx;;A\ny;x;B")]
    [InlineData("name,manager\nA,\nB,A")]
    [InlineData("id,name,parent\n1,A,\n2,B,A")]
    [InlineData("id,slug,name,parent_slug\n1,a,A,\n2,b,B,a")]
    [InlineData("id,name,children\n1,A,2\n2,B,")]
    [InlineData("parent,child\nA,B")]
    [InlineData("id,parent\nA,\nB,A")]
    [InlineData("ProductCategoryID,ParentProductCategoryID,Name\n1,,A\n2,1,B")]
    [InlineData("ref,parent,name\nr1,,A\nr2,r1,B")]
    [InlineData("code;parent;label-de_DE;label-en_US\nx;;Ä;A\ny;x;Ö;B")]
    [InlineData(",id,parent_id,name\n0,1,,A\n1,2,1.0,B")]
    [InlineData("id,parent_id,name\n0,-1,A\n1,0,B")]
    [InlineData("category_id,category\n1,A\n2,A > B")]
    [InlineData("Node ID,Node Path\n1,A\n2,A/B")]
    [InlineData("1,A\n2,A > B")]
    [InlineData("id,name,path\n1,A,1\n2,B,1/2")]
    [InlineData("name,path\nA,A\nB,A/B")]
    [InlineData("name,path\nA,\nB,A")]
    [InlineData("Tier 1,Tier 2\nA,B")]
    [InlineData("Level 2 Term,Level 1 Term\n,A\nB,A")]
    [InlineData("category,subcategory\nA,B")]
    [InlineData("l1,l2,l3\nA\nA,B")]
    [InlineData("l1,l2,l3\nA,NA,NA\nA,B,NA")]
    [InlineData("l1,l2\nA,\n,B")]
    [InlineData("# id,path\n1,A\n# a note\n2,A > B\n")]
    [InlineData("id,path\n1,A\nid,path\n2,A > B")]
    public void Tables_are_recognised_with_no_option(string text) => Assert.Equal("A(B)", Read.Text(text).CleanShape());

    [Theory]
    [InlineData("# Version 3\n10 - A\n11 - A > B, C", "A(B, C)", "11")]
    [InlineData("gid://x/a    : A\ngid://x/a-1  : A > B", "A(B)", "gid://x/a-1")]
    [InlineData("A\nA > Path\nPath", "A(Path),Path", null)]
    [InlineData("Level 1\nLevel 1 > Level 2", "Level 1(Level 2)", null)]
    [InlineData("Maps - Europe\nMaps - Europe > Alps", "Maps - Europe(Alps)", null)]
    [InlineData("A\n  B\n    C\n  D\nE", "A(B(C),D),E", null)]
    [InlineData("A\n\tB, b\n\t\tC\n\tD", "A(B, b(C),D)", null)]
    [InlineData("- A\n  - B\n- C", "A(B),C", null)]
    public void Text_files_are_lists_or_indented_outlines(string text, string shape, string? secondKey)
    {
        var read = Read.File("test.taxonomy.txt", text);
        Assert.Equal(shape, read.CleanShape());
        Assert.Equal(secondKey, read.Taxonomy.ElementAt(1).Key);
    }

    [Theory]
    [InlineData("Europe,France,Paris\n,,Lyon\n,Spain", "Europe(France(Paris,Lyon),Spain)")]
    [InlineData("Europe\n,France\n,,Lyon", "Europe(France(Lyon))")]
    [InlineData("Continent,Country\nEurope,France\n,Spain", "Europe(France,Spain)")]
    [InlineData("Europe\n  France", "Europe(France)")]
    public void An_outline_needs_no_header(string text, string shape) => Assert.Equal(shape, Read.Text(text, "Layout=outline").CleanShape());

    [Fact]
    public void A_staircase_of_codes_takes_its_names_from_a_column()
    {
        var read = Read.Text("major,minor,title\n1,,Birds\n,1a,Owls\n2,,Fish", "Layout=outline", "NameColumn=title");
        Assert.Equal("Birds(Owls),Fish", read.CleanShape());
        Assert.Equal(["1", "1a", "2"], read.Taxonomy.Select(node => node.Key));
    }

    [Fact]
    public void In_an_outline_children_stay_with_the_row_above_them_when_its_name_repeats() =>
        Assert.Equal("A(x),A(y)", Read.Text("l1,l2,id\nA,,9\n,x,2\nA,,3\n,y,4", "Allow=TAX001,TAX012").CleanShape());

    [Theory]
    [InlineData("11 111 1111 112 21", "11(111(1111),112),21")]
    [InlineData("11 11.01 11.01.02 11.02", "11(11.01(11.01.02),11.02)")]
    [InlineData("1 1.1 1.2 1.10 10", "1(1.1,1.2,1.10),10")]
    [InlineData("1.0 1.1 1.10 2.0", "1.0(1.1,1.10),2.0")]
    [InlineData("10 10.1 10.11 10.9 10.91", "10(10.1(10.11),10.9(10.91))")]
    [InlineData("01-00-00 01-02-00 01-02-03", "01-00-00(01-02-00(01-02-03))")]
    [InlineData("10000000 10100000 10101500 10101501 10101510 10101511 11000000", "10000000(10100000(10101500(10101501,10101510,10101511))),11000000")]
    [InlineData("110000 110100 110101 110110 110111", "110000(110100(110101,110110,110111))")]
    [InlineData("1000 1100 1110 1111 1200 2000", "1000(1100(1110(1111)),1200),2000")]
    [InlineData("03000000 03100000 03110000 03111000 30000000", "03000000(03100000(03110000(03111000))),30000000")]
    [InlineData("11 31-33 311 321 3211", "11,31-33(311,321(3211))")]
    [InlineData("03000000-1 03100000-2 03110000-5", "03000000-1(03100000-2(03110000-5))")]
    [InlineData("31 31-33", "31(31-33)")]
    [InlineData("A A01 A01.1 B", "A(A01(A01.1)),B")]
    public void The_parent_follows_from_the_code(string codes, string shape) =>
        Assert.Equal(shape, Read.Text("code,name\n" + string.Join("\n", codes.Split(' ').Select(code => $"{code},{code}")), "Layout=codes", "Allow=TAX012").CleanShape());

    [Fact]
    public void Codes_are_guessed_with_a_warning_unless_they_only_count_the_rows()
    {
        var nested = Read.Text("code,name\n11,Trees\n111,Oaks\n112,Elms\n21,Ferns");
        Assert.Equal(("TAX024:1", "Trees(Oaks,Elms),Ferns"), (nested.Faults, nested.Shape));

        var counted = Read.Text("code,name\n" + string.Join("\n", Enumerable.Range(1, 25).Select(code => $"{code},Plant {code}")));
        Assert.Equal(("TAX024:1", 25), (counted.Faults, counted.Taxonomy.Roots.Count));
    }

    [Theory]
    [InlineData("""[{"name":"A","children":[{"name":"B"}]}]""")]
    [InlineData("""{"name":"A","children":[{"name":"B","children":null}]}""")]
    [InlineData("""{"version":2,"data":{"categories":[{"title":"A","subcategories":[{"title":"B"}]}]}}""")]
    [InlineData("""[{"name":"A","kinds":[{"name":"B"}]}]""")]
    [InlineData("""[{"id":"a","name":"A","child_ids":["b"]},{"id":"b","name":"B","child_ids":[]}]""")]
    [InlineData("""[{"id":2,"name":"B","parent":1},{"id":1,"name":"A","parent":null}]""")]
    [InlineData("""[{"id":1,"name":"A","children":[{"id":2,"name":"B"}]},{"id":2,"name":"B","parent_id":1}]""")]
    [InlineData("""{"verticals":[{"name":"V","categories":[{"id":1,"name":"A","parent_id":null,"children":[{"id":2,"name":"B"}]},{"id":2,"name":"B","parent_id":1}]}]}""")]
    [InlineData("""[{"path":"A"},{"path":"A > B"}]""")]
    [InlineData("""{"nodes":[{"id":1,"name":"A"},{"id":2,"name":"B","manager":"x"}],"edges":[{"from":1,"to":2}]}""")]
    [InlineData("""{"topLevel":["a"],"taxonomyItems":{"b":{"name":"B"},"a":{"name":"A","children":["b"]}}}""")]
    [InlineData("// note\n[{\"name\":\"\\u0041\", /* note */ \"children\":[{\"name\":\"B\",},]}]")]
    public void Json_has_four_shapes(string text) => Assert.Equal("A(B)", Read.File("test.taxonomy.json", text).CleanShape());

    [Fact]
    public void Options_name_json_properties() =>
        Assert.Equal("A(B)", Read.File("t.taxonomy.json", """[{"n":"A","sub":[{"n":"B"}]}]""", "NameColumn=n", "ChildrenColumn=sub").CleanShape());

    [Fact]
    public void Json_values_keep_their_kind_and_inner_objects_become_columns()
    {
        var node = Read.File("t.taxonomy.json", """[{"name":"A","zip":"12","size":12,"labels":{"de":"Ä"},"synonyms":["x","y"],"children":[]}]""").Clean().Single();
        Assert.Equal(["12", 12, "Ä"], [node["zip"], node["size"], node.GetLabel(new CultureInfo("de"))]);
        Assert.Equal(["x", "y"], node.Synonyms);
    }

    [Fact]
    public void Parents_can_be_paths() =>
        Assert.Equal("M(Tops(Tees)),W(Tops(Vests))", Read.Text("name,parent\nM,\nW,\nTops,M\nTops,W\nTees,M/Tops\nVests,W/Tops").CleanShape());

    [Fact]
    public void Pairs_of_names_go_to_any_depth() =>
        Assert.Equal("A(B(C(D))),X(Y)", Read.Text("category,subcategory\nA,B\nB,C\nC,D\nX,Y", "ParentColumn=category", "NameColumn=subcategory").CleanShape());

    [Theory]
    [InlineData("\"2,1\"")]
    [InlineData("2|1")]
    [InlineData("2; 1")]
    [InlineData("2 1")]
    [InlineData("\"['2', '1']\"")]
    public void The_first_of_a_list_of_parents_is_canonical(string parents) =>
        Assert.Equal(["B > C", "A > C"], Read.Text($"id,parents,name\n1,,A\n2,,B\n3,{parents},C").Clean()[3].Paths);

    [Theory]
    [InlineData("id,parent_id,name\n1,,A\n2,,B\n3,2,C\n3,1,C\n4,3,D")]
    [InlineData("id,path\n1,A\n2,B\n3,B > C\n4,B > C > D\n3,A > C\n4,A > C > D")]
    [InlineData("name,parent\nA,\nB,\nC,B\nC,A\nD,C")]
    public void Of_repeated_rows_the_parent_with_the_lowest_key_is_canonical(string text)
    {
        var read = Read.Text(text, "MultipleParents=true");
        Assert.Equal("A(C(D)),B(C(D))", read.CleanShape());
        Assert.Equal(["A > C > D", "B > C > D"], read.Taxonomy.Find("D").Paths);
    }

    [Fact]
    public void Weights_order_siblings_and_blanks_come_last() =>
        Assert.Equal("D,B,C,A", Read.Text("path,weight\nA,\nB,2\nC,2\nD,-1").CleanShape());

    [Fact]
    public void Root_and_Depth_keep_ids_and_paths()
    {
        const string Text = "path\nA\nA|B\nA|B|C\nA|B|C|D\nZ";
        var branch = Read.Text(Text, "Root=A > B", "Depth=2");
        Assert.Equal("B(C)", branch.CleanShape());
        Assert.Equal(Read.Text(Text).Clean().Parse("A|B|C").Id, branch.Taxonomy.Parse("A | B | C").Id);
        Assert.Equal("A|B|C", branch.Taxonomy.Find("C").Path);
    }

    [Fact]
    public void Root_can_be_a_key_and_can_cut_off_a_canonical_parent()
    {
        var branch = Read.Text("id,parents,name\n1,,A\n2,,B\n3,1|2,C\n4,3,D", "Root=2");
        Assert.Equal("B(C(D))", branch.CleanShape());
        Assert.Equal("B", Assert.Single(branch.Taxonomy[3].Parents).Name);
    }

    [Theory]
    [InlineData("city,population\nOslo,700000\nTurku,200000")]
    [InlineData("id,name,category\n1,Pan,Kitchen > Pans\n2,Wok,Kitchen > Pans\n3,Pot,Kitchen > Pans")]
    [InlineData("name,address1,address2\nShop,High Street,Unit 2")]
    [InlineData("name,age,children\nA,40,2\nB,31,1")]
    [InlineData("key,en,de\nhello,Hello,Hallo\nhello.all,Hi,Hallo")]
    [InlineData("date,amount\n2026/01/02,5\n2026/01/03,6")]
    [InlineData("sku,image_path\n1,img/a.png\n2,img/b.png")]
    [InlineData("")]
    public void Somebody_elses_csv_is_skipped_with_one_warning(string text)
    {
        var read = Read.File("other.csv", text);
        Assert.Equal(("TAX009:1", false), (read.Faults, read.HasTree));
    }

    [Fact]
    public void A_first_row_that_could_be_a_header_or_a_node_is_not_guessed()
    {
        const string Text = "Waren\nA\nA > B";
        Assert.Contains("Header=", Read.Text(Text).Message);
        Assert.Equal("A(B)", Read.Text(Text, "Header=true").CleanShape());
        Assert.Equal("Waren,A(B)", Read.Text(Text, "Header=false").CleanShape());
    }
}
