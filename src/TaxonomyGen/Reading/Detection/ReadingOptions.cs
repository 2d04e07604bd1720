using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Detection;

/// <summary>Expresses a reading as the options that pin it.</summary>
internal static class ReadingOptions
{
    public static OptionSet Of(ReadContext context, LayoutReading reading)
    {
        var given = context.Options;
        var sheet = reading.Sheet;
        var separator = reading.Syntax is { NeedsSpaces: true } ? reading.Syntax.Spelling : reading.Syntax?.Token;
        var pins = new OptionSet()
            .With(nameof(given.Encoding), given.Encoding)
            .With(nameof(given.MultipleParents), given.MultipleParents ? "true" : null)
            .With(nameof(given.SkipEmptyLevels), given.SkipEmptyLevels ? "true" : null)
            .With(nameof(given.CodesInTreeOrder), given.CodesInTreeOrder == true ? "true" : null)
            .With(nameof(given.Where), given.Where)
            .With(nameof(given.IdScope), given.IdScope)
            .With(nameof(given.DecimalMark), given.DecimalMark)
            .With(nameof(given.Unescape), given.Unescape)
            .With(nameof(given.Layout), sheet.SourceLayout)
            .WithLayoutIfNeeded(sheet.Layout, sheet.Roles)
            .With(nameof(given.PathSeparator), given.PathSeparator ?? OptionSet.WordFor(separator ?? ""))
            .With(nameof(given.CodeWidths), string.Join(",", reading.CodeWidths));
        if (sheet.IsFromCode || sheet.SourceLayout is TaxonomyLayout.List or TaxonomyLayout.Outline)
        {
            return pins.With(nameof(given.Header), given.Header == true ? "true" : null);
        }

        if (sheet.SourceLayout == TaxonomyLayout.Json)
        {
            var roles = sheet.HasNamesOfLevels ? sheet.Roles with { Name = null } : sheet.Roles;
            var withColumns = pins.WithColumns(sheet.Headers, roles).With(nameof(given.ChildrenColumn), given.ChildrenColumn);
            return sheet.HasOwnColumns ? withColumns : pins;
        }

        var isUsualDelimiter = sheet.Delimiter is ',' or CsvReader.NoDelimiter;
        return pins.WithColumns(sheet.Headers, sheet.Roles)
            .With(nameof(given.Header), sheet.HeaderRow is null ? "false" : null)
            .With(nameof(given.Delimiter), isUsualDelimiter ? null : OptionSet.WordFor(sheet.Delimiter.ToString()));
    }

    /// <summary>Adds the <c>Layout</c> option, unless the column options already imply the layout.</summary>
    public static OptionSet WithLayoutIfNeeded(this OptionSet pins, TaxonomyLayout? layout, ColumnRoles roles)
    {
        var isNeeded = layout == TaxonomyLayout.Codes || (layout == TaxonomyLayout.Outline && roles.Depth is null);
        return isNeeded ? pins.With(nameof(TaxonomyOptions.Layout), layout) : pins;
    }
}
