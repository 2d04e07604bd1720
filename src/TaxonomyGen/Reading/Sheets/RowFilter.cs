using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Sheets;

/// <summary>Leaves out the rows that <c>Where</c> does not ask for, before they can be evidence for a reading.</summary>
internal static class RowFilter
{
    public static Sheet Apply(ReadContext context, Sheet sheet)
    {
        if (context.Options.Where is not { Length: > 0 } condition)
        {
            return sheet;
        }

        var option = context.OptionText(nameof(TaxonomyOptions.Where));
        if (condition.Split(['='], 2) is not [{ Length: > 0 } subject, var wanted])
        {
            const string Advice = "Write a column, = or !=, and a value, as in kind=group. Put | between several values.";
            throw new ReadFailedException(Fault.BadOption, default, OptionValue.Rejection(option, condition, Advice));
        }

        var isNegated = subject[^1] == '!';
        var column = sheet.Require(option, subject.TrimEnd('!').Trim());
        var values = wanted.Split('|').Select(CellText.Clean).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var rows = Array.FindAll(sheet.Rows, row => values.Contains(context.Text.String(sheet.Table[row, column])) != isNegated);
        if (rows.Length > 0 || sheet.Rows.Length == 0)
        {
            return sheet with { Rows = rows };
        }

        var found = Quote.List(sheet.Rows.Select(row => context.Text.String(sheet.Table[row, column])).Distinct());
        var message = $"{context.OptionText(nameof(TaxonomyOptions.Where), condition)} leaves no row. That column holds {found}.";
        throw new ReadFailedException(Fault.NotRecognised, sheet.HeaderCell(column), message);
    }
}
