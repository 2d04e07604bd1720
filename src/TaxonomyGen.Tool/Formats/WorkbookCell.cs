using System.Text.RegularExpressions;
using ExcelDataReader;
using ExcelNumberFormat;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Turns a cell into the text that its user means: a code with the zeros that its format shows, and a date in ISO form.</summary>
internal sealed partial class WorkbookCell(IExcelDataReader reader)
{
    // Excel keeps 15 digits. A larger whole number gets an exponent here, which tells the reader that it was rounded.
    private static readonly string AllDigits = $"G{NumberText.SpreadsheetDigits}";

    private readonly Dictionary<string, NumberFormat> _formats = [];

    /// <summary>Returns the text of a cell in the current row, or null if it is empty. Its indentation becomes spaces.</summary>
    public string? Text(int column)
    {
        var text = reader.GetValue(column) switch
        {
            null or "" => ErrorText(reader.GetCellError(column)),
            double number => NumberAsShown(number, reader.GetNumberFormatString(column)),
            int number => NumberAsShown(number, reader.GetNumberFormatString(column)),
            DateTime time => IsoText(time),
            DateTimeOffset time => IsoText(time.DateTime),
            var other => ValueText.Plain(other),
        };
        return text is null ? null : Indent(text, reader.GetCellStyle(column).IndentLevel);
    }

    public static string Indent(string text, int levels) => new string(' ', 2 * levels) + text;

    private static string IsoText(DateTime time) =>
        time.ToString(time.TimeOfDay == default ? DateText.Iso : "s", CultureInfo.InvariantCulture);

    private static string SignificantDigits(string text) => string.Concat(text.Where(char.IsAsciiDigit)).Trim('0');

    /// <summary>A format is applied if it shows a code, or only adds zeros. One that rounds, or adds a unit, is ignored.</summary>
    private string NumberAsShown(double number, string? formatCode)
    {
        var plain = number.ToString(AllDigits, CultureInfo.InvariantCulture);
        if (formatCode is null || !formatCode.Contains('0') || formatCode.AsSpan().ContainsAny(',', '%') || plain.Contains('E'))
        {
            return plain;
        }

        if (!_formats.TryGetValue(formatCode, out var format))
        {
            _formats[formatCode] = format = new NumberFormat(formatCode);
        }

        var shown = format.Format(number, CultureInfo.InvariantCulture).Trim();
        var keepsSign = number < 0 == shown.StartsWith('-');
        var keepsDigits = shown.Any(char.IsAsciiDigit) && SignificantDigits(shown) == SignificantDigits(plain);
        return keepsSign && keepsDigits && (DigitsAndSeparators().IsMatch(shown) || PadsWithZeros(format)) ? shown : plain;
    }

    private static bool PadsWithZeros(NumberFormat format) => format.Format(1, CultureInfo.InvariantCulture).Contains("01");

    [GeneratedRegex("^[-0-9./ ]+$")]
    private static partial Regex DigitsAndSeparators();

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
