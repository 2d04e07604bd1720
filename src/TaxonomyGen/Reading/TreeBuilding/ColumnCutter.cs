using TaxonomyGen.Core.Model;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.TreeBuilding;

/// <summary>Cuts a tree's columns down to those that <c>Columns</c> asks for.</summary>
internal static class ColumnCutter
{
    public static Tree Cut(ReadContext context, Sheet sheet, Tree whole)
    {
        var wanted = context.Options.Columns.Select(name => sheet.Require(context.Spell("Columns"), name)).ToHashSet();
        if (wanted.Count == 0)
        {
            return whole;
        }

        var kept = whole.Columns.Where(column => wanted.Contains(column.Index) || column.SteersNamesOrIds);
        return new Tree(whole.Shape, whole.Content with { Columns = [.. kept] });
    }
}
