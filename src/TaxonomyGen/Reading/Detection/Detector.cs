using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Detection.Dialect;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Json;
using TaxonomyGen.Reading.Layouts.Codes;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection;

/// <summary>The one stage that decides what a file means.</summary>
internal static class Detector
{
    /// <summary>Splits a text into rows and columns, and finds the layout that its options and headers suggest.</summary>
    public static Sheet FindSheet(ReadContext context)
    {
        if (context.Text.Trim(new Cell(0, context.Text.Source.Length)).IsEmpty)
        {
            const string Message = "The file is empty. Give it a header, such as 'id,path', and a row for each node.";
            throw new RefusedException(Fault.NotRecognised, default, Message);
        }

        if (context.Options.Layout == TaxonomyLayout.List)
        {
            return PathList.Read(context);
        }

        if (context.Options.Layout == TaxonomyLayout.Json || JsonShapes.Recognises(context))
        {
            return JsonShapes.Read(context);
        }

        OtherFormats.Refuse(context);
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

    /// <summary>Settles what only the cells can tell.</summary>
    public static FileDescription Describe(ReadContext context, Sheet found, IReadOnlyList<KnownColumn> locked)
    {
        if (found.Guess is { } guess)
        {
            context = context.With(guess.Pins);
        }

        HtmlEntities.Decode(context, found);
        KeyRespelling.Undo(context, found);
        var (sheet, form) = FindForm(context, ExportedKeys.Restore(context.Text, found));
        var pins = ReadingPins.Of(context, sheet, form);
        if (found.Guess is { Meaning: var meaning })
        {
            context.Report(Fault.Guessed, sheet.FirstCell, () =>
                $"The file is read as {meaning}, going by its content. To pin that, set: {context.Spell(pins)}"
            );
        }

        return new FileDescription(sheet, form, new ColumnTyper(context, sheet, locked).Find(), pins)
        {
            HasScopedKeys = context.Options.IdScope == TaxonomyIdScope.Parent,
        };
    }

    private static (Sheet Sheet, TreeForm Form) FindForm(ReadContext context, Sheet sheet) =>
        sheet.Layout switch
        {
            TaxonomyLayout.Path => PathFormFinder.Find(context, sheet),
            TaxonomyLayout.Outline when sheet.Roles.Depth is { } depths => (
                sheet,
                new DepthForm(depths, IsIndented: depths == sheet.Roles.Name)
            ),
            TaxonomyLayout.Levels or TaxonomyLayout.Outline => new LevelsFormFinder(context, sheet).Find(),
            TaxonomyLayout.Codes when (sheet.Roles.Path ?? sheet.Roles.Id) is { } codes => (
                sheet,
                new CodesForm(codes, sheet.Guess?.Scheme ?? CodeScheme.Find(context, sheet.FilledCells(codes)))
            ),
            _ => new ReferenceFormFinder(context, sheet).Find(),
        };
}
