using TaxonomyGen.Core.Paths;
using TaxonomyGen.Reading.Layouts.Codes;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>A sheet together with the reader for its layout, ready to run.</summary>
/// <param name="Sheet">The sheet, with the roles that its columns have in the end.</param>
/// <param name="Reader">Makes an entry of each row.</param>
internal sealed record LayoutReading(Sheet Sheet, Func<EntryList> Reader)
{
    /// <summary>How the cells spell paths, if they hold any.</summary>
    public PathSyntax? Syntax { get; init; }

    /// <summary>The width of each level of the codes, if they have fixed widths.</summary>
    public IReadOnlyList<int> CodeWidths { get; init; } = [];

    /// <summary>Sets up the reader for a sheet whose roles are complete.</summary>
    public static LayoutReading For(ReadContext context, Sheet written)
    {
        var sheet = new KeyRestorer(context, written).Restore();
        return sheet.Layout switch
        {
            TaxonomyLayout.Path => PathReader.SetUp(context, sheet),
            TaxonomyLayout.Outline when sheet.Roles.Depth is { } depths => new(sheet, () => DepthReader.Read(context, sheet, depths)),
            TaxonomyLayout.Levels or TaxonomyLayout.Outline => LevelsSetup.Run(context, sheet),
            TaxonomyLayout.Codes => CodesReader.SetUp(context, sheet),
            _ => new ReferenceTarget(context, sheet, new ReferenceSearch(context, sheet)).SetUpReader(),
        };
    }

    public EntryList Read(ReadContext context)
    {
        var entries = Reader();
        if (context.Options.IdScope == TaxonomyIdScope.Parent)
        {
            ScopedKeys.Widen(context, entries);
        }

        return entries;
    }
}
