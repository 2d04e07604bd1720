using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Evidence;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection;

/// <summary>
/// An export has numbers under <c>id</c> and the keys that they were made from under <c>key</c>. Read back, those are the keys
/// again.
/// </summary>
internal static class ExportedKeys
{
    public static Sheet Restore(TextStore text, Sheet sheet)
    {
        if (
            sheet.IsFromCode
            || sheet.Roles.Id is not { } ids
            || new HeaderIndex(sheet.Headers).Find(sheet.Roles, "key") is not { } keys
        )
        {
            return sheet;
        }

        var table = sheet.Table;
        var rows = Array.FindAll(sheet.Rows, row => !table[row, keys].IsEmpty);
        if (rows.Length == 0 || !Array.TrueForAll(rows, row => IsIdOf(text[table[row, ids]], text[table[row, keys]])))
        {
            return sheet;
        }

        foreach (var row in rows)
        {
            table[row][ids] = table[row, keys];
        }

        return sheet with
        {
            Headers = [.. sheet.Headers.Select((header, column) => column == keys ? "" : header)],
        };
    }

    private static bool IsIdOf(ReadOnlySpan<char> digits, ReadOnlySpan<char> key) =>
        StableHash.IsPlainNumber(digits, out var id) && id == StableHash.IdOfKey(key);
}
