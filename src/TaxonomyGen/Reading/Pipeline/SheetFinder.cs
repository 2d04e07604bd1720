using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Detection.Dialect;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Json;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Pipeline;

/// <summary>Finds what kind of text a file is, and splits it into rows and columns.</summary>
internal static class SheetFinder
{
    public static Sheet Find(ReadContext context)
    {
        if (context.Text.Trim(new Cell(0, context.Text.Source.Length)).IsEmpty)
        {
            const string Message = "The file is empty. Give it a header, such as 'id,path', and a row for each node.";
            throw new ReadFailedException(Fault.NotRecognised, default, Message);
        }

        if (context.Options.Layout == TaxonomyLayout.List)
        {
            return PathList.Read(context);
        }

        if (context.Options.Layout == TaxonomyLayout.Json || JsonDocumentReader.Recognises(context))
        {
            return JsonDocumentReader.Read(context);
        }

        OtherFormats.ThrowIfRecognised(context);
        var table = new TableSniffer(context);
        if (table.ByHeaderWords() is { } sheet)
        {
            return sheet;
        }

        if (IndentedText.Recognises(context, table))
        {
            return IndentedText.Read(context);
        }

        return PathList.Recognises(context, table) ? PathList.Read(context) : table.ByContent();
    }
}
