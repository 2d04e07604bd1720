using Npgsql;

namespace TaxonomyGen.Tests;

/// <summary>The steps of docs/databases.md, with EF Core's own tool and real databases.</summary>
[Collection(nameof(PackedFeed))]
public sealed class MigrationTests(PackedFeed feed) : IDisposable
{
    internal const string EfVersion = "10.0.12";

    private const string Model = """
        using App;
        using Microsoft.EntityFrameworkCore;
        using TaxonomyGen;

        public class Product
        {
            public int Id { get; set; }
            public GoodsId Category { get; set; }
        }

        public partial class Shop : DbContext
        {
            public DbSet<Product> Products => Set<Product>();
            public DbSet<TaxonomyRecord<GoodsId>> Categories => Set<TaxonomyRecord<GoodsId>>();

            protected override void OnModelCreating(ModelBuilder model)
            {
                model.Entity<TaxonomyRecord<GoodsId>>().HasData(Goods.Taxonomy.Records);
                model.Entity<Product>().HasOne<TaxonomyRecord<GoodsId>>().WithMany()
                    .HasForeignKey(product => product.Category).OnDelete(DeleteBehavior.Restrict);
            }
        }
        """;

    private const string Program = """
        using App;
        using Microsoft.EntityFrameworkCore;
        using TaxonomyGen;

        using var shop = new Shop();
        shop.Database.Migrate();
        if (!shop.Products.Any())
        {
            shop.Products.AddRange(new long[] { 2, 2, 3, 3, 4, 5, 6 }.Select(id => new Product { Category = (GoodsId)id }));
            shop.SaveChanges();
        }

        Console.WriteLine(string.Join(", ", shop.Categories.OrderBy(row => row.Id).AsEnumerable().Select(row => $"{row.Name}{(row.IsRetired ? $">{(long?)row.SuccessorId}" : "")}")));
        Show();

        shop.Products
            .Where(product => shop.Categories.Any(row => row.Id == product.Category && row.SuccessorId != null))
            .ExecuteUpdate(set => set.SetProperty(
                product => product.Category,
                product => shop.Categories.First(row => row.Id == product.Category).SuccessorId!.Value));
        Show();

        var undecided = shop.Products.Where(product => shop.Categories.Any(row => row.Id == product.Category && row.IsRetired));
        Console.WriteLine(undecided.Count());

        var large = Taxonomy.FromText("id,parent_id,name\n3,,Top\n" + string.Concat(Enumerable.Range(6, 49_999).Select(id => $"{id},3,Item {id}\n")));
        var ids = large.Roots[0].SubtreeIds().ConvertAll(id => (GoodsId)id);
        Console.WriteLine($"{ids.Count} {Under(ids)}");

        int Under(List<GoodsId> ids)
        {
            var products = shop.Products.Where(product => EF.Parameter(ids).Contains(product.Category));
            return products.Count();
        }

        void Show()
        {
            var totals = Goods.Taxonomy.RollUp(shop.Products.GroupBy(product => product.Category)
                .Select(same => KeyValuePair.Create(same.Key, same.Count())));
            var roots = Goods.Taxonomy.Roots.Select(root => $"{totals[root.Id]}={Under(root.SubtreeIds())}");
            Console.WriteLine($"{string.Join(" ", shop.Products.OrderBy(product => product.Id).Select(product => (long)product.Category))} | {string.Join(" ", roots)}");
        }
        """;

    private readonly Consumer _app = new(feed);

    [SkippableTheory]
    [InlineData("Microsoft.EntityFrameworkCore.Sqlite", EfVersion, "UseSqlite")]
    [InlineData("Npgsql.EntityFrameworkCore.PostgreSQL", "10.0.3", "UseNpgsql")]
    public void No_product_is_lost_through_an_addition_a_rename_a_merge_and_a_retirement(string provider, string version, string use)
    {
        using var database = use == "UseNpgsql" ? new ScratchDatabase() : null;
        _app.Files.Write("App/Shop.cs", Model);
        _app.Files.Write("App/Program.cs", Program);
        _app.Files.Write("App/Connection.cs", $$"""
            using Microsoft.EntityFrameworkCore;
            public partial class Shop
            {
                protected override void OnConfiguring(DbContextOptionsBuilder options) => options.{{use}}("{{database?.Connection ?? "Data Source=shop.db"}}");
            }
            """);
        _app.WriteProject($"""
            <PackageReference Include="{provider}" Version="{version}" />
            <PackageReference Include="Microsoft.EntityFrameworkCore.Relational" Version="{EfVersion}" />
            <PackageReference Include="Microsoft.EntityFrameworkCore.Design" Version="{EfVersion}" />
            <AdditionalFiles Include="goods.csv" />
            """);
        _app.Dotnet("tool", "install", "dotnet-ef", "--version", EfVersion, "--tool-path", _app.Files["ef"]).Succeeded();

        Assert.Equal(
            ["Hats, Caps, Kepis, Berets, Bags, Totes", "2 2 3 3 4 5 6 | 5=5 2=2", "2 2 3 3 4 5 6 | 5=5 2=2", "0", "50000 3"],
            Release("First", "1,Hats / 2,Hats > Caps / 3,Hats > Kepis / 4,Hats > Berets / 5,Bags / 6,Bags > Totes"));
        Assert.Equal(
            "Headwear, Caps, Kepis, Berets, Bags, Totes, Sacks",
            Release("Second", "1,Headwear / 2,Headwear > Caps / 3,Headwear > Kepis / 4,Headwear > Berets / 5,Bags / 6,Bags > Totes / 7,Bags > Sacks")[0]);
        Assert.Equal(
            ["Headwear, Caps, Kepis>2, Berets>, Bags, Totes, Sacks", "2 2 3 3 4 5 6 | 5=5 2=2", "2 2 2 2 4 5 6 | 5=5 2=2", "1", "50000 1"],
            Release("Third", "1,Headwear / 2,Headwear > Caps / 5,Bags / 6,Bags > Totes / 7,Bags > Sacks", "--retire", "3=2", "--retire", "4"));
    }

    public void Dispose() => _app.Dispose();

    private string[] Release(string name, string rows, params string[] flags)
    {
        _app.Files.Write("App/goods.csv", "id,path\n" + rows.Replace(" / ", "\n"));
        feed.Tool(_app.Files["App"], ["lock", "goods.csv", .. flags]).Succeeded();
        _app.Dotnet("build").Succeeded();
        Command.Run(_app.Files["ef/dotnet-ef"], ["migrations", "add", name, "--no-build"], _app.Files["App"]).Succeeded();
        return _app.Run().Split('\n');
    }

    private sealed class ScratchDatabase : IDisposable
    {
        private readonly string _server = Postgres.ConnectionOrSkip();
        private readonly string _name = $"shop_{Guid.NewGuid():N}";

        public string Connection => new NpgsqlConnectionStringBuilder(_server) { Database = _name }.ToString();

        public void Dispose()
        {
            using var source = NpgsqlDataSource.Create(_server);
            using var drop = source.CreateCommand($"DROP DATABASE IF EXISTS {_name} WITH (FORCE)");
            drop.ExecuteNonQuery();
        }
    }
}
