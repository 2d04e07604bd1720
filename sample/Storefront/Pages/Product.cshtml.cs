using System.ComponentModel.DataAnnotations;
using System.Globalization;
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

    [TaxonomyId(LeavesOnly = true)]
    public CategoriesId Category { get; set; }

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

        (Name, Category, ShipsTo, Tags) = (product.Name, product.Category, product.ShipsTo, product.Tags);
        return Page();
    }

    public async Task<IActionResult> OnPostAsync(int? id)
    {
        var shipsTo = Judge(ProductRules.ShipsTo, ShipsTo, nameof(ShipsTo));
        var tags = Judge(TagRules, Tags, nameof(Tags));
        if (!ModelState.IsValid)
        {
            return Page();
        }

        if ((id is null ? shop.Products.Add(new Product()).Entity : await shop.Products.FindAsync(id)) is not { } product)
        {
            return NotFound();
        }

        (product.Name, product.Category, product.ShipsTo, product.Tags) = (Name, Category, shipsTo, tags);
        await shop.SaveChangesAsync();
        return RedirectToPage("Category", new { slugs = Category.Node().GetSlugPath(CultureInfo.CurrentUICulture) });
    }

    /// <summary>The rules for several choices, which filled the lists, judge what is posted again.</summary>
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
