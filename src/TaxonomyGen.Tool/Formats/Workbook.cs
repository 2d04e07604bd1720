using System.IO.Compression;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using TaxonomyGen.Core;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Tool.Formats;

/// <summary>A sheet's name, whether it is hidden, and a function that reads it, or returns null if it is empty.</summary>
internal sealed record Worksheet(string Name, bool IsHidden, Func<WorksheetData?> Read);

/// <summary>Opens .xlsx and .xls files.</summary>
internal static class Workbook
{
    public const string Format = "a workbook";

    // A sheet's XML is many times as long as its cells, but it is never held in memory. The other parts are.
    private const long MaxSheetBytes = 16L * Limits.Bytes;

    /// <summary>The sheets in turn. Each can be read only until the next one is taken.</summary>
    public static IEnumerable<Worksheet> Sheets(Stream stream)
    {
        using var archive = OpenArchive(stream);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = OpenReader(stream);
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            var isHidden = reader.VisibleState is not (null or "visible");
            yield return new Worksheet(reader.Name, isHidden, ReadCurrent);
        }

        WorksheetData? ReadCurrent() => new WorksheetReader(reader, SheetMarkup.Read(archive, reader.Name)).Read();
    }

    private static IExcelDataReader OpenReader(Stream stream)
    {
        try
        {
            stream.Position = 0;
            return ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { LeaveOpen = true });
        }
        catch (InvalidPasswordException)
        {
            throw UnreadableException.Damaged(Format, "it has a password. Save a copy without one.");
        }
    }

    /// <summary>Returns null for an .xls file. The sizes are checked first, and no entry is unpacked past its stated size.</summary>
    private static ZipArchive? OpenArchive(Stream stream)
    {
        stream.Position = 0;
        if (stream.ReadByte() != 'P')
        {
            return null;
        }

        var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (!archive.Entries.Any(entry => entry.FullName.Contains("workbook.", StringComparison.OrdinalIgnoreCase)))
        {
            throw UnreadableException.Damaged(Format, "it is a zip archive, but no .xlsx file. Unpack it, or save it as .xlsx or CSV.");
        }

        var sizes = archive.Entries.Where(entry => !IsPicture(entry)).ToLookup(IsSheet, entry => (decimal)entry.Length);
        if (sizes[true].Sum() > MaxSheetBytes)
        {
            throw UnreadableException.TooLarge("has sheets that unpack to", MaxSheetBytes);
        }

        return sizes[false].Sum() <= Limits.Bytes ? archive : throw UnreadableException.TooLarge("unpacks to");
    }

    private static bool IsSheet(ZipArchiveEntry entry) =>
        entry.FullName.Contains("worksheets/sheet", StringComparison.OrdinalIgnoreCase);

    private static bool IsPicture(ZipArchiveEntry entry) => CellKinds.IsFile(entry.Name) && entry.Length <= Limits.Bytes;
}
