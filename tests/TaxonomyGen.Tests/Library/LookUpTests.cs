namespace TaxonomyGen.Tests;

public class LookUpTests
{
    [Fact]
    public void TryFind_wants_exactly_one_node_and_IsAtOrUnder_counts_the_node_itself()
    {
        var shop = Taxonomy.FromPaths(["Men", "Men > Hats", "Women", "Women > Hats"]);
        Assert.All([null, "Hats", "Caps"], text => Assert.False(shop.TryFind(text, out _)));
        Assert.True(shop.TryFind("men/hats", out var hats));
        Assert.Equal([true, true, false, false], shop.Select(node => hats.IsAtOrUnder(node.Id)));
        Assert.False(shop.Parse("Men").IsAtOrUnder(hats));
    }

    [Fact]
    public void Paths_of_one_length_and_one_ending_are_told_apart()
    {
        var rows = Enumerable.Range(100, 300).Select(number => $"{number},Shop {number} / Spare parts and accessories");
        var text = string.Join("\n", ["id,path", .. rows, "400,Shop 399 / Spare parts and accessories"]);
        var shops = Taxonomy.FromText(text, new TaxonomyOptions { PathSeparator = ">", Allow = { "TAX001" } });
        Assert.All(Enumerable.Range(100, 299), id => Assert.Equal(id, shops.Parse($"Shop {id} / Spare parts and accessories").Id));
        Assert.False(shops.TryParse("Shop 399 / Spare parts and accessories", out _));
        Assert.False(shops.TryParse("Shop 999 / Spare parts and accessories", out _));
    }

    [Fact]
    public void GetValue_widens_and_never_makes_a_zero_of_nothing()
    {
        var shop = Taxonomy.FromText("path,stock,price\nHats,3,1.5\nCaps,,2");
        var (hats, caps) = (shop.Parse("Hats"), shop.Parse("Caps"));
        Assert.Equal((3, 3L, 3m, "3", 1.5), (hats.GetValue<int>("stock"), hats.GetValue<long?>("stock"), hats.GetValue<decimal>("stock"), hats.GetValue<string>("stock"), hats.GetValue<double>("price")));
        Assert.Equal((null, null), (caps.GetValue<int?>("stock"), caps.GetValue<string>("stock")));
        Assert.Contains("'Caps' has no value", Assert.Throws<InvalidCastException>(() => caps.GetValue<int>("stock")).Message);
        Assert.Contains("is of type decimal", Assert.Throws<InvalidCastException>(() => caps.GetValue<int>("price")).Message);
    }

    private static readonly Taxonomy Books = Taxonomy.FromText("""
        id,path,synonyms,slug,name_de,label-fr_FR,label-fr_CA
        b,Books,,,Bücher,Livres,
        f,Books|Fantasy,,,,,
        fa,Books|Fantasy|Author,,,,Auteur,Autrice
        c,Books|Crime,whodunnit; noir,thrillers,,,
        ca,Books|Crime|Author,,,,,
        k,Cooking,,,,,
        kc,Cooking|Crème Brûlée,,,,,
        ki,Cooking|Ice Cream,gelato,,,,
        ks,Cooking|Screams,,,,,
        kr,Cooking|Cream,,,,,
        kd,Cooking|Cream Cakes,,,,,
        """);

    [Theory]
    [InlineData("Books|Crime")]
    [InlineData("|Books | Crime")]
    [InlineData("Books > Crime")]
    [InlineData("Books/Crime")]
    public void Parse_takes_the_files_separator_or_a_common_one(string path) => Assert.Equal("c", Books.Parse(path.AsSpan()).Key);

    [Fact]
    public void Equivalent_spellings_are_one_path() => Assert.Equal("kc", Books.Parse("Cooking|Crème Brûlée".Normalize(NormalizationForm.FormD)).Key);

    [Theory]
    [InlineData("Boks|Fantsy", "Books|Fantasy")]
    [InlineData("books|crime", "Books|Crime")]
    [InlineData("Crime|Author", "Books|Crime|Author")]
    public void A_failed_Parse_suggests_the_nearest_path(string path, string nearest)
    {
        Assert.False(Books.TryParse(path, out _));
        Assert.EndsWith($"Did you mean '{nearest}'?", Assert.Throws<FormatException>(() => Books.Parse(path)).Message);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("|")]
    public void Nothing_names_no_node(string? text) =>
        Assert.False(Books.TryParse(text, out _) || Books.TryGetByKey(text, out _) || Books.TryGetBySlugPath(text, out _));

    [Fact]
    public void A_path_that_two_nodes_share_is_never_settled_silently()
    {
        var twins = Taxonomy.FromText("id,path\n1,A\n2,A", new() { Allow = { "TAX001" } });
        Assert.False(twins.TryParse("A", out _));
        Assert.Contains("'A' (id 1), 'A' (id 2)", Assert.Throws<FormatException>(() => twins.Parse("A")).Message);
        Assert.Throws<InvalidOperationException>(() => twins.ToPathDictionary());
        Assert.Equal(["a-1", "a-2"], twins.Select(node => node.Slug));
    }

    [Fact]
    public void Find_matches_whole_names_at_the_end_of_a_path()
    {
        Assert.Equal("fa", Books.Find("fantasy/author").Key);
        Assert.Contains("'Books|Fantasy|Author'", Assert.Throws<InvalidOperationException>(() => Books.Find("Author")).Message);
        Assert.Throws<KeyNotFoundException>(() => Books.Find("thor"));
    }

    [Theory]
    [InlineData("cream", "kr kd ki ks")]
    [InlineData("CREME bru", "kc")]
    [InlineData("gelat", "ki")]
    [InlineData("bucher", "b")]
    [InlineData("crime auth", "ca")]
    [InlineData(" ", "")]
    public void Search_ranks_and_ignores_case_and_accents(string typed, string keys) => Assert.Equal(keys, string.Join(" ", Books.Search(typed).Select(node => node.Key)));

    [Fact]
    public void Search_keeps_to_its_limit() => Assert.Equal(2, Books.Search("cream", 2).Count);

    [Fact]
    public void Slugs_come_from_the_column_or_the_name()
    {
        Assert.Equal("cooking/creme-brulee", Books.Find("Crème Brûlée").SlugPath);
        Assert.True(Books.TryGetBySlugPath("/Books/thrillers/author/", out var node) && node.Key == "ca");
        Assert.Equal(["c", "c-sharp", "c-plus-plus", "日本"], Taxonomy.FromPaths(["C", "C#", "C++", "日本"]).Select(root => root.Slug));
    }

    [Theory]
    [InlineData("fr-CA", "Livres Autrice")]
    [InlineData("fr-BE", "Livres Auteur")]
    [InlineData("de-AT", "Bücher Author")]
    [InlineData("", "Books Author")]
    public void Labels_fall_back_to_the_language_and_then_the_name(string culture, string labels) =>
        Assert.Equal(labels, $"{Books.Roots[0].GetLabel(new CultureInfo(culture))} {Books.Find("Fantasy/Author").GetLabel(new CultureInfo(culture))}");

    [Fact]
    public void A_dictionary_is_keyed_as_asked()
    {
        var taxonomy = Taxonomy.FromPaths(["|A", "|A|B/C"]);
        Assert.Equal(["A", "A > B/C"], taxonomy.ToPathDictionary().Keys);
        Assert.Equal(["/All/A", "/All/A/B\\/C"], taxonomy.ToPathDictionary("/", leadingSeparator: true, rootLabel: "All").Keys);
    }

    [Theory]
    [InlineData("../../Crime/./Author", "ca")]
    [InlineData("../../../Cooking", "k")]
    [InlineData("/Cooking/Cream", "kr")]
    [InlineData("", "fa")]
    [InlineData("../../..", null)]
    [InlineData("Nothing/..", null)]
    public void A_node_resolves_a_relative_path(string path, string? key) =>
        Assert.Equal(key, Books.Find("Fantasy/Author").Resolve(TaxonomyPath.Parse(path, TaxonomyPathStyle.Unix))?.Key);
}
