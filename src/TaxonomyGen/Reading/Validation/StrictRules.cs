using TaxonomyGen.Layouts;

namespace TaxonomyGen.Validation;

/// <summary>The rules of Perl's Parse::Taxonomy, for files that it has to read too.</summary>
internal static class StrictRules
{
    private static readonly string[] Reserved = ["id", "parent_id", "name", "lft", "rgh"];

    public static void Check(ReadContext context, Sheet sheet, PathSyntax syntax)
    {
        if (sheet.Roles.Layout == TaxonomyLayout.Path)
        {
            foreach (var column in Reserved.Select(name => HeaderText.Find(sheet.Headers, name)).Where(column => column >= 0))
            {
                context.Report(
                    Fault.StrictRuleBroken,
                    sheet.HeaderCell(column),
                    () => $"Under Strict, a file of paths cannot have the column {Quote.Of(sheet.Headers[column])}. Rename it."
                );
            }

            foreach (var path in sheet.FilledCells(sheet.Roles.Path).Where(path => syntax.IndexIn(context.Text[path], 0) != 0))
            {
                context.Report(
                    Fault.StrictRuleBroken,
                    path,
                    () =>
                        $"Under Strict, a path starts with its separator. Put {Quote.Of(syntax.Token)} in front of {context.Quoted(path)}."
                );
            }

            return;
        }

        foreach (
            var id in sheet
                .FilledCells(sheet.Roles.Id)
                .Concat(sheet.FilledCells(sheet.Roles.Parent))
                .Where(id => context.Text[id].IndexOfAnyExceptInRange('0', '9') >= 0)
        )
        {
            context.Report(
                Fault.StrictRuleBroken,
                id,
                () => $"Under Strict, ids are numbers. Replace {context.Quoted(id)} with one."
            );
        }
    }
}
