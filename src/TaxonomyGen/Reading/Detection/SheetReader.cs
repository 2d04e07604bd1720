namespace TaxonomyGen.Layouts;

/// <summary>Makes a sheet of a table and its heading, and checks that the rows fit the header.</summary>
internal static class SheetReader
{
    /// <summary>The heading of a table whose delimiter is settled.</summary>
    public static Heading FindHeading(ReadContext context, Table table)
    {
        var sample = new Table();
        for (var row = 0; row < Math.Min(table.Count, TableSniffer.SampleRows); row++)
        {
            foreach (var cell in table[row])
            {
                sample.Add(cell);
            }

            sample.EndRow();
        }

        var finder = new HeaderFinder(context, sample);
        var heading = finder.ByWords(mayHaveTitles: false) ?? finder.ByContent();
        return heading.Roles.IsComplete && heading.Doubt is null
            ? heading
            : throw new RefusedException(
                Fault.NotRecognised,
                table[Math.Max(0, heading.HeaderRow), 0],
                heading.Doubt ?? Advice(heading.Headers, heading.Roles)
            );
    }

    public static Sheet Read(ReadContext context, Table table, Heading heading, char delimiter)
    {
        if (table.Problem is not null && (table.Problem.Fault == Fault.PastLimit || table.Count <= heading.FirstRow))
        {
            throw new RefusedException(table.Problem);
        }

        if (table.Problem is not null)
        {
            context.Diagnostics.Report(table.Problem);
        }

        var headerCells = heading.HeaderRow < 0 ? [] : table[heading.HeaderRow].ToArray();
        BlankRepeatedHeaders(context, heading.Headers, headerCells);
        var rows = DataRows(context, table, heading, headerCells);
        NameFilledColumns(context.Text, table, heading, rows);
        return new Sheet(table, rows, heading.Headers, heading.Roles) { Delimiter = delimiter, HeaderCells = headerCells };
    }

    /// <summary>Says why the parts are incomplete, and which option would settle them.</summary>
    public static string Advice(string[] headers, ColumnRoles roles)
    {
        var columns = Quote.List(headers.Where(header => header.Length > 0));
        return roles.MissingColumn
            ?? roles.Layout switch
            {
                TaxonomyLayout.Path => $"None of the columns {columns} holds paths. Name one with PathColumn.",
                TaxonomyLayout.Adjacency when roles.Parent < 0 && roles.Children < 0 =>
                    $"None of the columns {columns} names a parent. Name one with ParentColumn or ChildrenColumn.",
                TaxonomyLayout.Adjacency or TaxonomyLayout.Codes =>
                    $"None of the columns {columns} holds the nodes' names. Name one with NameColumn.",
                TaxonomyLayout.Levels or TaxonomyLayout.Outline =>
                    $"None of the columns {columns} is a level. Name them with LevelColumns.",
                _ => $"The columns {columns} do not state a tree. "
                    + "Name the ones that do with PathColumn (for a flat list too), ParentColumn or LevelColumns; "
                    + "or set Layout=\"codes\" if the parent follows from the code, or Layout=\"outline\".",
            };
    }

    public static void BlankRepeatedHeaders(ReadContext context, string[] headers, Cell[] cells)
    {
        Dictionary<string, int> seen = [];
        foreach (var column in Enumerable.Range(0, cells.Length).Where(column => headers[column].Length > 0))
        {
            var key = HeaderText.Key(headers[column]);
            if (!seen.TryAdd(key, column))
            {
                context.Report(
                    Fault.DuplicateColumn,
                    cells[column],
                    () =>
                        $"Column {column + 1}, {Quote.Of(headers[column])}, has the same name as column {seen[key] + 1}, "
                        + $"{Quote.Of(headers[seen[key]])}. Rename one of them."
                );
                headers[column] = "";
            }
        }
    }

    /// <summary>
    /// A column with values but no header takes the title above it, or its number. The first is left out, since data frames put their row numbers there.
    /// </summary>
    private static void NameFilledColumns(TextStore text, Table table, Heading heading, int[] rows)
    {
        var headers = heading.Headers;
        var unnamed = Enumerable
            .Range(1, headers.Length - 1)
            .Where(column => heading.HeaderRow >= 0 && table[heading.HeaderRow, column].IsEmpty)
            .ToHashSet();
        var taken = headers.Select(HeaderText.Key).ToHashSet();
        for (var i = 0; i < rows.Length && unnamed.Count > 0; i++)
        {
            var cells = table[rows[i]];
            for (var column = 1; column < cells.Length; column++)
            {
                if (!cells[column].IsEmpty && unnamed.Remove(column))
                {
                    string[] names =
                    [
                        heading.HeaderRow > 0 ? text.String(table[heading.HeaderRow - 1, column]) : "",
                        $"Column {column + 1}",
                        $"Unnamed column {column + 1}",
                    ];
                    headers[column] = names.FirstOrDefault(name => taken.Add(HeaderText.Key(name))) ?? "";
                }
            }
        }
    }

    private static int[] DataRows(ReadContext context, Table table, Heading heading, Cell[] header)
    {
        var (needed, width) = CellCounts(table, heading, header);
        var allPadded = new Lazy<bool>(() =>
            Enumerable.Range(heading.FirstRow, table.Count - heading.FirstRow).All(row => table[row].Length > width)
        );
        var rows = new Buffer<int>(Math.Max(1, table.Count - heading.FirstRow));
        for (var row = heading.FirstRow; row < table.Count; row++)
        {
            var cells = table[row];
            if (
                (cells.Length == 1 && needed > 1 && context.Text[cells[0]] is ['#', ..])
                || (header.Length > 1 && Repeats(context.Text, cells, header))
            )
            {
                continue;
            }

            // One empty cell too many is how an unquoted comma looks when the last column is empty, unless every row has it.
            if (cells.Length < needed || (cells.Length > width && !(IsBlank(cells[width..]) && allPadded.Value)))
            {
                ReportCellCount(context, table, row, cells.Length < needed ? needed : width);
            }

            rows.Add(row);
        }

        return rows.Finish();
    }

    /// <summary>The fewest and the most cells that a row may have. It may stop where only levels and unnamed columns are left.</summary>
    private static (int Fewest, int Most) CellCounts(Table table, Heading heading, Cell[] header)
    {
        var roles = heading.Roles;
        var needed = Enumerable
            .Range(0, heading.Headers.Length)
            .Where(column => header.Length > 0 ? !header[column].IsEmpty : !roles.IsFree(column));
        var fewest = 1 + needed.Except(roles.Levels).DefaultIfEmpty(-1).Max();
        if (header.Length > 0 || roles.Levels.Length > 0 || table.Count <= heading.FirstRow)
        {
            return (fewest, heading.Headers.Length);
        }

        var usual = Math.Max(fewest, UsualWidth(table, heading.FirstRow));
        return (usual, usual);
    }

    private static int UsualWidth(Table table, int firstRow) =>
        Enumerable
            .Range(firstRow, table.Count - firstRow)
            .GroupBy(row => table[row].Length)
            .OrderByDescending(same => (same.Count(), -same.Key))
            .First()
            .Key;

    private static bool IsBlank(Span<Cell> cells) => Array.TrueForAll(cells.ToArray(), cell => cell.IsEmpty);

    /// <summary>Joined files, and exports made for printing, have the header again further down.</summary>
    private static bool Repeats(TextStore text, Span<Cell> cells, Cell[] header)
    {
        var same = cells.Length == header.Length;
        for (var i = 0; same && i < header.Length; i++)
        {
            same = text.Same(cells[i], header[i]);
        }

        return same;
    }

    private static void ReportCellCount(ReadContext context, Table table, int row, int expected)
    {
        var count = table[row].Length;
        context.Report(
            Fault.CellCount,
            table[row, count > expected ? expected : count - 1],
            () =>
                $"The row that starts with {context.Quoted(table[row, 0])} has {count} {(count == 1 ? "cell" : "cells")} "
                + $"where {expected} {(expected == 1 ? "is" : "are")} expected. "
                + (
                    count > expected
                        ? "Put quotes around a cell that holds the delimiter, or remove the extra cells."
                        : "Add the missing cells, even if they are empty."
                )
        );
    }
}
