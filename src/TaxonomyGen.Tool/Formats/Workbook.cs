using System.IO.Compression;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using TaxonomyGen.Core;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Tool.Formats;

/// <summary>A sheet's name, whether a user can see it, and a way to make a CSV of it, or null if it is empty.</summary>
internal sealed record Worksheet(string Name, bool IsHidden, Func<DecodedText?> Convert);

/// <summary>Opens .xlsx and .xls files.</summary>
internal static class Workbook
{
    public const string Format = "a workbook";

    /// <summary>The sheets in turn. Each can be converted only until the next one is taken.</summary>
    public static IEnumerable<Worksheet> Sheets(Stream stream)
    {
        CheckUnpackedSize(stream);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = OpenReader(stream);
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            yield return new Worksheet(reader.Name, reader.VisibleState is not (null or "visible"), () =>
                new SheetConverter(reader).Convert()
            );
        }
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

    /// <summary>An entry is never unpacked past the size that the archive gives for it. Pictures are not unpacked at all.</summary>
    private static void CheckUnpackedSize(Stream stream)
    {
        stream.Position = 0;
        if (stream.ReadByte() != 'P')
        {
            return;
        }

        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        if (!archive.Entries.Any(entry => entry.FullName.Contains("workbook.", StringComparison.OrdinalIgnoreCase)))
        {
            throw UnreadableException.Damaged(
                Format,
                "it is a zip archive, but no .xlsx file. Unpack it, or save it as .xlsx or CSV."
            );
        }

        var parts = archive.Entries.Where(entry => !IsPicture(entry));
        if (parts.Sum(entry => (decimal)entry.Length) > Limits.Bytes)
        {
            throw UnreadableException.TooLarge("unpacks to");
        }
    }

    private static bool IsPicture(ZipArchiveEntry entry) => CellKinds.IsFile(entry.Name) && entry.Length <= Limits.Bytes;
}
