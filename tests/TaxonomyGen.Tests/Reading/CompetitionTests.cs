namespace TaxonomyGen.Tests;

/// <summary>Which reading wins, and what the user is told of the others.</summary>
public class CompetitionTests
{
    private const string Shelves = "Laden,L1,L2\nOst,Obst,Äpfel\nOst,Obst,Birnen\nOst,Brot,Roggen\nWest,Obst,Äpfel\nWest,Obst,Kiwis\nWest,Brot,Roggen";

    [Theory]
    [InlineData("nr,was,über\n1,Tee,\n2,Grün,1\n3,Gelb,3", "TAX024:1 TAX004:4")]
    [InlineData("nr,was,über\n1,Tee,3\n2,Grün,1\n3,Gelb,1\n4,Weiß,1", "TAX024:1 TAX004:2")]
    [InlineData("was,über\nTee,\nGrün,Tee\nGelb,Gelb", "TAX024:1 TAX004:4")]
    [InlineData("nr,über,code,was\n1,,T1,Tee\n2,3,T1.1,Grün\n3,2,T1.1.1,Sencha\n4,1,T1.2,Gelb\n5,,T2,Saft\n6,5,T2.1,Most", "TAX024:1 TAX004:3")]
    [InlineData("Nr,Pfad\n1,Tee\n2,Tee > Grün\n3,Tee > Gelb\n4,Saft\n2,Saft > Most", "TAX003:6")]
    public void A_fault_is_an_error_and_no_reason_for_another_reading(string text, string faults) => Assert.Equal(faults, Read.Text(text).Faults);

    [Theory]
    [InlineData("code,name,replaced_by\n1,Tea,\n1.1,Green,\n1.2,Gunpowder,1.1\n2,Milk,", "Tea(Green,Gunpowder),Milk")]
    [InlineData("rank,nr,text\n1,1,Makers\n2,11,Smiths\n3,111,Farriers\n2,12,Weavers\n1,2,Sellers", "Makers(Smiths(Farriers),Weavers),Sellers")]
    [InlineData("id,name,stock\n1,Tea,3\n2,Milk,1\n3,Rice,3\n4,Salt,2\n5,Oats,1", "Tea,Milk,Rice,Salt,Oats")]
    [InlineData("id,name,unit\n1,Tea,KG\n2,Milk,LTR\n3,Rice,KG\n4,Juice,LTR", "Tea,Milk,Rice,Juice")]
    [InlineData("pid,name,aisle\n71,Soap,Bath\n72,Towel,Bath\n73,Rake,Yard\n74,Hoe,Yard", "Bath(Soap,Towel),Yard(Rake,Hoe)")]
    [InlineData("id,path,name\n5,/1/,Tea\n6,/1/1/,Green\n7,/2/,Milk", "Tea(Green),Milk")]
    [InlineData("id,parent_id,layout_name,name_en\n1,,Wide,Tea\n2,1,Grid,Green\n3,,Grid,Milk", "Tea(Green),Milk")]
    [InlineData(",sku,name,parent_id\n0,T,Tea,\n7,TG,Green,0.0\n9,TS,Sencha,7.0", "Tea(Green(Sencha))")]
    [InlineData("Gruppe,Art,Punkt\nLicht,Mangel,\n,,Dunkel\n,,Grell\nWege,Mangel,\n,,Loch", "Mangel(Licht(Dunkel,Grell),Wege(Loch))")]
    [InlineData("Edition,Frühjahr\nKlasse,Gruppe,Art,Sorte\nHaus,Bad,Seife,Kern\nHaus,Bad,Seife,Gall\nHaus,Bad,Tuch,Hand\nHaus,Flur,Haken,Wand", "Haus(Bad(Seife(Kern,Gall),Tuch(Hand)),Flur(Haken(Wand)))")]
    public void Columns_that_fit_by_chance_lose(string text, string shape)
    {
        var read = Read.Text(text);
        Assert.Equal(shape, read.Shape);
        Assert.Equal(shape, Read.Text(text, Read.OptionsIn(read.Message)).CleanShape());
    }

    [Theory]
    [InlineData(Shelves)]
    [InlineData("category,subcategory,kind\nToys,Kites,Box\nToys,Kites,Delta\nToys,Balls,Foot\nToys,Balls,Hand")]
    [InlineData("nr,oben,text\n1,,Tee\n2,1,Grün\n3,9,Gelb\n3,1,Weiß\n4,4,Rot")]
    public void Allow_never_changes_the_reading(string text) =>
        Assert.Equal(Read.OptionsIn(Read.Text(text).Diagnostics[0].Message), Read.OptionsIn(Read.Text(text, "Allow=TAX001,TAX002,TAX003,TAX004").Message));

    [Theory]
    [InlineData("land,stadt\nUSA,Reno\nUSA,Waco\nCAN,Banff\nCAN,Hope", 2)]
    [InlineData("site,team,role\nHQ,Legal,Clerk\nHQ,Legal,Counsel\nHQ,Sales,Rep\nLab,Tests,Analyst\nLab,Tests,Aide", 3)]
    [InlineData("nr,oben,text,satz\n1,,Tea,Leaves in water\n2,1,Green,Steamed or fired\n3,2,Sencha,Grown in the sun", 3)]
    public void Letter_case_never_changes_the_reading(string text, int levels)
    {
        var readings = new[] { text, text.ToUpperInvariant(), text.ToLowerInvariant() }.Select(one => Read.Text(one)).ToList();
        Assert.All(readings, read => Assert.Equal(levels, read.Taxonomy.Max(node => node.Depth)));
        Assert.Single(readings.Select(read => read.Shape.ToUpperInvariant()).Distinct());
    }

    [Fact]
    public void A_guess_shows_its_tree_and_runners_up_that_can_be_pasted()
    {
        var read = Read.Text(Shelves);
        Assert.Contains("That gives 12 nodes on 3 levels, such as 'Ost > Obst > Äpfel'.", read.Message);
        Assert.Equal(["LevelColumns=Laden,L1,L2"], Read.OptionsIn(read.Message));
        Assert.Equal("Obst(Äpfel,Birnen,Kiwis),Brot(Roggen)", Read.Text(Shelves, [.. Read.OptionsIn(read.Message, run: 1), "Allow=TAX001"]).CleanShape());
    }

    [Fact]
    public void The_guess_comes_before_an_error_in_the_first_cell_and_says_that_it_may_be_the_cause()
    {
        var read = Read.Text("7.1,Mate\n1,Tea\n1.1,Green\n1.2,Black\n2,Milk");
        Assert.Equal("TAX024:1 TAX002:1", read.Faults);
        Assert.Contains("the errors come from the reading", read.Diagnostics[0].Message);
    }

    [Theory]
    [InlineData("""[{"id":"a","name":"A","children":[{"id":"x","name":"X"},{"id":"y","name":"Y"},{"id":"z","name":"Z"}]},{"id":"b","name":"B","children":[{"id":"x","name":"X"},{"id":"y","name":"Y"},{"id":"z","name":"Z"}]}]""", "A(X,Y,Z),B(X,Y,Z)")]
    [InlineData("l1,l2,l3\nAsia,East,Japan\nAsia,East,Korea\nAsia,,Nepal\nAsia,,Laos\nAsia,,Iran", "Asia(East(Japan,Korea),Nepal,Laos,Iran)")]
    [InlineData("table,id,parent_id,name\nshelf,1,,Tea\nshelf,2,1,Green\nshelf,3,1,Black\nitem,1,2,Tin\nitem,2,2,Bag\nitem,3,3,Box", "Tea(Green,Black)")]
    public void Many_errors_come_with_the_option_that_ends_them(string text, string shape)
    {
        var first = Read.Text(text).Diagnostics[0];
        Assert.Equal("TAX024", first.Id);
        Assert.Equal(shape, Read.Text(text, Read.OptionsIn(first.Message, run: 1)).CleanShape());
    }

    [Theory]
    [InlineData("a,b\n2024-03-01,Tea\n2024-03-02,Tea/Green\n2024-03-03,Tea/Black", "PathColumn=b PathSeparator=/")]
    [InlineData("a,b,c\ntea,0,Tea\nmilk,0,Milk\nsoap,0,Soap\ngreen,tea,Green\nblack,tea,Black\nsencha,green,Sencha", "IdColumn=a ParentColumn=b NameColumn=c")]
    [InlineData("a,b,c,d\nBoats,,,live\nBoats,Sails,,live\nBoats,Sails,Jibs,live\nBoats,Sails,Mains,draft\nBoats,Oars,,draft\nBoats,Ropes,,live", "LevelColumns=a,b,c")]
    public void Dates_are_no_ids_and_a_status_or_a_root_mark_is_no_level(string text, string reading) =>
        Assert.Equal(reading, string.Join(" ", Read.OptionsIn(Read.Text(text).Message)));

    [Fact]
    public void A_level_that_few_rows_of_a_large_file_have_is_found()
    {
        var rows = Enumerable.Range(0, 6000).Select(i => i is 5001 or 5002 ? $"Zone 16,Area 250,Town 5000,Lane {i}" : $"Zone {i / 300},Area {i / 20},Town {i},");
        Assert.Equal(["LevelColumns=a,b,c,d"], Read.OptionsIn(Read.Text(string.Join("\n", rows.Prepend("a,b,c,d"))).Message));
    }

    [Fact]
    public void The_separator_of_most_paths_beats_one_that_has_a_parent_by_chance() =>
        Assert.Equal("Yard(Tools(Picks,Picks/Axes,Hoes))", Read.Text("path\nYard > Tools > Picks\nYard > Tools > Picks/Axes\nYard > Tools > Hoes", "Allow=TAX002").CleanShape());

    [Fact]
    public void Lines_that_start_with_codes_are_a_flat_list_only_with_a_warning() =>
        Assert.Contains("a flat list", Read.File("t.taxonomy.txt", "1. Tea\n1.1 Green\n1.2 Black\n2. Milk").Message);

    [Fact]
    public void Nested_JSON_that_also_names_its_parents_keeps_its_nodes_when_it_is_pinned()
    {
        const string Text = """[{"id":1,"name":"Tea","parentId":null,"subCategories":[{"id":2,"name":"Green","parentId":1,"subCategories":[]}]}]""";
        Assert.Equal("Tea(Green)", Read.ShapeOf(Taxonomy.FromText(Text, Taxonomy.FromText(Text).GetReading()).Roots));
    }
}
