using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection;

/// <summary>Spells a whole reading as options.</summary>
internal static class ReadingPins
{
    public static Pins Of(ReadContext context, Sheet sheet, TreeForm form)
    {
        var given = context.Options;
        var pins = new Pins()
            .With(nameof(given.Encoding), given.Encoding)
            .With(nameof(given.MultipleParents), given.MultipleParents ? "true" : null)
            .With(nameof(given.SkipEmptyLevels), given.SkipEmptyLevels ? "true" : null)
            .With(nameof(given.IdScope), given.IdScope)
            .With(nameof(given.DecimalMark), given.DecimalMark)
            .With(nameof(given.Unescape), given.Unescape)
            .With(nameof(given.Layout), LayoutOf(sheet, form))
            .With(nameof(given.PathSeparator), SeparatorOf(context, form))
            .With(nameof(given.CodeWidths), form is CodesForm codes ? string.Join(",", codes.Scheme.Widths) : null);
        if (sheet.IsFromCode || sheet.Origin is TaxonomyLayout.List or TaxonomyLayout.Outline)
        {
            return pins.With(nameof(given.Header), given.Header == true ? "true" : null);
        }

        if (sheet.Origin == TaxonomyLayout.Json)
        {
            var roles = sheet.HasNamesOfLevels && given.NameColumn is null ? sheet.Roles with { Name = null } : sheet.Roles;
            return sheet.HasOwnColumns
                ? pins.With(sheet.Headers, roles).With(nameof(given.ChildrenColumn), given.ChildrenColumn)
                : pins;
        }

        // A column without a header gets its name only after the options have been applied.
        string[] written = [.. sheet.Headers.Select((header, column) => LacksHeader(sheet, column) ? "" : header)];
        return pins.With(written, sheet.Roles).WithTable(sheet.HeaderRow, sheet.Delimiter);
    }

    /// <summary>These pins, and those for a table that has no header or no commas.</summary>
    public static Pins WithTable(this Pins pins, int? headerRow, char delimiter)
    {
        var isUsual = delimiter is ',' or CsvReader.NoDelimiter;
        return pins.With(nameof(TaxonomyOptions.Header), headerRow is null ? "false" : null)
            .With(nameof(TaxonomyOptions.Delimiter), isUsual ? null : Pins.WordFor(delimiter.ToString()));
    }

    private static bool LacksHeader(Sheet sheet, int column) => sheet.HeaderRow is not null && sheet.HeaderCell(column).IsEmpty;

    /// <summary>The layout, unless the options for the columns imply it.</summary>
    private static TaxonomyLayout? LayoutOf(Sheet sheet, TreeForm form) =>
        form switch
        {
            CodesForm => TaxonomyLayout.Codes,
            LevelsForm when sheet.Layout == TaxonomyLayout.Outline => TaxonomyLayout.Outline,
            _ => sheet.Origin,
        };

    private static string? SeparatorOf(ReadContext context, TreeForm form)
    {
        var syntax = form switch
        {
            PathForm paths => paths.Syntax,
            ParentPathForm parents => parents.Syntax,
            _ => null,
        };
        var separator = syntax is { NeedsSpaces: true } ? syntax.Spelling : syntax?.Token;
        return context.Options.PathSeparator ?? (separator is null ? null : Pins.WordFor(separator));
    }
}
