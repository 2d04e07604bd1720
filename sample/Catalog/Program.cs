using System.Reflection;
using Catalog;
using TaxonomyGen;

// Every category is a class of constants.
Console.WriteLine($"{Products.Kitchen.CupsAndMugs.Path} has the id {(long)Products.Kitchen.CupsAndMugs.Id}.");

// So they work in a switch...
foreach (var id in new[] { Products.Kitchen.Knives.Id, Products.Garden.Plants.Herbs.Id, Products.Living.Decor.Vases.Id })
{
    var packing = id switch
    {
        Products.Kitchen.Knives.Id => "check the buyer's age",
        _ when id.Node().IsUnder(Products.Garden.Plants.Id) => "keep upright",
        _ when id.IsFragile() => "wrap twice",
        _ => "any box",
    };
    Console.WriteLine($"{id.Node().Name}: {packing}; {id.ShippingFee()} to ship, {id.ReturnDays()} days to return.");
}

// ...and in an attribute.
var promoted = typeof(SpringSale).GetCustomAttribute<PromotesAttribute>()!.Category;
Console.WriteLine($"The spring sale covers {promoted.Node().DescendantCount()} categories under {promoted}.");

// Text from outside becomes a typed node, or an error that suggests a path.
var node = Products.Taxonomy.Parse("Kitchen > Pans > Crêpe Pans");
Console.WriteLine($"{node.Id} is at /{node.SlugPath}: {node.Description}.");
Console.WriteLine($"A search for 'skillet' finds {Products.Taxonomy.Search("skillet")[0]}.");

// The whole tree is there to walk.
Console.WriteLine();
Print(Products.Dining.Id.Node());

static void Print(TaxonomyNode<ProductsId> node)
{
    Console.WriteLine($"{new string(' ', 2 * (node.Depth - 1))}{node.Name}{(node.Id.IsFragile() ? " (fragile)" : "")}");
    foreach (var child in node.Children)
    {
        Print(child);
    }
}
