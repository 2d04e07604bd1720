using TaxonomyGen.CodeModel;
using TaxonomyGen.Core;
using TaxonomyGen.Reading.Detection.Dialect;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Json;
using TaxonomyGen.Reading.Sources;
using TaxonomyGen.Tool.Input;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Opens a file that is named on the command line, and converts it if it is in a format that only the tool reads.</summary>
internal static class SourceFile
{
    private const int SignatureBytes = 4;

    public static DecodedText Read(TaxonomyItem item)
    {
        using var stream = Open(item.File);
        if (!item.IsFromCommandLine)
        {
            return TextDecoder.Decode(stream, item.Options.Encoding, item.File);
        }

        if (IsWorkbook(stream))
        {
            return UnreadableException.Catch(Workbook.Format, () => SheetChoice.OfTaxonomy(stream, item));
        }

        var text = TextDecoder.Decode(stream, item.Options.Encoding, item.File);
        return FormatOf(item, text) switch
        {
            OtherFormat.Yaml => UnreadableException.Catch("YAML", () => YamlSource.Convert(text.Text, text.Problem)),
            OtherFormat.Turtle => UnreadableException.Catch("Turtle", () =>
                SkosSource.FromTurtle(text.Text, text.Problem, item.Options)
            ),
            OtherFormat.Xml => UnreadableException.Catch("RDF/XML", () => SkosSource.FromXml(stream, item.Options)),
            _ => text,
        };
    }

    public static DecodedText ReadMap(string file, string? sheet)
    {
        using var stream = Open(file);
        return IsWorkbook(stream)
            ? UnreadableException.Catch(Workbook.Format, () => SheetChoice.OfMap(stream, file, sheet))
            : TextDecoder.Decode(stream, encodingName: null, file);
    }

    /// <summary>A stream that can be read twice, even while a spreadsheet has the file open.</summary>
    private static Stream Open(string file)
    {
        var stream =
            file == Document.StandardInputName
                ? Console.OpenStandardInput()
                : new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        if (stream.CanSeek)
        {
            return stream;
        }

        using (stream)
        {
            var copy = new MemoryStream();
            var buffer = new byte[1 << 16];
            while (copy.Length <= Limits.Bytes && stream.Read(buffer) is > 0 and var count)
            {
                copy.Write(buffer, 0, count);
            }

            copy.Position = 0;
            return copy;
        }
    }

    private static bool IsWorkbook(Stream stream)
    {
        var head = new byte[SignatureBytes];
        stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return FileSignatures.MayBeWorkbook(head) && stream.Length <= Limits.Bytes;
    }

    /// <summary>Detects SKOS and YAML. If the user has set the layout <c>list</c> or <c>outline</c>, the file is plain text.</summary>
    private static OtherFormat? FormatOf(TaxonomyItem item, DecodedText text)
    {
        var isBroken = text.Problem is { Fault: not Fault.NotUnicode } || MergeMarkers.Find(text.Text).Count > 0;
        if (isBroken || item.Options.Layout is TaxonomyLayout.List or TaxonomyLayout.Outline)
        {
            return null;
        }

        var context = ReadContext.Start(item.File, text.ToStore(), item.Options, item.Formatter, CancellationToken.None);
        if (OtherFormats.IsNamedYaml(context))
        {
            return OtherFormats.Recognise(context);
        }

        var format = JsonDocumentReader.Recognises(context) ? null : OtherFormats.Recognise(context);
        return format == OtherFormat.Yaml && item.Options.Layout is not (null or TaxonomyLayout.Json) ? null : format;
    }
}
