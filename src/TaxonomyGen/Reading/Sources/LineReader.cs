using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;

namespace TaxonomyGen.Reading.Sources;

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
            if (!content.IsEmpty && !IsComment(text[content]))
            {
                table.Add(line.Slice(0, content.End - line.Start));
                table.EndRow();
            }
        }

        if (table.Count > Limits.Nodes)
        {
            throw new ReadFailedException(PendingDiagnostic.TooMany("rows", Limits.Nodes, table[Limits.Nodes, 0]));
        }

        return table;
    }

    /// <summary><c>#1 Bestsellers</c> is a name, but <c>#12 - Tea</c> is a line that was commented out.</summary>
    public static bool IsComment(ReadOnlySpan<char> line)
    {
        var isRanking =
            line is ['#', >= '0' and <= '9', ..] && line[1..].TrimStart("0123456789") is [' ', not ('-' or '–' or ':'), ..];
        return line is ['#', ..] && !isRanking;
    }

    /// <summary>A line's text, without indentation, and without the quotes that a spreadsheet puts around a line with a comma.</summary>
    public static Cell Content(TextStore text, Cell line)
    {
        line = text.Trim(line);
        if (text[line] is not ['"', .. var inner, '"'])
        {
            return line;
        }

        var quoted = inner.ToString();
        var hasLoneQuote = quoted.Replace("\"\"", "").Contains('"');
        return hasLoneQuote ? line : text.Trim(text.Add(quoted.Replace("\"\"", "\""), line));
    }
}
