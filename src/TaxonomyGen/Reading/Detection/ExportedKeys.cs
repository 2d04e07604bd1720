namespace TaxonomyGen.Layouts;

/// <summary>
/// An export has numbers under <c>id</c> and the keys that they were made from under <c>key</c>. Read back, those are the keys
/// again.
/// </summary>
internal static class ExportedKeys
{
    public static void Restore(TextStore text, Sheet sheet)
    {
        var (table, ids, keys) = (sheet.Table, sheet.Roles.Id, sheet.Roles.Find("key"));
        var rows = ids < 0 || keys < 0 ? [] : Array.FindAll(sheet.Rows, row => !table[row, keys].IsEmpty);
        if (
            rows.Length > 0
            && Array.TrueForAll(
                rows,
                row =>
                    StableHash.IsPlainNumber(text[table[row, ids]], out var id)
                    && id == StableHash.IdOfKey(text[table[row, keys]])
            )
        )
        {
            Array.ForEach(rows, row => table[row][ids] = table[row, keys]);
            sheet.Headers[keys] = "";
        }
    }
}
