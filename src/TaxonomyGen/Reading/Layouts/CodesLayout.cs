namespace TaxonomyGen.Layouts;

/// <summary>The parent follows from the code: it is the row with the longest code that this one extends.</summary>
internal static class CodesLayout
{
    public static void Read(ReadContext context, Sheet sheet, EntryList entries)
    {
        foreach (var row in sheet.Rows)
        {
            var code = sheet.Table[row, sheet.Roles.Id];
            if (code.Length is 0 or > CodeScheme.MaxLength)
            {
                context.Report(
                    Fault.EmptyName,
                    code,
                    () =>
                        $"The row on {context.Line(code)} has no usable code in column "
                        + $"{Quote.Of(sheet.Headers[sheet.Roles.Id])}. Fill it in, or delete the row."
                );
                continue;
            }

            entries.Add(
                new Entry
                {
                    Row = row,
                    Name = sheet.Table[row, sheet.Roles.Name],
                    Key = code,
                    At = code,
                    Parent = -1,
                }
            );
        }

        var scheme = new CodeScheme(context, [.. Enumerable.Range(0, entries.Count).Select(entry => entries[entry].Key)]);
        var reported = new CellIndex(context.Text, 16);
        for (var entry = 0; entry < entries.Count; entry++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            entries[entry].Parent = scheme.NearestAncestor(entry, out var missing);
            if (!missing.IsEmpty && reported.GetOrAdd(missing, entry) == entry)
            {
                ReportOrphan(context, entries, entries[entry], scheme.Spell(missing));
            }
        }
    }

    private static void ReportOrphan(ReadContext context, EntryList entries, Entry orphan, string missing) =>
        context.Report(
            Fault.Orphan,
            orphan.At,
            () =>
                $"{context.Quoted(orphan.Name)}, code {context.Quoted(orphan.Key)}, has no parent: "
                + $"no row has the code {Quote.Of(missing)}. Add that row, or set Allow=\"TAX002\" to "
                + (
                    orphan.Parent < 0
                        ? "make it a root."
                        : $"put it under {context.Quoted(entries[orphan.Parent].Name)} ({context.Line(entries[orphan.Parent].At)})."
                )
        );
}
