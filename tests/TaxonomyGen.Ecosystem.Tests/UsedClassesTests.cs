using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace TaxonomyGen.Tests;

/// <summary>Under <c>Emit="UsedClasses"</c>, frameworks know the ids of nodes that have no class.</summary>
public class UsedClassesTests
{
    private readonly PlacesId _unnamed = Places.Taxonomy.Find("Galicia").Id;

    [Fact]
    public async Task MVC_binds_the_id()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseTestServer();
        builder.Services.AddControllers().AddApplicationPart(typeof(PlacesController).Assembly);
        await using var app = builder.Build();
        app.MapControllers();
        await app.StartAsync();

        Assert.Equal("Galicia", await app.GetTestClient().GetStringAsync(new Uri($"/places/{(long)_unnamed}", UriKind.Relative)));
    }

    [Fact]
    public void EF_Core_reads_a_stored_name()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        using var offices = new Offices(connection);
        offices.Database.EnsureCreated();
        offices.Database.ExecuteSqlRaw("INSERT INTO Office (Id, Place) VALUES (1, 'Europe_Spain_Galicia')");

        Assert.Equal(_unnamed, offices.Set<Office>().Single().Place);
    }

    private sealed record Office(int Id, PlacesId Place);

    private sealed class Offices(SqliteConnection connection) : DbContext
    {
        protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) => optionsBuilder.UseSqlite(connection);

        protected override void OnModelCreating(ModelBuilder modelBuilder) => modelBuilder.Entity<Office>().Property(office => office.Place).HasConversion<string>();
    }
}

[ApiController]
public class PlacesController : ControllerBase
{
    [HttpGet("/places/{id}")]
    public IActionResult Get(PlacesId id) => Content(id.Node().Name);
}
