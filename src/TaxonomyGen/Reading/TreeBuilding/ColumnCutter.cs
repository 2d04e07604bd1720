using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.TreeBuilding;

/// <summary>Cuts a tree's columns down to those that <c>Columns</c> asks for.</summary>
internal static class ColumnCutter
{
    public static Tree Cut(ReadContext context, Sheet sheet, Tree whole)
    {
        var wanted = context.Options.Columns.Select(name => sheet.Require(context.OptionText("Columns"), name)).ToHashSet();
        if (wanted.Count == 0)
        {
            return whole;
        }

        var kept = whole.Columns.Where(column => wanted.Contains(column.Index) || IsAlwaysKept(column)).ToList();

        // The locked addresses were made from the slug column, so they do not apply if that column is left out.
        var losesSlugs = whole.ColumnFor(ColumnMeaning.Slug) is { } slugs && !kept.Contains(slugs);
        var addresses = losesSlugs ? LockedAddresses.None : whole.Content.Addresses;
        return new Tree(whole.Shape, whole.Content with { Columns = [.. kept], Addresses = addresses });
    }

    private static bool IsAlwaysKept(TaxonomyColumn column) => column.HoldsInstructions || column.Format.Deprecates;
}
