using TaxonomyGen;

namespace Storefront.Data;

/// <summary>The same rules fill the form's lists and judge what is posted.</summary>
internal static class ProductRules
{
    public static TaxonomyPicker<CategoriesId> Category { get; } =
        new(Categories.Taxonomy)
        {
            MinChoices = 1,
            LeavesOnly = true,
            LevelLabels = { "Activity", "Department", "Shelf" },
        };

    public static TaxonomyPicker<RegionsId> ShipsTo { get; } =
        new(Regions.Taxonomy)
        {
            MinChoices = 1,
            MaxChoices = 3,
            Exclusive = { Regions.Worldwide.Id },
            LevelLabels = { "Region", "Country" },
        };
}
