namespace TaxonomyGen.Rows;

/// <summary>Reads plain text as rows of one cell, leaving out blank lines and <c>#</c> comments. A cell keeps its indentation.</summary>
internal static class LineReader
{
    public static Table Read(ReadContext context, int maxRows = Limits.Nodes + 1)
    {
        var text = context.Text;
        var table = new Table();
        foreach (var line in text.Lines().TakeWhile(_ => table.Count < maxRows))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var content = text.Trim(line);
            if (!content.IsEmpty && text[content][0] != '#')
            {
                table.Add(line.Slice(0, content.End - line.Start));
                table.EndRow();
            }
        }

        return table.Count > Limits.Nodes
            ? throw new RefusedException(Limits.TooMany("rows", Limits.Nodes, table[table.Count - 1, 0]))
            : table;
    }

    /// <summary>A line's text, without indentation, and without the quotes that a spreadsheet puts around a line with a comma.</summary>
    public static Cell Content(TextStore text, Cell line)
    {
        line = text.Trim(line);
        return
            text[line] is ['"', .. var inner, '"'] && inner.ToString() is var quoted && !quoted.Replace("\"\"", "").Contains('"')
            ? text.Trim(text.Add(quoted.Replace("\"\"", "\""), line))
            : line;
    }
}
