using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>Restores keys that a spreadsheet has reformatted as numbers, or that an export has moved to a <c>key</c> column.</summary>
internal sealed class KeyRestorer(ReadContext context, Sheet sheet)
{
    private readonly TextStore _text = context.Text;
    private readonly Dictionary<int, Cell[]> _keys = [];

    /// <summary>Returns the sheet with its keys restored, so that the cell <c>12.0</c> gives the key <c>12</c>.</summary>
    public Sheet Restore()
    {
        if (sheet.IsFromCode)
        {
            return sheet;
        }

        foreach (var column in sheet.Roles.LevelIds.Cast<int?>().Prepend(sheet.Roles.Id).OfType<int>().Except(sheet.TextColumns))
        {
            RestoreNumbers(column);
        }

        return WithExportedKeys(sheet with { RestoredKeys = _keys });
    }

    /// <summary>An export has numbers under <c>id</c>, and under <c>key</c> the keys that they were made from.</summary>
    private Sheet WithExportedKeys(Sheet restored)
    {
        if (sheet.Roles.Id is not { } ids || HeaderText.Find(sheet.Headers, "key") is not { } keys || !sheet.Roles.IsFree(keys))
        {
            return restored;
        }

        var rows = Array.FindAll(sheet.Rows, row => !sheet.Table[row, keys].IsEmpty);
        if (rows.Length == 0 || !Array.TrueForAll(rows, HasIdOfItsKey))
        {
            return restored;
        }

        _keys[ids] = [.. sheet.Table.Rows.Select(row => KeyOf(row).IsEmpty ? IdOf(row) : KeyOf(row))];
        return restored with { Headers = [.. sheet.Headers.Select((header, column) => column == keys ? "" : header)] };

        Cell KeyOf(int row) => sheet.Table[row, keys];

        Cell IdOf(int row) => restored.KeyAt(row, ids);

        bool HasIdOfItsKey(int row) =>
            StableHash.IsPlainNumber(_text[IdOf(row)], out var id) && id == StableHash.IdOfKey(_text[KeyOf(row)]);
    }

    private void RestoreNumbers(int column)
    {
        List<Cell> keys = [.. sheet.FilledCells(column).Where(key => !StableHash.IsPlainNumber(_text[key], out _))];
        keys.FindAll(IsRounded).ForEach(ReportRounded);
        keys.RemoveAll(IsRounded);

        // Short codes such as 1.0 are real codes, and are left as they are.
        var areCodes = sheet.Layout == TaxonomyLayout.Codes;
        if (keys.Count == 0 || (areCodes && !keys.TrueForAll(key => NumberText.WholeDigits(_text[key]) is { Length: > 2 })))
        {
            return;
        }

        if (!areCodes && AreGroupedByPoints(column, keys))
        {
            foreach (var grouped in new[] { column, sheet.Roles.Parent }.OfType<int>())
            {
                RewriteKeys(grouped, key => IsGrouped(key) ? key.Replace(".", "") : key);
            }
        }
        else if (keys.TrueForAll(IsReformattedNumber))
        {
            RewriteKeys(column, key => NumberText.WholeDigits(key) ?? "");
        }
        else if (keys.FindAll(key => !IsReformattedNumber(key)) is var odd && Fraction.IsFew(odd.Count, keys.Count))
        {
            // If other keys are like 1.1, then 1.0 is a real key and not a reformatted 1.
            context.Report(Fault.OddCell, odd[0], () =>
                $"The id {context.Quoted(odd[0])} is no whole number, so ids such as {context.Quoted(keys.Find(IsReformattedNumber))} "
                + "are kept as text too. Correct it if they are numbers."
            );
        }
    }

    private bool IsReformattedNumber(Cell key) => NumberText.WholeDigits(_text[key]) is not null || ValueText.IsFiller(_text[key]);

    private void RewriteKeys(int column, Func<string, string> rewrite)
    {
        _keys[column] = new Cell[sheet.Table.Count];
        foreach (var row in sheet.Rows)
        {
            var key = sheet.Table[row, column];
            var isKept = key.IsEmpty || StableHash.IsPlainNumber(_text[key], out _) || IsRounded(key);
            _keys[column][row] = isKept ? key : _text.Add(rewrite(_text.String(key)), key);
        }
    }

    /// <summary>
    /// Whether the point in keys such as <c>1.200</c> separates thousands. If every key ends in <c>.000</c>, it does not.
    /// </summary>
    private bool AreGroupedByPoints(int column, List<Cell> keys)
    {
        if (!keys.TrueForAll(key => IsGrouped(_text.String(key))))
        {
            return false;
        }

        if (context.Options.DecimalMark is { } mark)
        {
            return mark == TaxonomyDecimalMark.Comma;
        }

        var couldBeWhole = keys.TrueForAll(key => _text[key].EndsWith(".000".AsSpan()));
        var areGrouped = couldBeWhole ? keys.Count < sheet.FilledCells(column).Length : sheet.Delimiter == ';';
        if (areGrouped)
        {
            context.Report(Fault.Guessed, keys[0], () =>
                $"The point in the id {context.Quoted(keys[0])} is taken to group thousands. "
                + $"To pin that, set: {context.OptionText(nameof(TaxonomyOptions.DecimalMark), "comma")}"
            );
        }

        return areGrouped;
    }

    private static bool IsGrouped(string key) =>
        key.Contains('.')
        && key.All(c => c == '.' || char.IsAsciiDigit(c))
        && NumberText.Read(key, decimalComma: true) is not null;

    private bool IsRounded(Cell key) => NumberText.IsRounded(_text[key]);

    private void ReportRounded(Cell key) =>
        context.Report(Fault.RuleBroken, key, () =>
            $"The id {context.Quoted(key)} is a long number that a spreadsheet has rounded. "
            + "Restore its digits, and format the column as text before saving."
        );
}
