using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection;

/// <summary>Gives back the ids that a spreadsheet or a data frame has treated as numbers: <c>12.0</c> is the key <c>12</c>.</summary>
internal static class KeyRespelling
{
    public static void Undo(ReadContext context, Sheet sheet)
    {
        var columns = new[] { sheet.Roles.Id }.OfType<int>().Concat(sheet.Roles.LevelIds);
        foreach (var column in columns.Where(column => !sheet.IsFromCode && !sheet.TextColumns.Contains(column)))
        {
            Undo(context, sheet, column);
        }
    }

    /// <summary>Whether codes are numbers that were saved as <c>1100.0</c> or <c>1,100</c>. Short ones, such as 1.0, are what they say.</summary>
    public static bool AreRespelledCodes(TextStore text, IEnumerable<Cell> codes)
    {
        var unusual = codes
            .Where(code => !StableHash.IsPlainNumber(text[code], out _))
            .Select(code => NumberText.WholeDigits(text[code]));
        return unusual.DefaultIfEmpty().All(digits => digits is { Length: > 2 });
    }

    private static void Undo(ReadContext context, Sheet sheet, int column)
    {
        var text = context.Text;
        List<Cell> keys = [];
        foreach (var key in sheet.FilledCells(column))
        {
            if (IsRounded(text[key]))
            {
                ReportRounded(context, key);
            }
            else if (!StableHash.IsPlainNumber(text[key], out _))
            {
                keys.Add(key);
            }
        }

        if (keys.Count == 0 || (sheet.Layout == TaxonomyLayout.Codes && !AreRespelledCodes(text, keys)))
        {
            return;
        }

        if (sheet.Layout != TaxonomyLayout.Codes && AreGroupedByPoints(context, sheet, column, keys))
        {
            foreach (var grouped in new[] { column, sheet.Roles.Parent }.OfType<int>())
            {
                Respell(text, sheet, grouped, key => IsGrouped(key) ? key.Replace(".", "") : key);
            }
        }
        else if (keys.TrueForAll(IsRespelled))
        {
            Respell(text, sheet, column, key => NumberText.WholeDigits(key) ?? "");
        }
        else if (keys.FindAll(key => !IsRespelled(key)) is var odd && Share.IsFew(odd.Count, keys.Count))
        {
            // Beside 1.1, the key 1.0 is what it says.
            context.Report(Fault.OddCell, odd[0], () =>
                $"The id {context.Quoted(odd[0])} is no whole number, so ids such as {context.Quoted(keys.Find(IsRespelled))} "
                + "are kept as text too. Correct it if they are numbers."
            );
        }

        bool IsRespelled(Cell key) => NumberText.WholeDigits(text[key]) is not null || Spellings.IsFiller(text[key]);
    }

    private static void Respell(TextStore text, Sheet sheet, int column, Func<string, string> respell)
    {
        foreach (var row in sheet.Rows)
        {
            var key = sheet.Table[row, column];
            if (!key.IsEmpty && !StableHash.IsPlainNumber(text[key], out _) && !IsRounded(text[key]))
            {
                sheet.Table[row][column] = text.Add(respell(text.String(key)), key);
            }
        }
    }

    /// <summary>Beside 500, the key 1.000 is a thousand. Keys that all end in .000 have three decimals.</summary>
    private static bool AreGroupedByPoints(ReadContext context, Sheet sheet, int column, List<Cell> keys)
    {
        var text = context.Text;
        if (!keys.TrueForAll(key => IsGrouped(text.String(key))))
        {
            return false;
        }

        if (context.Options.DecimalMark is { } mark)
        {
            return mark == TaxonomyDecimalMark.Comma;
        }

        var couldBeWhole = keys.TrueForAll(key => text[key].EndsWith(".000".AsSpan()));
        var areGrouped = couldBeWhole ? keys.Count < sheet.FilledCells(column).Length : sheet.Delimiter == ';';
        if (areGrouped)
        {
            context.Report(Fault.Guessed, keys[0], () =>
                $"The point in the id {context.Quoted(keys[0])} is taken to group thousands. "
                + $"To pin that, set: {context.Spell(nameof(TaxonomyOptions.DecimalMark), "comma")}"
            );
        }

        return areGrouped;
    }

    private static bool IsGrouped(string key) =>
        key.Contains('.')
        && key.All(c => c == '.' || char.IsAsciiDigit(c))
        && NumberText.Read(key, decimalComma: true) is not null;

    /// <summary>Whether a key is like <c>1.23457E+11</c>.</summary>
    private static bool IsRounded(ReadOnlySpan<char> key) =>
        key is [_, '.' or ',' or 'E', ..] && key.IndexOf("E+") > 0 && NumberText.ReadWithEitherMark(key) is not null;

    private static void ReportRounded(ReadContext context, Cell key) =>
        context.Report(Fault.RuleBroken, key, () =>
            $"The id {context.Quoted(key)} is a long number that a spreadsheet has rounded. "
            + "Restore its digits, and format the column as text before saving."
        );
}
