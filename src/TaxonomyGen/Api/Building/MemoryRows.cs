namespace TaxonomyGen.Layouts;

/// <summary>Rows of strings in memory. Row <c>n</c> is located at offset <c>n</c> of a text of empty lines.</summary>
internal static class MemoryRows
{
    public static Sheet Read(ReadContext context, IEnumerable<IEnumerable<string?>> rows)
    {
        var table = ToTable(context, rows);
        return table.Count == 0
            ? throw new RefusedException(
                Fault.NotRecognised,
                default,
                "There are no rows. The first one is the header, such as 'id' and 'path'."
            )
            : SheetReader.Read(context, table, SheetReader.FindHeading(context, table), ',');
    }

    public static Table ToTable(ReadContext context, IEnumerable<IEnumerable<string?>> rows)
    {
        var table = new Table();
        var line = 0;
        foreach (var row in rows)
        {
            foreach (var cell in row)
            {
                table.Add(Store(context.Text, cell, new Cell(line, 0)));
            }

            table.EndRowUnlessBlank();
            line++;
        }

        return table;
    }

    /// <summary>Stores a value as reading it from a file would leave it.</summary>
    public static Cell Store(TextStore text, string? value, Cell origin) => text.Trim(text.Add(Clean(value ?? ""), origin));

    public static string Clean(string value) => UnicodeForms.Compose(value).Replace("\r\n", "\n").Replace('\r', '\n').Trim();
}
