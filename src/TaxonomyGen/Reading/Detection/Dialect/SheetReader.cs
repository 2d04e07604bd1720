using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Reading.Validation;

namespace TaxonomyGen.Reading.Detection.Dialect;

/// <summary>Makes a sheet of a delimited table whose header is known.</summary>
internal static class SheetReader
{
    public static Sheet Read(ReadContext context, SplitText split, TableHeader header, char delimiter)
    {
        var table = split.Table;
        if (header.Stated.MissingColumn is { } missing)
        {
            throw new ReadFailedException(Fault.NotRecognised, table[header.Row ?? 0, 0], missing);
        }

        int[] firstRows = [.. table.Rows.Skip(header.FirstDataRow).Take(TableSniffer.SampleRows)];
        var sheet = new Sheet(table, firstRows, header.Names, header.Stated.Layout, header.Stated.Roles)
        {
            Delimiter = delimiter,
            HeaderRow = header.Row,
            HeaderCells = header.Row is { } row ? table[row].ToArray() : [],
            Problems = split.Problems,
        };
        HeaderWarnings.Warn(context, table, header);
        var fewestCells = header.Stated.IsComplete ? CellCountCheck.Expected(sheet).Fewest : header.Names.Count;
        return sheet with { Rows = new DataRows(context.Text, table, header).Find(fewestCells) };
    }
}
