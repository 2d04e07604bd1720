using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection;

/// <summary>Finds the separator of a column of paths, and what a name column beside it is for.</summary>
internal static class PathFormFinder
{
    public static (Sheet Sheet, TreeForm Form) Find(ReadContext context, Sheet sheet)
    {
        var roles = sheet.Roles;
        var syntax = new SeparatorVote(context, sheet.FilledCells(roles.Path)).Detect() ?? PathSyntax.Default;
        if (roles.Name is null || MostPathsEndWith(context.Text, sheet, syntax, roles.Name))
        {
            return (sheet, new PathForm(syntax, HasNamesApart: false));
        }

        var stopsAtParent = sheet.Rows.Any(row => sheet.Table[row, roles.Path].IsEmpty && !sheet.Table[row, roles.Name].IsEmpty);
        if (stopsAtParent && context.Options.PathColumn is null)
        {
            var asParents = roles with { Parent = roles.Path, Path = null };
            var linked = sheet with { Layout = TaxonomyLayout.Adjacency, Roles = asParents, Syntax = syntax };
            return new ReferenceFormFinder(context, linked).Find();
        }

        if (context.Options.NameColumn is not null || MostPathsEndWith(context.Text, sheet, syntax, roles.Id))
        {
            return (sheet, new PathForm(syntax, HasNamesApart: true));
        }

        // The column is called "name", but it is one of values.
        return (sheet with { Roles = roles with { Name = null } }, new PathForm(syntax, HasNamesApart: false));
    }

    private static bool MostPathsEndWith(TextStore text, Sheet sheet, PathSyntax syntax, int? column)
    {
        var splitter = new PathSplitter(text, syntax);
        var count = sheet.Rows.Count(row =>
            splitter.Split(sheet.Table[row, sheet.Roles.Path]) is [.., var last] && text.Same(last, sheet.Table[row, column])
        );
        return Share.IsMost(count, sheet.Rows.Length);
    }
}
