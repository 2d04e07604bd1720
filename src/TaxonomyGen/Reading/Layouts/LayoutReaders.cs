using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Detection;
using TaxonomyGen.Reading.Layouts.Codes;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>Hands a file to the reader of its form.</summary>
internal static class LayoutReaders
{
    public static EntryList Read(ReadContext context, FileDescription file)
    {
        var entries = ReadForm(context, file);
        if (file.HasScopedKeys)
        {
            ScopedKeys.Widen(context, entries);
        }

        return entries;
    }

    private static EntryList ReadForm(ReadContext context, FileDescription file) =>
        file.Form switch
        {
            DepthForm form => DepthReader.Read(context, file.Sheet, form),
            PathForm form => PathReader.Read(context, file.Sheet, form),
            ParentPathForm form => ParentPathReader.Read(context, file.Sheet, form),
            ReferenceForm form => AdjacencyReader.Read(context, file.Sheet, form),
            LevelsForm form => new LevelsReader(context, file.Sheet, form).Read(),
            CodesForm form => CodesReader.Read(context, file.Sheet, form),
            _ => throw new ArgumentException($"{file.Form.GetType().Name} has no reader.", nameof(file)),
        };
}
