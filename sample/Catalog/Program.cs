using System.Reflection;
using Catalog;
using TaxonomyGen;

// Every category is a class of constants.
Console.WriteLine($"{Products.Kitchen.CupsAndMugs.Path} has the id {(long)Products.Kitchen.CupsAndMugs.Id}.");

// Herbs inherit both of these from Plants: a member of an enum, and an id of another taxonomy.
const ProductsVat vat = Products.Garden.Plants.Herbs.Vat;
const MarketplaceId listing = Products.Garden.Plants.Herbs.Market;
Console.WriteLine($"Herbs have the VAT class {vat}, and are listed under {listing.Node()}.");

// This switch needs no default arm. Add a child of Garden to products.csv, and the compiler asks for its arm.
foreach (var id in new[] { Products.Garden.Plants.Herbs.Id, Products.Garden.Barbecues.Id, Products.Kitchen.Knives.Id })
{
    var packing = id.BranchUnder(Products.Garden.Id) switch
    {
        Products.Garden.Plants.Id or Products.Garden.Pots.Id => "keep upright",
        Products.Garden.Barbecues.Id => "send on a pallet",
        Products.Garden.HandTools.Id or Products.Garden.Watering.Id or null => "any box",
    };
    Console.WriteLine($"{id.Node().Name}: {packing}; {id.ShippingFee()} to ship, {id.ReturnDays()} days to return.");
}

// Constants work in an attribute too.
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
