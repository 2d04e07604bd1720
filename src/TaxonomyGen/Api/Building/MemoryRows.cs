using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Dialect;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Api.Building;

/// <summary>Makes sheets of data in memory. Each row is located on its own line of an empty text, for diagnostics.</summary>
internal static class MemoryRows
{
    public static Sheet Read(ReadContext context, IEnumerable<IEnumerable<string?>> rows)
    {
        var table = ToTable(context, rows);
        if (table.Count == 0)
        {
            const string Message = "There are no rows. The first one is the header, such as 'id' and 'path'.";
            throw new ReadFailedException(Fault.NotRecognised, default, Message);
        }

        return SheetReader.Read(context, new SplitText(table, Problems: []), HeaderFinder.Find(context, table), delimiter: ',');
    }

    public static Sheet ReadPaths(ReadContext context, IEnumerable<string> paths)
    {
        var table = ToTable(context, paths.Select(path => new[] { path }));
        return Sheet.Of(table, ["path"], TaxonomyLayout.Path, new ColumnRoles { Path = 0 });
    }

    private static Table ToTable(ReadContext context, IEnumerable<IEnumerable<string?>> rows)
    {
        var table = new Table();
        var line = 0;
        foreach (var row in rows)
        {
            foreach (var cell in row)
            {
                table.Add(CellText.Store(context.Text, cell, new Cell(line, 0)));
            }

            table.EndRowUnlessBlank();
            line++;
        }

        return table;
    }
}
