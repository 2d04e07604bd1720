using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Storefront.Data;
using TaxonomyGen;

namespace Storefront.Pages;

[BindProperties]
public sealed class ProductModel(Shop shop, TagVocabulary vocabulary) : PageModel
{
    [Required]
    [StringLength(100)]
    public string Name { get; set; } = "";

    public List<CategoriesId> Category { get; set; } = [];

    public List<RegionsId> ShipsTo { get; set; } = [];

    public List<long> Tags { get; set; } = [];

    internal TaxonomyPicker<long> TagRules => vocabulary.Picker;

    public async Task<IActionResult> OnGetAsync(int? id)
    {
        if (id is null)
        {
            return Page();
        }

        if (await shop.Products.FindAsync(id) is not { } product)
        {
            return NotFound();
        }

        (Name, Category, ShipsTo, Tags) = (product.Name, [product.Category], product.ShipsTo, product.Tags);
        return Page();
    }

    public async Task<IActionResult> OnPostAsync(int? id)
    {
        var (category, shipsTo, tags) = (
            Judge(ProductRules.Category, Category, nameof(Category)),
            Judge(ProductRules.ShipsTo, ShipsTo, nameof(ShipsTo)),
            Judge(TagRules, Tags, nameof(Tags))
        );
        if (!ModelState.IsValid)
        {
            return Page();
        }

        if ((id is null ? shop.Products.Add(new Product()).Entity : await shop.Products.FindAsync(id)) is not { } product)
        {
            return NotFound();
        }

        (product.Name, product.Category, product.ShipsTo, product.Tags) = (Name, category[0], shipsTo, tags);
        await shop.SaveChangesAsync();
        return RedirectToPage("Category", new { slugs = product.Category.Node().SlugPath });
    }

    /// <summary>A request can hold anything, so the rules that filled the lists judge it again.</summary>
    private List<TId> Judge<TId>(TaxonomyPicker<TId> rules, List<TId> posted, string field)
        where TId : struct
    {
        var selection = rules.Select(posted);
        if (!selection.IsAccepted)
        {
            ModelState.AddModelError(field, string.Join(" ", selection.Refusals));
        }

        return [.. selection.Nodes.Select(node => node.Id)];
    }
}
