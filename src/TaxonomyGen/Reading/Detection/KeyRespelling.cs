namespace TaxonomyGen.Layouts;

/// <summary>Gives back the ids that a spreadsheet or a data frame has treated as numbers: <c>12.0</c> is the key <c>12</c>.</summary>
internal static class KeyRespelling
{
    public static void Undo(ReadContext context, Sheet sheet)
    {
        var (text, table, column) = (context.Text, sheet.Table, sheet.Roles.Id);
        List<int> respelled = [];
        foreach (var row in column < 0 || sheet.KeysAreText ? [] : sheet.Rows)
        {
            var key = text[table[row, column]];
            if (key.IsEmpty || StableHash.IsPlainNumber(key, out _))
            {
                continue;
            }

            if (
                key is [_, '.' or ',' or 'E', ..]
                && key.IndexOf("E+") > 0
                && (Spellings.Number(key, false) ?? Spellings.Number(key, true)) is not null
            )
            {
                ReportRounded(context, table[row, column]);
            }
            else if (sheet.Roles.Layout == TaxonomyLayout.Codes || (Spellings.Whole(key) is null && !Spellings.IsFiller(key)))
            {
                // Beside 1.1, the key 1.0 is what it says.
                return;
            }
            else
            {
                respelled.Add(row);
            }
        }

        foreach (var row in respelled)
        {
            table[row][column] = text.Add(Spellings.Whole(text[table[row, column]]), table[row, column]);
        }
    }

    private static void ReportRounded(ReadContext context, Cell key) =>
        context.Report(
            Fault.RuleBroken,
            key,
            () =>
                $"The id {context.Quoted(key)} is a long number that a spreadsheet has rounded. "
                + "Restore its digits, and format the column as text before saving."
        );
}
