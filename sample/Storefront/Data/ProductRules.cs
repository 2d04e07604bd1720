using TaxonomyGen;

namespace Storefront.Data;

/// <summary>What each of the form's pickers offers and accepts.</summary>
internal static class ProductRules
{
    public static TaxonomyPicker<CategoriesId> Category { get; } =
        new(Categories.Taxonomy) { LevelLabels = { "Activity", "Department", "Shelf" } };

    public static TaxonomyPicker<RegionsId> ShipsTo { get; } =
        new(Regions.Taxonomy)
        {
            MinChoices = 1,
            MaxChoices = 3,
            Exclusive = { Regions.Worldwide.Id },
            LevelLabels = { "Region", "Country" },
        };
}
