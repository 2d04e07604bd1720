using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Sheets;

/// <summary>Makes the headers unique, and names the columns that have none. A column with an empty name is ignored.</summary>
internal static class ColumnNames
{
    public static Sheet Settle(ReadContext context, Sheet sheet)
    {
        if (sheet.HeaderRow is not { } headerRow)
        {
            return sheet;
        }

        var names = WithoutRepeats(context, sheet.Headers, sheet.HeaderCells);
        NameFilledColumns(context.Text, sheet, headerRow, names);
        return sheet with { Headers = names };
    }

    /// <summary>Reports each header that an earlier column has too, and leaves its column out.</summary>
    /// <param name="context">The read.</param>
    /// <param name="headers">The name of each column.</param>
    /// <param name="cells">The cells of the headers. Only headers that have a cell are checked.</param>
    public static string[] WithoutRepeats(ReadContext context, IReadOnlyList<string> headers, IReadOnlyList<Cell> cells)
    {
        string[] names = [.. headers];
        Dictionary<string, int> firsts = [];
        foreach (var column in Enumerable.Range(0, cells.Count).Where(column => headers[column].Length > 0))
        {
            var key = HeaderText.Key(headers[column]);
            if (firsts.TryAdd(key, column))
            {
                continue;
            }

            names[column] = "";
            context.Report(Fault.DuplicateColumn, cells[column], () =>
                $"Column {column + 1}, {Quote.Of(headers[column])}, has the same name as column {firsts[key] + 1}, "
                + $"{Quote.Of(headers[firsts[key]])}. Rename one of them."
            );
        }

        return names;
    }

    /// <summary>
    /// A column with values but no header takes the title above it, or its number. The first column is left out, since data frames
    /// put their row numbers there.
    /// </summary>
    private static void NameFilledColumns(TextStore text, Sheet sheet, int headerRow, string[] names)
    {
        var table = sheet.Table;
        var unnamed = Enumerable.Range(1, names.Length - 1).Where(column => table[headerRow, column].IsEmpty).ToHashSet();
        var taken = names.Select(HeaderText.Key).ToHashSet();
        foreach (var row in sheet.Rows.TakeWhile(_ => unnamed.Count > 0))
        {
            for (var column = 1; column < table[row].Length; column++)
            {
                if (!table[row, column].IsEmpty && unnamed.Remove(column))
                {
                    var title = headerRow > 0 ? text.String(table[headerRow - 1, column]) : "";
                    string[] choices = [title, $"Column {column + 1}", $"Unnamed column {column + 1}"];
                    names[column] = choices.FirstOrDefault(name => taken.Add(HeaderText.Key(name))) ?? "";
                }
            }
        }
    }
}
