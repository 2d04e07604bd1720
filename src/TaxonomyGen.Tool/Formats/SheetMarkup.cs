using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace TaxonomyGen.Tool.Formats;

/// <summary>What the XML of an .xlsx sheet says and ExcelDataReader does not pass on. Rows and columns are counted from 1.</summary>
internal sealed class SheetMarkup
{
    private int _row;
    private int _column;

    /// <summary>The cells with a formula whose result was not saved. Programs other than spreadsheets write such files.</summary>
    public SortedSet<(int Row, int Column)> UncalculatedCells { get; } = [];

    /// <summary>The cells that hold an error, such as <c>#SPILL!</c>.</summary>
    public Dictionary<(int Row, int Column), string> Errors { get; } = [];

    /// <summary>The outline level of each grouped row.</summary>
    public Dictionary<int, int> GroupLevels { get; } = [];

    /// <summary>Whether the sheet says that a group's summary row is below the group, which is Excel's default.</summary>
    public bool HasSummariesBelow { get; private set; } = true;

    /// <summary>Reads the markup of a sheet. A binary workbook has none.</summary>
    public static SheetMarkup Read(ZipArchive? archive, string sheetName)
    {
        var markup = new SheetMarkup();
        if (archive is null || FindPart(archive, sheetName) is not { } part)
        {
            return markup;
        }

        using var stream = part.Open();
        using var xml = XmlReader.Create(stream);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                markup.ReadElement(xml);
            }
        }

        return markup;
    }

    /// <summary>The workbook gives each sheet the id of a relationship, and that gives the sheet's file in the archive.</summary>
    private static ZipArchiveEntry? FindPart(ZipArchive archive, string sheetName)
    {
        var sheet = ElementsOf("workbook.xml")
            .FirstOrDefault(element => element.Name.LocalName == "sheet" && Value(element, "name") == sheetName);
        var relationship = ElementsOf("workbook.xml.rels").FirstOrDefault(element => Value(element, "Id") == Value(sheet, "id"));
        var target = Value(relationship, "Target");
        return target is null || target.EndsWith(".bin", StringComparison.OrdinalIgnoreCase) ? null : Find(target);

        ZipArchiveEntry? Find(string path) =>
            archive.Entries.FirstOrDefault(entry =>
                ("/" + entry.FullName).Replace('\\', '/').EndsWith("/" + path.TrimStart('/'), StringComparison.OrdinalIgnoreCase)
            );

        IEnumerable<XElement> ElementsOf(string path)
        {
            using var stream = Find(path)?.Open();
            return stream is null ? [] : XDocument.Load(XmlReader.Create(stream)).Descendants();
        }

        static string? Value(XElement? element, string name) =>
            element?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;
    }

    private void ReadElement(XmlReader xml)
    {
        switch (xml.LocalName)
        {
            case "outlinePr":
                HasSummariesBelow = xml["summaryBelow"] is not ("0" or "false");
                break;
            case "row" when xml.Depth == 2:
                _row = int.TryParse(xml["r"], out var number) ? number : _row + 1;
                _column = 0;
                if (byte.TryParse(xml["outlineLevel"], out var level) && level > 0)
                {
                    GroupLevels[_row] = level;
                }

                break;
            case "c" when xml.Depth == 3:
                var letters = xml["r"]?.TakeWhile(char.IsAsciiLetterUpper);
                _column = letters?.Aggregate(0, (column, letter) => (26 * column) + letter - 'A' + 1) ?? _column + 1;
                ReadCell(xml);
                break;
        }
    }

    private void ReadCell(XmlReader xml)
    {
        var type = xml["t"];
        var hasFormula = false;
        string? result = null;
        while (!(xml.Depth == 3 && (xml.IsEmptyElement || xml.NodeType == XmlNodeType.EndElement)) && xml.Read())
        {
            hasFormula |= xml.LocalName == "f";
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "v" or "is" })
            {
                result = xml.ReadString();
            }
        }

        // Only a formula that gives text can have an empty result.
        if (hasFormula && (result is null || (result == "" && type is not ("str" or "inlineStr"))))
        {
            UncalculatedCells.Add((_row, _column));
        }
        else if (type == "e" && !string.IsNullOrEmpty(result))
        {
            Errors[(_row, _column)] = result;
        }
    }
}
