using System.Text.RegularExpressions;

namespace TaxonomyGen.Tests;

/// <summary>Files whose headers say nothing, or the wrong thing.</summary>
public class ContentTests
{
    public static TheoryData<string, string, string> Guessed => new()
    {
        { "Abteilung,Gruppe,Ware\nHaus,Bad,Seife\nHaus,Bad,Tuch\nHaus,Flur,Haken\nHof,Beet,Harke", "Haus(Bad(Seife,Tuch),Flur(Haken)),Hof(Beet(Harke))", "LevelColumns=\"Abteilung,Gruppe,Ware\"" },
        { "item,cost,aisle\nSoap,2,Bath\nTowel,5,Bath\nRake,9,Yard", "Bath(Soap,Towel),Yard(Rake)", "LevelColumns=\"aisle,item\"" },
        { "Home,Bath,Soap\nHome,Bath,Towel\nHome,Hall,Hook", "Home(Bath(Soap,Towel),Hall(Hook))", "Header=\"false\" LevelColumns=\"Column 1,Column 2,Column 3\"" },
        { "a,b,c\nHome,,\nHome,Bath,\nHome,Bath,Soap\nHome,Hall,\nYard,,", "Home(Bath(Soap),Hall),Yard", "LevelColumns=\"a,b,c\"" },
        { "category,subcategory,kind\nToys,Kites,Box\nToys,Kites,Delta\nToys,Balls,Foot\nToys,Balls,Hand", "Toys(Kites(Box,Delta),Balls(Foot,Hand))", "LevelColumns=\"category,subcategory,kind\"" },
        { "zk,zone,tk,town\n7,North,71,Alby\n7,North,72,Brill\n8,South,81,Cray", "North(Alby,Brill),South(Cray)", "LevelColumns=\"zone,town\" LevelIdColumns=\"zk,tk\"" },
        { "zk,zone,tk,town\n1,North,1,Alby\n1,North,2,Brill\n2,South,1,Cray", "North(Alby,Brill),South(Cray)", "LevelIdColumns=\"zk,tk\" IdScope=\"parent\"" },
        { "category_id,category,subcategory_id,subcategory\n3,Toys,31,Kites\n4,Yard,41,Rakes", "Toys(Kites),Yard(Rakes)", "LevelIdColumns=\"category_id,subcategory_id\"" },
        { "номер;выше;имя\n1;;Чай\n2;1;Зелёный\n3;2;Сенча\n4;;Кофе", "Чай(Зелёный(Сенча)),Кофе", "Delimiter=\"semicolon\" IdColumn=\"номер\" ParentColumn=\"выше\" NameColumn=\"имя\"" },
        { "who,boss\nAda,\nBo,Ada\nCy,Bo", "Ada(Bo(Cy))", "ParentColumn=\"boss\" NameColumn=\"who\"" },
        { "n,what,below\n10,Tea,\"21,35\"\n21,Green,\n35,Black,", "Tea(Green,Black)", "ChildrenColumn=\"below\"" },
        { "n,ancestry,what\n3,,Tea\n8,3,Green\n20,3/8,Sencha", "Tea(Green(Sencha))", "ParentColumn=\"ancestry\"" },
        { "UnitKey,ParentUnitKey,UnitText\n1,NULL,Board\n2,1,Sales\n3,2,Retail", "Board(Sales(Retail))", "IdColumn=\"UnitKey\" ParentColumn=\"ParentUnitKey\" NameColumn=\"UnitText\"" },
        { "module,size\napp,\napp.web,\napp.web.forms,12", "app(web(forms))", "PathColumn=\"module\" PathSeparator=\".\"" },
        { "nr,text\n2,Paint\n2.1,Oil\n2.1.1,Linseed\n3,Glue", "Paint(Oil(Linseed)),Glue", "Layout=\"codes\" IdColumn=\"nr\" NameColumn=\"text\"" },
        { "nr,text\n4000,Sales\n4100,Goods\n4110,Export\n5000,Costs", "Sales(Goods(Export)),Costs", "CodeWidths=\"1,1,1,1\"" },
        { "seq,nr,text\n1,2,Paint\n2,2.1,Oil\n3,2.1.1,Linseed\n4,3,Glue", "Paint(Oil(Linseed)),Glue", "Layout=\"codes\" IdColumn=\"nr\"" },
        { "at,text\n/,Board\n/1/,Sales\n/1/4/,Retail", "Board(Sales(Retail))", "Layout=\"codes\"" },
        { "id,path,name\n7,001,Tea\n8,001001,Green\n9,002,Milk", "Tea(Green),Milk", "Layout=\"codes\" PathColumn=\"path\" IdColumn=\"id\"" },
        { "what,n\nTea,0\nGreen,1\nSencha,2\nBlack,1\nMilk,0", "Tea(Green(Sencha),Black),Milk", "NameColumn=\"what\" DepthColumn=\"n\"" },
        { "n,what\n1,Tea\n2,\"  Green\"\n3,\"    Sencha\"\n4,Milk", "Tea(Green(Sencha)),Milk", "NameColumn=\"what\" DepthColumn=\"what\"" },
        { "n,what\n1,Tea\n2,— Green\n3,— — Sencha\n4,Milk", "Tea(Green(Sencha)),Milk", "DepthColumn=\"what\"" },
        { "x,y,z\nTea,,\n,Green,\n,,Sencha\n,Black,", "Tea(Green(Sencha),Black)", "Layout=\"outline\" LevelColumns=\"x,y,z\"" },
        { "x,y,what\n10,,Tea\n,17,Green\n,19,Black\n20,,Milk", "Tea(Green,Black),Milk", "NameColumn=\"what\" LevelColumns=\"x,y\"" },
        { "category_id,category_name\n1,Tea\n2,Milk\n3,Juice", "Tea,Milk,Juice", "PathColumn=\"category_name\"" },
        { "ref,what\nDR008,Tea\nDR009,Milk\nDR010,Juice\nDR011,Soda\nDR012,Cocoa", "Tea,Milk,Juice,Soda,Cocoa", "IdColumn=\"ref\"" },
        { "ref,unit,part\nPUMP-A-1,Pump,Seal\nPUMP-B-1,Pump,Motor\nFAN-A-1,Fan,Seal\nFAN-B-1,Fan,Motor\nFAN-C-1,Fan,Blade", "Pump(Seal,Motor),Fan(Seal,Motor,Blade)", "LevelColumns=\"unit,part\"" },
        { "topic,owner\nLogin,Desk\nMail,Desk\nVPN access,Network\nPrinter,Office\nPhone,Telecoms", "Login,Mail,VPN access,Printer,Phone", "PathColumn=\"topic\"" },
        { "topic,point,terms,more\nRoom,Size,room,big\nRoom,Price,room,cheap\nRoom,Wifi,net,\nStaff,Manner,desk,kind", "Room(Size,Price,Wifi),Staff(Manner)", "LevelColumns=\"topic,point\"" },
        { "nr,shade\n5,Red/Orange\n6,Teal", "Red/Orange,Teal", "PathColumn=\"shade\"" },
        { "Tea\n- Green\n-- Sencha\nMilk", "Tea(Green(Sencha)),Milk", "Layout=\"outline\"" },
        { """{"Tea":{"Green":["Sencha"],"Black":[]},"Milk":null}""", "Tea(Green(Sencha),Black),Milk", "Layout=\"json\"" },
        { """[{"Tea":[{"Green":["Sencha"]},"Black"]},"Milk"]""", "Tea(Green(Sencha),Black),Milk", "Layout=\"json\"" },
        { """{"zone":[{"nome":"Nord","paesi":[{"nr":4,"nome":"Alba","vie":[{"nome":"Corso"}]}]},{"nome":"Sud"}]}""", "Nord(Alba(Corso)),Sud", "NameColumn=\"nome\"" },
        { "town,shire\nAlby,Alby\nBrill,Alby\nCray,Cray\nDale,Cray\nEsk,Cray\nFen,Wold\nGill,Wold\nHay,Wold", "Alby(Alby,Brill),Cray(Cray,Dale,Esk),Wold(Fen,Gill,Hay)", "LevelColumns=\"shire,town\"" },
        { "x,y,\n10,,Tea\n,17,Green\n,19,Black\n20,,Milk", "Tea(Green,Black),Milk", "NameColumn=\"3\"" },
        { """{"ga":{"name":"Green","kind":"Tea"},"bl":{"name":"Black","kind":"Tea"},"oa":{"name":"Oat","kind":"Milk"}}""", "Tea(Green,Black),Milk(Oat)", "IdColumn=\"3\"" },
        { """{"20":{"name":"Tea"},"2010":{"name":"Green"},"30":{"name":"Milk"}}""", "Tea(Green),Milk", "Layout=\"codes\"" },
        { """{"02":"Tea","0201":"Green","03":"Milk"}""", "Tea(Green),Milk", "Layout=\"codes\"" },
        { """[{"nr":4,"oben":null,"text":"Tee"},{"nr":9,"oben":4,"text":"Grün"}]""", "Tee(Grün)", "ParentColumn=\"oben\"" },
    };

    [Theory]
    [MemberData(nameof(Guessed))]
    public void A_guess_is_shown_and_can_be_pinned(string text, string shape, string attributes)
    {
        var file = text.Split('\n')[0].IndexOfAny([',', ';']) < 0 ? "t.taxonomy.txt" : "t.taxonomy.csv";
        var read = Read.File(file, text);
        Assert.Equal(("TAX024:1", shape), (read.Faults, read.Shape));
        Assert.Contains(attributes, read.Message);

        var pinned = Read.File(file, text, Read.OptionsIn(read.Message)).Clean();
        Assert.Empty(pinned.Compare(read.Taxonomy));
        Assert.Equal(read.Taxonomy.Select(node => node.Id), pinned.Select(node => node.Id));
    }

    [Theory]
    [InlineData("zk,zone,tk,town\n7,North,71,Alby\n7,North,72,Brill\n8,South,81,Cray")]
    [InlineData("nr,text\n4000,Sales\n4100,Goods\n4110,Export\n5000,Costs")]
    [InlineData("what,n\nTea,0\nGreen,1\nSencha,2\nBlack,1\nMilk,0")]
    [InlineData("nr,oben,text\n1,,Tea\n2,1,Green\n3,2,Sencha")]
    public void Numbers_that_a_data_frame_has_respelled_give_the_same_tree(string text)
    {
        var respelled = Read.Text(Regex.Replace(text, @"\d+", "$0.0"));
        Assert.Equal("TAX024:1", respelled.Faults);
        Assert.Equal(Read.Text(text).Taxonomy.Select(node => (node.Id, node.Path)), respelled.Taxonomy.Select(node => (node.Id, node.Path)));
    }

    [Theory]
    [MemberData(nameof(Guessed))]
    public void A_loaded_taxonomy_gives_its_reading_as_options(string text, string shape, string attributes)
    {
        var guessed = Taxonomy.FromText(text);
        Assert.Contains(attributes, Assert.Single(guessed.Warnings).Message);
        var pinned = Taxonomy.FromText(text, guessed.GetReading());
        Assert.Equal((shape, 0), (Read.ShapeOf(pinned.Roots), pinned.Warnings.Count));
    }

    [Theory]
    [InlineData("id,category\n1,Soup\n2,Soup > Clear\n3,Path\n4,Stew", "Soup(Clear),Path,Stew")]
    [InlineData("id,path\n1,Soup\n# tasted, twice\n2,Stew", "Soup,Stew")]
    [InlineData("Id,ParentId,Name\n--,--------,----\n1,NULL,Soup\n2,1,Clear\n\n(2 rows affected)", "Soup(Clear)")]
    [InlineData("| id | path |\n|---|---|\n| 1 | Soup |", "Soup")]
    [InlineData("id,name,parent\n10,Soup,Menu\n11,Stew,Menu", "Menu(Soup,Stew)")]
    [InlineData("id,parent,name\n0a0a0a0a-1111-2222-3333-44444444bbbb,00000000-0000-0000-0000-000000000000,Soup\n7,0A0A0A0A-1111-2222-3333-44444444BBBB,Clear", "Soup(Clear)")]
    [InlineData("id,parents,name\n2,,Hot\n300,,Cold\n2300,,Bags\n9,\"2,300\",Soup", "Hot(Soup),Cold(Soup),Bags")]
    [InlineData("l1,l2\nSoup,NA\nSoup,Clear", "Soup(Clear)")]
    [InlineData("""[{"name":"Soup","photos":[{"name":"soup.jpg"}]},{"name":"Stew","kinds":[{"name":"Irish"}]}]""", "Soup,Stew(Irish)")]
    [InlineData("""[{"name":"Soup","images":[{"name":"front","url":"a.png?w=9"}]},{"name":"Stew","kinds":[{"name":"Irish","url":"/irish","icon":"i.png"}]}]""", "Soup,Stew(Irish)")]
    [InlineData("""[{"name":"Soup","subcategories":[{"name":"Clear","dishes":[{"name":"Broth"}]}]}]""", "Soup(Clear(Broth))")]
    [InlineData("""[{"courseName":"Soup","dishes":[{"name":"Broth"}]}]""", "Soup(Broth)")]
    [InlineData("""[{"node":{"id":"s","name":"Soup","parent":null}},{"node":{"id":"c","name":"Clear","parent":{"id":"s"}}}]""", "Soup(Clear)")]
    [InlineData("""{"s":{"name":"Soup"},"c":{"name":"Clear","parents":["s"]}}""", "Soup(Clear)")]
    public void Every_row_is_a_node_or_falls_under_a_rule(string text, string shape) => Assert.Equal(shape, Read.Text(text).CleanShape());

    [Theory]
    [InlineData("P1,Oak\nP11,Red\nP12,Cork", "Oak(Red,Cork)")]
    [InlineData("TR,Trees\nTR1,Oak\nSH,Shrubs\nSH1,Box", "Trees(Oak),Shrubs(Box)")]
    [InlineData("B20,Oak\nB21,Elm\nB210,Wych", "Oak,Elm(Wych)")]
    [InlineData("code,name\n2000,Wood\n2100,Oak\n2110,Red\n2200,Elm\nZ,Rest", "Wood(Oak(Red),Elm),Rest")]
    [InlineData("code,name\n2000,Wood\n2100,Oak\n2110,Red\n2200,Elm\nZ.1,Rest", "Wood(Oak(Red),Elm),Rest")]
    [InlineData("code,name\n200,Wood\n210,Oak\n220,Elm\n2205,Wych", "Wood(Oak,Elm(Wych))")]
    [InlineData("code,name\n1,Wood\n10,Oak\n11,Elm\n12,Ash\n13,Yew", "Wood(Oak,Elm,Ash,Yew)")]
    [InlineData("code,name\n05000,A\n05100,B\n05110,C\n05111,D\n05200,E\n05210,F\n05211,G\n05321,H", "A(B(C(D)),E(F(G)),H)")]
    public void Codes_follow_the_majority(string text, string shape) => Assert.Equal(shape, Read.Text(text, "Layout=codes", "Allow=TAX002").CleanShape());

    [Theory]
    [InlineData("l1,l2\nSoup,Clear\nSoup,Thick\n,Voucher", "TAX007:4", "SkipEmptyLevels=\"true\"")]
    [InlineData("l1,l2\nSoup,Clear\nStew,Irish\nPie,Pork\nTart,Jam\n,Voucher", "TAX024:6", "'Voucher' alone")]
    [InlineData("l1,l2\nSales,EU\nSales,NA", "TAX025:3", "'NA' is taken for a name")]
    [InlineData("path\nSoup\nStew\nPie\nA &amp; B", "TAX024:5", "Unescape=\"html\"")]
    [InlineData("Soup\nStew\nBreadcrumbs\nPie", "TAX024:3", "the 2 rows above it")]
    [InlineData("TR,Trees\nTR1,Oak\nTR2,Elm", "TAX024:1", "Header=\"false\"", "Layout=codes")]
    [InlineData("l1_id,l1,l2_id,l2\n1,Soup,11,Clear\n1,Soup,12,Thick", "TAX024:1", "LevelIdColumns=\"l1_id,l2_id\"")]
    [InlineData("aisle,category,subcategory\nFood,Soup,Clear\nFood,Pie,Pork\nHome,Bath,Soap", "TAX024:1", "LevelColumns=\"aisle,category,subcategory\"")]
    [InlineData("l1,l2,l3\nBirds,Tits,Blue\nBirds,Tits,Coal\nNA,NA,Linnet", "TAX007:4", "'Linnet' has a gap")]
    [InlineData("path,on\nA,true\nB,false\nC,maybe\nD,true", "TAX025:4", "'maybe' is no Boolean")]
    [InlineData("path,cost\nA,1.5\nB,2\nC,about 4\nD,3", "TAX025:4", "ColumnTypes=\"cost:string\"")]
    [InlineData("path;kg;cost\nA;1,500;0.25", "TAX024:2", "is read as 1.500")]
    [InlineData("id;path\n900;A\n1.000;B", "TAX024:3", "DecimalMark=\"comma\"")]
    [InlineData("id,path\n1.0,A\n2.0,B\n3.0,C\nx,D", "TAX025:5", "'1.0' are kept as text")]
    [InlineData("nr,a,b,text\n5,,,Tea\n17,5,40,Green\n40,5,,Black\n90,17,5,Sencha\n95,,5,Pot", "TAX024:1", "in 'b', set: IdColumn=\"nr\" ParentColumn=\"b\"")]
    [InlineData("shade\nRed\nTeal", "TAX008:1", "Header=\"true\"")]
    [InlineData("depth,name\n1,Tea\n3,Sencha", "TAX002:3", "to put it under 'Tea'", "DepthColumn=depth")]
    [InlineData("depth,name\n1,Tea\n?,Sencha", "TAX017:3", "no level", "DepthColumn=depth")]
    [InlineData("path,at\nTea,first", "TAX017:2", "OrderColumn", "OrderColumn=at")]
    [InlineData("a,l1,b,l2\n1,Tea,5,Green\n2,Tea,6,Black", "TAX001:3", "'Tea' has the id '2' here", "LevelIdColumns=a,b")]
    [InlineData("a,l1,l2\n1,Tea,Green", "TAX015:1", "2 levels", "LevelIdColumns=a")]
    [InlineData("id,parent,name\n1,,Tea\n2,1,Green", "TAX015:1", "IdScope", "IdScope=parent")]
    public void What_is_in_doubt_is_said(string text, string faults, string words, params string[] options)
    {
        var read = Read.Text(text, options);
        Assert.Equal(faults, read.Faults);
        Assert.Contains(words, read.Message);
    }

    [Theory]
    [InlineData("nr;oben;text\n1;;A\n2;1;Bb\n3;1;Cc\n4;2;Dd\n5;77;Ee", "TAX024:1 TAX002:6")]
    [InlineData("zone,town\nNorth,Alby\nNorth,Brill\nSouth,Cray\nSouth,Dale\nNorth,Alby", "TAX024:1 TAX001:6")]
    [InlineData("nr,text\n1,Paint\n1.1,Oil\n1.2,Latex\n1.3,Chalk\n2.1,Hide", "TAX024:1 TAX002:6")]
    [InlineData("who,boss\nAda,\nBo,Ada\nCy,Ada\nDi,Ada\nEd,Bo\nFay,Bo\nGus,Cy\nHal,Ivy\nIvy,Hal", "TAX024:1 TAX004:9")]
    public void A_fault_among_sound_rows_stays_a_fault_and_names_its_Allow(string text, string faults)
    {
        var read = Read.Text(text);
        Assert.Equal(faults, read.Faults);
        Assert.Contains($"Allow=\"{read.Diagnostics[1].Id}\"", read.Diagnostics[1].Message);
    }

    [Fact]
    public void Dense_numbers_without_a_root_are_no_codes()
    {
        int[] shires = [28, 57, 98];
        var rows = shires.SelectMany(shire => Enumerable.Range(1, 99).Select(town => $"0{shire}{town:000},Town {shire} {town}"));
        Assert.Contains("a flat list", Read.Text(string.Join("\n", rows.Prepend("nr,text"))).Message);
    }

    [Fact]
    public void A_level_that_looks_unique_in_a_sample_of_a_large_file_is_no_key()
    {
        var rows = Enumerable.Range(0, 40_000).Select(i => $"Group {i / 4000},Group {i / 8},Item {i}");
        Assert.Equal(["LevelColumns=a,b,c"], Read.OptionsIn(Read.Text(string.Join("\n", rows.Prepend("a,b,c")), "Allow=TAX019").Message));
    }

    [Fact]
    public void An_unmarked_file_is_skipped_with_the_attributes_that_would_read_it()
    {
        const string Text = "zone,town\nNorth,Alby\nNorth,Brill";
        var read = Read.File("t.csv", Text);
        Assert.Equal(("TAX009:1", false), (read.Faults, read.HasTree));
        Assert.EndsWith("set: LevelColumns=\"zone,town\"", read.Message);
        Assert.Equal("North(Alby,Brill)", Read.File("t.csv", Text, Read.OptionsIn(read.Message)).CleanShape());
    }

    [Theory]
    [InlineData("t.taxonomy.yml", "Soup:\n  - Clear", "YAML")]
    [InlineData("t.taxonomy.txt", "menu:\n  - name: Soup\n    id: 1", "YAML")]
    [InlineData("t.taxonomy.txt", "@prefix skos: <urn:skos#> .\n:a skos:broader :b .", "Turtle")]
    [InlineData("t.taxonomy.xml", "<menu>\n  <dish>Soup</dish>\n</menu>", "XML")]
    public void Other_formats_are_refused_by_name(string file, string text, string format) =>
        Assert.StartsWith($"The file is {format}", Read.File(file, text).Message);

    [Fact]
    public void A_ranking_is_a_name_and_other_lines_with_a_number_sign_are_comments() =>
        Assert.Equal("Films(#1 Hits(Old))", Read.File("t.taxonomy.txt", "# 2 notes\nFilms\n  #1 Hits\n    Old\n  #later").CleanShape());

    [Theory]
    [InlineData("sand", typeof(string))]
    [InlineData("SAND", typeof(bool))]
    [InlineData("sand\nB,falsk", typeof(bool))]
    public void A_word_for_true_needs_more_than_itself(string cells, Type type) =>
        Assert.Equal(type, Read.Text("path,v\nA," + cells).Clean().Columns.Single().Type);

    [Theory]
    [InlineData("a,l1,b,l2\n7,Tea,71,Green\n7,Tea,72,Black", "7 Tea|71 Green|72 Black", "LevelIdColumns=a,b")]
    [InlineData("a,l1,b,l2\n7,Tea,,\n,,71,Green", "7 Tea|71 Green", "LevelIdColumns=a,b")]
    [InlineData("a,l1,b,l2\n1,Tea,1,Green\n2,Milk,1,Oat", "1 Tea|1/1 Green|2 Milk|2/1 Oat", "LevelIdColumns=a,b", "IdScope=parent")]
    [InlineData("a,l1,b,l2,c,l3\n1,Tea,,,3,Mate\n,,,,4,Ice", "1 Tea|3 Mate|4 Ice", "LevelIdColumns=a,b,c", "SkipEmptyLevels=true")]
    [InlineData("id,name,d\nt,Tea,1\no,Other,2\nm,Milk,1\no,Other,2", "t Tea|t/o Other|m Milk|m/o Other", "DepthColumn=d", "IdScope=parent")]
    [InlineData("""[{"id":"t","name":"Tea","children":[{"id":"t","name":"Top"}]}]""", "t Tea|t/t Top", "IdScope=parent")]
    [InlineData("id,parent,name,at\n1,,Tea,20\n2,,Milk,3\n3,1,Green,\n4,1,Black,1", "2 Milk|1 Tea|4 Black|3 Green", "OrderColumn=at")]
    [InlineData("id,path,at\n1,Tea,2\n2,Milk,1", "2 Milk|1 Tea", "OrderColumn=at")]
    [InlineData("id,l1,l2,at\n1,Tea,Green,2\n2,Tea,Black,1", " Tea|2 Black|1 Green", "OrderColumn=at")]
    [InlineData("code,name\n100,Tea\n110,Green\n111,Black", "100 Tea|110 Green|111 Black", "CodeWidths=1,2")]
    [InlineData("id,path\n1,R&amp;D\n2,R&amp;D &gt; Lab&#039;s", "1 R&D|2 Lab's", "Unescape=html")]
    [InlineData("id,path\n1,R&amp;D", "1 R&amp;D", "Unescape=none")]
    [InlineData("id;parent;name\n900;;Tea\n1.200;900;Green\n1.201;1.200;Sencha", "900 Tea|1200 Green|1201 Sencha", "DecimalMark=comma")]
    public void Options_give_keys_and_order_and_keep_them_under_a_lock(string text, string nodes, params string[] options)
    {
        var taxonomy = Read.Text(text, options).Clean();
        Assert.Equal(nodes, string.Join("|", taxonomy.Select(node => $"{node.Key} {node.Name}")));
        Assert.Equal(taxonomy.Select(node => node.Id), Read.TextWithOwnLock(text, options).Clean().Select(node => node.Id));
    }

    [Theory]
    [InlineData("point", 1250)]
    [InlineData("comma", 1.25)]
    public void DecimalMark_says_how_numbers_are_written(string mark, double expected)
    {
        var value = Read.Text("path,kg\nTea,\"1,250\"", "DecimalMark=" + mark).Clean().Single()["kg"];
        Assert.Equal(expected, Convert.ToDouble(value, CultureInfo.InvariantCulture));
    }
}
