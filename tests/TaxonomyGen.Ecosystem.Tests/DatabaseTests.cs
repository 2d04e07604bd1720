using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Shared;

namespace TaxonomyGen.Tests;

public class DatabaseTests
{
    [Fact]
    public void EF_Core_stores_ids_and_filters_a_subtree_in_SQL()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        using var shop = new Shop(connection);
        shop.Database.EnsureCreated();
        shop.Items.AddRange(
            new Item { Name = "Wok", Category = Products.Kitchen.Pans.Woks.Id, Origin = Regions.Asia.Id },
            new Item { Name = "Pan set", Category = Products.Kitchen.Pans.Id },
            new Item { Name = "Sofa", Category = Products.Living.Seating.Sofas.Id });
        shop.SaveChanges();

        var pans = Products.Kitchen.Pans.Id.Node().SubtreeIds();
        var query = shop.Items.AsNoTracking().Where(item => pans.Contains(item.Category)).OrderBy(item => item.Name);
        Assert.Contains(" IN (", query.ToQueryString());
        Assert.Equal([("Pan set", null), ("Wok", (RegionsId?)Regions.Asia.Id)], query.AsEnumerable().Select(item => (item.Name, item.Origin)));
        Assert.Equal((long)Regions.Asia.Id, shop.Database.SqlQuery<long>($"SELECT max(Origin) AS Value FROM Items").Single());

        var totals = Products.Taxonomy.RollUp(shop.Items.GroupBy(item => item.Category).Select(same => KeyValuePair.Create(same.Key, same.Count())));
        Assert.Equal((2, 0), (totals[Products.Kitchen.Id], totals[Products.Garden.Id]));
    }

    private sealed class Item
    {
        public int Id { get; set; }

        public required string Name { get; init; }

        public ProductsId Category { get; init; }

        public RegionsId? Origin { get; init; }
    }

    private sealed class Shop(SqliteConnection connection) : DbContext
    {
        public DbSet<Item> Items => Set<Item>();

        protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseSqlite(connection);
    }
}
