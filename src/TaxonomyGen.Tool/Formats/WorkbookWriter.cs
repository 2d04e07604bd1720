using System.Text.RegularExpressions;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sources;
using TextCell = TaxonomyGen.Core.Text.Cell;

namespace TaxonomyGen.Tool.Formats;

/// <summary>
/// Makes a workbook of a CSV. Every cell is text, except in columns of numbers, so that Excel rounds nothing and runs nothing.
/// </summary>
internal sealed partial class WorkbookWriter(Spreadsheet book)
{
    private const int MaxRows = 1_048_576;
    private const int MaxCellLength = 32_767;

    private readonly StyleId _text = book.AddStyle(new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) });
    private readonly Dictionary<int, StyleId> _decimals = [];

    public static bool IsWanted(string? file) => file?.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase) == true;

    /// <param name="csv">Rows with commas between their cells, under a header.</param>
    /// <param name="numberColumns">The headers of the columns of numbers.</param>
    public static byte[] Write(string csv, IEnumerable<string> numberColumns)
    {
        var text = new TextStore(csv);
        var (table, problems) = new CsvReader(text, ',', start: 0).ReadAll(CancellationToken.None);
        if (problems.Count > 0 || table.Count > MaxRows)
        {
            throw new NotSupportedException("There are more rows or columns than a workbook can hold. Write CSV instead.");
        }

        using var stream = new MemoryStream();
        WriteAsync(
                stream,
                table.Rows.Select(row => Array.ConvertAll<TextCell, string>(table[row].ToArray(), text.String)),
                [.. numberColumns]
            )
            .GetAwaiter()
            .GetResult();
        RefuseIfUnreadable(stream, csv.Length);
        return stream.ToArray();
    }

    /// <summary>A large workbook is read back, so that the tool never writes one that is past its own limits.</summary>
    private static void RefuseIfUnreadable(MemoryStream stream, int csvLength)
    {
        const int SurelyReadable = Limits.Bytes / 8;
        if (csvLength <= SurelyReadable)
        {
            return;
        }

        var back = UnreadableException.Catch(Workbook.Format, () => SheetChoice.OfMap(stream, "The workbook", wanted: null));
        if (back.Problem is not null || stream.Length > Limits.Bytes)
        {
            throw new NotSupportedException("The workbook would be too large for the tool to read again. Write CSV instead.");
        }
    }

    private static async Task WriteAsync(Stream stream, IEnumerable<string[]> rows, HashSet<string> numberColumns)
    {
        await using var book = await Spreadsheet.CreateNewAsync(stream);
        var writer = new WorkbookWriter(book);
        var headers = rows.First();
        var layout = new WorksheetOptions { FrozenRows = 1 };
        foreach (var column in Enumerable.Range(0, headers.Length).Where(column => !numberColumns.Contains(headers[column])))
        {
            // What a user types into a new row is text too.
            layout.Column(column + 1).DefaultStyle = new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) };
        }

        await book.StartWorksheetAsync("Taxonomy", layout);
        await book.AddRowAsync(Array.ConvertAll(headers, writer.AsText));
        foreach (var row in rows.Skip(1))
        {
            await book.AddRowAsync(
                row.Select((cell, i) => numberColumns.Contains(headers[i]) ? writer.AsNumber(cell) : writer.AsText(cell))
                    .ToArray()
            );
        }

        await book.FinishAsync();
    }

    /// <summary>A character that XML cannot hold, or the underscore of text that looks like the code for one.</summary>
    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex NeedsCode();

    private StyledCell AsText(string text)
    {
        if (text.Length > MaxCellLength)
        {
            throw new NotSupportedException(
                $"{Quote.Of(text)} is longer than the {MaxCellLength:N0} characters that a cell can hold."
            );
        }

        return new StyledCell(
            text.Length == 0 ? null : NeedsCode().Replace(text, found => $"_x{(int)found.Value[0]:X4}_"),
            _text
        );
    }

    private StyledCell AsNumber(string text)
    {
        if (text.Count(char.IsAsciiDigit) > NumberText.SpreadsheetDigits || NumberText.Read(text, decimalComma: false) is not { } number)
        {
            return AsText(text);
        }

        if (!_decimals.TryGetValue(number.Scale, out var style))
        {
            var format = number.Scale == 0 ? "0" : "0." + new string('0', number.Scale);
            style = book.AddStyle(new Style { Format = NumberFormat.Custom(format) });
            _decimals.Add(number.Scale, style);
        }

        return new StyledCell(number, style);
    }
}
