using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Under <c>Strict</c>, the rules of Perl's Parse::Taxonomy, for files that it has to read too.</summary>
internal static class StrictRules
{
    private const string Strict = nameof(TaxonomyOptions.Strict);

    private static readonly string[] Reserved = ["id", "parent_id", "name", "lft", "rgh"];

    public static void Check(ReadContext context, Sheet sheet, PathSyntax syntax)
    {
        if (!context.Options.Strict)
        {
            return;
        }

        if (sheet.Layout == TaxonomyLayout.Path)
        {
            CheckHeaders(context, sheet);
            CheckPaths(context, sheet, syntax);
        }
        else
        {
            CheckIds(context, sheet);
        }
    }

    private static void CheckHeaders(ReadContext context, Sheet sheet)
    {
        foreach (var column in Reserved.Select(name => HeaderText.Find(sheet.Headers, name)).OfType<int>())
        {
            context.Report(Fault.StrictRuleBroken, sheet.HeaderCell(column), () =>
                $"Under {context.OptionText(Strict)}, a file of paths cannot have the column {Quote.Of(sheet.Headers[column])}. Rename it."
            );
        }
    }

    private static void CheckPaths(ReadContext context, Sheet sheet, PathSyntax syntax)
    {
        foreach (var path in sheet.FilledCells(sheet.Roles.Path).Where(path => !syntax.Leads(context.Text[path])))
        {
            context.Report(Fault.StrictRuleBroken, path, () =>
                $"Under {context.OptionText(Strict)}, a path starts with its separator. "
                + $"Put {Quote.Of(syntax.Token)} in front of {context.Quoted(path)}."
            );
        }
    }

    private static void CheckIds(ReadContext context, Sheet sheet)
    {
        var ids = sheet.FilledCells(sheet.Roles.Id).Concat(sheet.FilledCells(sheet.Roles.Parent));
        foreach (var id in ids.Where(id => context.Text[id].IndexOfAnyExceptInRange('0', '9') >= 0))
        {
            context.Report(Fault.StrictRuleBroken, id, () =>
                $"Under {context.OptionText(Strict)}, ids are numbers. Replace {context.Quoted(id)} with one."
            );
        }
    }
}
