namespace TaxonomyGen.Tests.Readme;

/// <summary>The example of both readme files, and what it promises.</summary>
public class FirstScreen
{
    [Fact]
    public void Example()
    {
        const ProductsId id = Products.Kitchen.CupsAndMugs.Id;     // the number to store: 101
        const ProductsVat vat = Products.Kitchen.CupsAndMugs.Vat;  // Standard, inherited from Kitchen

        string buyer = id.Root() switch  // add a root to the file, and the compiler asks for its arm
        {
            Products.Kitchen.Id => "homeware team",
            Products.Books.Id => "media team",
        };

        var node = Products.Taxonomy.Parse("Kitchen > Cups & Mugs");  // the same tree at run time

        Assert.Equal((101, ProductsVat.Standard, "homeware team", id), ((long)id, vat, buyer, node.Id));
    }
}
