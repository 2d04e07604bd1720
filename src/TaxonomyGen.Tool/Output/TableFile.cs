using TaxonomyGen.Tool.Formats;

namespace TaxonomyGen.Tool.Output;

/// <summary>Writes a CSV of text, or a workbook if the file's name asks for one.</summary>
internal static class TableFile
{
    /// <summary>What tells Excel that a CSV is UTF-8.</summary>
    public const string ByteOrderMark = "\uFEFF";

    /// <summary>How a sheet names a taxonomy: by its path from the sheet's folder, which holds wherever the command is run.</summary>
    public static string PathFrom(string sheet, string file) =>
        Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(sheet))!, file).Replace(Path.DirectorySeparatorChar, '/');

    public static void Write(string file, string csv, bool isForPeople = false)
    {
        if (WorkbookWriter.IsWanted(file))
        {
            AtomicFile.Write(file, WorkbookWriter.Write(csv, numberColumns: []));
        }
        else
        {
            AtomicFile.Write(file, isForPeople && !Ascii.IsValid(csv) ? ByteOrderMark + csv : csv);
        }
    }
}
