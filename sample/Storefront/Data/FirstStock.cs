namespace Storefront.Data;

/// <summary>What a new database starts with.</summary>
internal static class FirstStock
{
    // Stored when the shop still had "Candle Lanterns". The lock file leads it to Lanterns.
    private const CategoriesId RetiredCategory = (CategoriesId)333;

    public static void AddTo(Shop shop)
    {
        shop.Tags.AddRange(
            new Tag { Id = 1, Name = "Material" },
            new Tag { Id = 2, Name = "Season" },
            new Tag
            {
                Id = 3,
                ParentId = 1,
                Name = "Recycled",
            },
            new Tag
            {
                Id = 4,
                ParentId = 1,
                Name = "Titanium",
            },
            new Tag
            {
                Id = 5,
                ParentId = 2,
                Name = "Summer",
            },
            new Tag
            {
                Id = 6,
                ParentId = 2,
                Name = "Winter",
            }
        );
        shop.Products.AddRange(
            new Product
            {
                Name = "One-person ridge tent",
                Category = Categories.Camping.Tents.BackpackingTents.Id,
                ShipsTo = [Regions.Worldwide.Id],
                Tags = [5],
            },
            new Product
            {
                Name = "Square tarp, 3 m",
                Category = Categories.Camping.Tents.Tarps.Id,
                ShipsTo = [Regions.Europe.Id],
                Tags = [3, 5],
            },
            new Product
            {
                Name = "Down bag to −10 °C",
                Category = Categories.Camping.Sleeping.SleepingBags.Id,
                ShipsTo = [Regions.Europe.Id, Regions.Americas.Canada.Id],
                Tags = [6],
            },
            new Product
            {
                Name = "Pot with lid, 900 ml",
                Category = Categories.Camping.Cooking.PotsAndPans.Id,
                ShipsTo = [Regions.Worldwide.Id],
                Tags = [4],
            },
            new Product
            {
                Name = "Roll-top panniers",
                Category = Categories.Cycling.Bags.Panniers.Id,
                ShipsTo = [Regions.Europe.Id],
                Tags = [3],
            },
            new Product
            {
                Name = "Rack bolts, bag of 20",
                Category = Categories.Cycling.Repair.Bolts5MmAndOdds.Id,
                ShipsTo = [Regions.Worldwide.Id],
            },
            new Product
            {
                Name = "Rechargeable head torch",
                Category = Categories.Hiking.Lighting.HeadTorches.Id,
                ShipsTo = [Regions.Europe.Germany.Id, Regions.Europe.Austria.Id],
            },
            new Product
            {
                Name = "Brass candle lantern",
                Category = RetiredCategory,
                ShipsTo = [Regions.Europe.Id],
                Tags = [6],
            }
        );
        shop.SaveChanges();
    }
}
