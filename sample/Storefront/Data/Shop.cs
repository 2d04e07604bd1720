using Microsoft.EntityFrameworkCore;
using TaxonomyGen;

namespace Storefront.Data;

/// <summary>The generated enums are stored as their numbers, with no converter.</summary>
public sealed class Product
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public CategoriesId Category { get; set; }

    public List<RegionsId> ShipsTo { get; set; } = [];

    public List<long> Tags { get; set; } = [];
}

public sealed class Tag
{
    public long Id { get; set; }

    public long? ParentId { get; set; }

    public string Name { get; set; } = "";
}

public sealed class Shop(DbContextOptions<Shop> options) : DbContext(options)
{
    public DbSet<Product> Products => Set<Product>();

    public DbSet<Tag> Tags => Set<Tag>();

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        // There is a record for every id that was ever issued, so a product can still point to a retired category.
        modelBuilder.Entity<TaxonomyRecord<CategoriesId>>().ToTable("Categories").HasData(Categories.Taxonomy.Records);
        modelBuilder.Entity<Product>().HasOne<TaxonomyRecord<CategoriesId>>().WithMany()
            .HasForeignKey(product => product.Category).OnDelete(DeleteBehavior.Restrict);
    }
}
