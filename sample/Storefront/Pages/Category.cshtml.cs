using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.EntityFrameworkCore;
using Storefront.Data;
using TaxonomyGen;

namespace Storefront.Pages;

/// <summary>A category at its slug address, or all products at the root.</summary>
public sealed class CategoryModel(Shop shop, TagVocabulary vocabulary) : PageModel
{
    private const int MaxProducts = 60;

    public TaxonomyNode<CategoriesId>? Category { get; private set; }

    public IReadOnlyList<TaxonomyLink<CategoriesId>> Children { get; private set; } = [];

    public IReadOnlyDictionary<CategoriesId, long> Counts { get; private set; } = new Dictionary<CategoriesId, long>();

    public IReadOnlyList<Product> Products { get; private set; } = [];

    public CultureInfo Culture { get; } = CultureInfo.CurrentUICulture;

    public Taxonomy Tags => vocabulary.Tags;

    public async Task<IActionResult> OnGetAsync(string? slugs)
    {
        var products = shop.Products.AsNoTracking();
        if (slugs is not null)
        {
            if (!Categories.Taxonomy.TryGetBySlugPath(slugs, Culture, out var category))
            {
                return NotFound();
            }

            // An address from before a rename still finds its node, through the lock file.
            if (category.GetSlugPath(Culture) != slugs)
            {
                return RedirectToPagePermanent(null, new { slugs = category.GetSlugPath(Culture) });
            }

            var ids = category.SubtreeIds();
            products = products.Where(product => EF.Parameter(ids).Contains(product.Category));
            Category = category;
        }

        Products = await products.OrderBy(product => product.Name).Take(MaxProducts).ToListAsync();
        Counts = Categories.Taxonomy.RollUp(
            await products
                .GroupBy(product => product.Category)
                .Select(same => KeyValuePair.Create(same.Key, same.Count()))
                .ToListAsync()
        );
        Children = new TaxonomyPicker<CategoriesId>(Categories.Taxonomy) { ItemCounts = Counts }
            .GetLevel(Category?.Id)
            .Options.ToTree(levels: 1);
        return Page();
    }
}
