using Microsoft.EntityFrameworkCore;
using Storefront.Data;
using Storefront.Picker;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorPages();
builder.Services.AddDbContextFactory<Shop>(options => options.UseSqlite(builder.Configuration.GetConnectionString("Shop")));
builder.Services.AddSingleton<TagVocabulary>();

var app = builder.Build();
using (var shop = app.Services.GetRequiredService<IDbContextFactory<Shop>>().CreateDbContext())
{
    if (shop.Database.EnsureCreated())
    {
        FirstStock.AddTo(shop);
    }
}

var tags = app.Services.GetRequiredService<TagVocabulary>();
app.UseStaticFiles();
app.UseAntiforgery();
app.MapRazorPages();
app.MapPickerAssets();
app.MapPicker("category", () => ProductRules.Category);
app.MapPicker("regions", () => ProductRules.ShipsTo);
app.MapPicker("tags", () => tags.Picker, tags.Add);
app.Run();
