namespace TaxonomyGen.Export;

/// <summary>
/// Writes RFC 4180 rows. Strings are users' text, and are kept from running as formulas; other values are written as they are.
/// </summary>
internal sealed class CsvWriter(char delimiter = ',', bool raw = false)
{
    private readonly StringBuilder _csv = new();

    public void Row(IEnumerable<object?> cells)
    {
        var first = true;
        foreach (var cell in cells)
        {
            var text = cell switch
            {
                string given => !raw && FormulaGuard.IsNeeded(given) ? "'" + given : given,
                decimal when delimiter == ';' && !raw => Spellings.Plain(cell)!.Replace('.', ','),
                _ => Spellings.Plain(cell) ?? "",
            };

            // Other delimiters are quoted too, so that a reader or a spreadsheet that guesses wrongly cannot split a cell there.
            var quoted = text.Contains(delimiter) || text.AsSpan().IndexOfAny("\"\n\r\t,;") >= 0;
            _csv.Append(first ? "" : delimiter.ToString()).Append(quoted ? $"\"{text.Replace("\"", "\"\"")}\"" : text);
            first = false;
        }

        _csv.Append('\n');
    }

    public override string ToString() => _csv.ToString();
}
