using Microsoft.AspNetCore.Localization;
using Microsoft.EntityFrameworkCore;
using Storefront;
using Storefront.Data;
using Storefront.Picker;
using TaxonomyGen;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorPages();
builder.Services.AddTaxonomy(Categories.Taxonomy).AddTaxonomy(Regions.Taxonomy);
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

// Under /de, categories have German labels and addresses.
app.UsePathBase("/de");
app.UseRequestLocalization(options =>
{
    options.AddSupportedUICultures("en", "de").SetDefaultCulture("en");
    options.RequestCultureProviders = [new CustomRequestCultureProvider(LanguageOfAddress)];
});

var tags = app.Services.GetRequiredService<TagVocabulary>();
app.UseStaticFiles();
app.UseRouting();
app.UseAntiforgery();
app.MapRazorPages();
app.MapPickerAssets();
app.MapPicker("category", () => ProductRules.Category);
app.MapPicker("regions", () => ProductRules.ShipsTo);
app.MapPicker("tags", () => tags.Picker, tags.Add);

var api = app.MapGroup("/api/categories").WithTaxonomies();
api.MapGet("/", () => Categories.Taxonomy.Roots.ToTree());
api.MapGet("/{id}/breadcrumb", (CategoriesId id) => id.Node().ToBreadcrumb());
app.Run();

static Task<ProviderCultureResult?> LanguageOfAddress(HttpContext context) =>
    Task.FromResult(context.Request.PathBase.HasValue ? new ProviderCultureResult("de") : null);
