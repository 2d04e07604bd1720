using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Api.Export;

/// <summary>
/// Writes RFC 4180 rows. Strings are users' text, and are kept from running as formulas; other values are written as they are.
/// </summary>
internal sealed class CsvWriter(char delimiter = ',', bool raw = false)
{
    private readonly StringBuilder _csv = new();

    public void Row(IEnumerable<object?> cells) =>
        _csv.Append(string.Join(delimiter.ToString(), cells.Select(Cell))).Append('\n');

    public string Cell(object? value) => QuoteIfNeeded(Format(value));

    public override string ToString() => _csv.ToString();

    private string Format(object? cell) =>
        cell switch
        {
            ListValue list => Format(list.ToString()),
            string text when !raw && FormulaGuard.IsNeeded(text) => "'" + text,
            decimal when !raw && delimiter == ';' => ValueText.Plain(cell).Replace('.', ','),
            _ => ValueText.Plain(cell) ?? "",
        };

    /// <summary>Other delimiters are quoted too, so that a reader or a spreadsheet that guesses wrongly cannot split a cell there.</summary>
    private string QuoteIfNeeded(string text)
    {
        var needsQuotes = text.Contains(delimiter) || text.AsSpan().IndexOfAny("\"\n\r\t,;") >= 0 || text is [' ', ..];
        return needsQuotes ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }
}
