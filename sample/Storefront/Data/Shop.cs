using Microsoft.EntityFrameworkCore;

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

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.Entity<Product>().HasIndex(product => product.Category);
}
