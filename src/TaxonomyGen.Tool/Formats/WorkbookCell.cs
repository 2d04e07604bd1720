using ExcelDataReader;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Spells a cell as its user means it: a number with the zeros that its format shows, and a name with its indentation.</summary>
internal static class WorkbookCell
{
    // Excel keeps so many digits. A larger whole number is written with an exponent, which tells the reader that it was rounded.
    private const string AllDigits = "G15";

    /// <summary>Returns null for an empty cell.</summary>
    public static string? Text(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            null or "" => ErrorText(reader.GetCellError(column)),
            string text => new string(' ', 2 * reader.GetCellStyle(column).IndentLevel) + text,
            double number => NumberAsShown(number, reader.GetNumberFormatString(column)),
            int number => NumberAsShown(number, reader.GetNumberFormatString(column)),
            DateTime time => time.ToString(time.TimeOfDay == default ? DateText.Iso : "s", CultureInfo.InvariantCulture),
            var other => Spellings.Plain(other),
        };

    /// <summary>Only a format of zeros and separators counts, and only if it rounds nothing away.</summary>
    private static string NumberAsShown(double number, string? format)
    {
        var plain = number.ToString(AllDigits, CultureInfo.InvariantCulture);
        if (
            format is null
            || !format.Contains('0')
            || !format.All(c => c is '0' or '.' or '-' or ' ' or '/' or '\\' or '"')
            || plain.Contains('E')
        )
        {
            return plain;
        }

        var shown = number.ToString(format, CultureInfo.InvariantCulture).Trim();
        return SignificantDigits(shown) == SignificantDigits(plain) ? shown : plain;

        static string SignificantDigits(string text) => string.Concat(text.Where(char.IsAsciiDigit)).Trim('0');
    }

    private static string? ErrorText(CellError? error) =>
        error switch
        {
            null => null,
            CellError.DIV0 => "#DIV/0!",
            CellError.NA => "#N/A",
            CellError.NAME => "#NAME?",
            _ => $"#{error}!",
        };
}
