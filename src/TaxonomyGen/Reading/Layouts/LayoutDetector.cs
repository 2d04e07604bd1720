namespace TaxonomyGen.Layouts;

/// <summary>Decides how a text states its tree, and hands it to the reader for that layout.</summary>
internal static class LayoutDetector
{
    public static Sheet FindSheet(ReadContext context)
    {
        if (context.Options.LayoutReader is { } reader)
        {
            return EntrySheet.Read(context, reader);
        }

        if (context.Text.Trim(new Cell(0, context.Text.Source.Length)).IsEmpty)
        {
            throw new RefusedException(
                Fault.NotRecognised,
                default,
                "The file is empty. Give it a header, such as 'id,path', and a row for each node."
            );
        }

        var layout = context.Options.Layout;
        if (layout == TaxonomyLayout.Json || (layout != TaxonomyLayout.List && JsonLayout.Recognises(context)))
        {
            return JsonLayout.Read(context);
        }

        if (layout == TaxonomyLayout.List)
        {
            return ListLayout.Read(context);
        }

        var table = new TableSniffer(context);
        return table.ByHeaderWords()
            ?? (
                IndentedLayout.Recognises(context, table) ? IndentedLayout.Read(context)
                : ListLayout.Recognises(context, table) ? ListLayout.Read(context)
                : table.ByContent()
            );
    }

    public static EntryList ReadEntries(ReadContext context, Sheet sheet)
    {
        var entries = new EntryList(context, sheet.Rows.Length + 16) { Syntax = sheet.Syntax };
        KeyRespelling.Undo(context, sheet);
        ExportedKeys.Restore(context.Text, sheet);
        Action<ReadContext, Sheet, EntryList> read = sheet.Roles.Layout switch
        {
            TaxonomyLayout.Path => PathLayout.Read,
            TaxonomyLayout.Levels or TaxonomyLayout.Outline => LevelsLayout.Read,
            TaxonomyLayout.Codes => CodesLayout.Read,
            _ => AdjacencyLayout.Read,
        };
        read(context, sheet, entries);
        return entries;
    }
}
