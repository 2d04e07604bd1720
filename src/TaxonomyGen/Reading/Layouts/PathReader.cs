using TaxonomyGen.Core.Paths;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>A column of whole paths: <c>Kitchen &gt; Pans</c>.</summary>
internal static class PathReader
{
    /// <summary>Finds the separator, and what a name column beside the paths is for.</summary>
    public static LayoutReading SetUp(ReadContext context, Sheet sheet)
    {
        var roles = sheet.Roles;
        var voted = new SeparatorVote(context, sheet.FilledCells(roles.Path)).Detect();
        var syntax = voted ?? PathSyntax.Default;
        var isUnpinnedText = sheet.SourceLayout == TaxonomyLayout.List && context.Options.Layout is null;
        if (voted is null && isUnpinnedText && StartWithCodes(context.Text, sheet))
        {
            sheet = sheet with { Guess = "a flat list, although many of its lines start with a code" };
        }

        if (roles.Name is null || MostPathsEndWith(context.Text, sheet, syntax, roles.Name))
        {
            return Reading(sheet, hasNamesApart: false);
        }

        var stopsAtParent = sheet.Rows.Any(row => sheet.Table[row, roles.Path].IsEmpty && !sheet.Table[row, roles.Name].IsEmpty);
        if (stopsAtParent && context.Options.PathColumn is null)
        {
            var asParents = roles with { Parent = roles.Path, Path = null };
            var linked = sheet with { Layout = TaxonomyLayout.Adjacency, Roles = asParents, Syntax = syntax };
            return new ReferenceTarget(context, linked, new ReferenceSearch(context, linked)).SetUpReader();
        }

        // If the path's steps are keys, this column has the names. Otherwise it only holds values, despite its header.
        var areStepsKeys = context.Options.NameColumn is not null || MostPathsEndWith(context.Text, sheet, syntax, roles.Id);
        return Reading(areStepsKeys ? sheet : sheet with { Roles = roles with { Name = null } }, hasNamesApart: areStepsKeys);

        LayoutReading Reading(Sheet settled, bool hasNamesApart) =>
            new(settled, () => Read(context, settled, syntax, hasNamesApart)) { Syntax = syntax };
    }

    /// <summary>Whether many lines start with a code, as in <c>A.1 Bends</c>. Such a tree is not read, so the user is warned.</summary>
    private static bool StartWithCodes(TextStore text, Sheet list)
    {
        var words = list.FilledCells(list.Roles.Path).Select(line => text.String(line).Split(' ')[0].TrimEnd('.'));
        var withCodes = words.Count(word => word.Contains('.') && CellKinds.IsCode(word));
        return withCodes > 1 && !Fraction.IsNearlyAll(list.Rows.Length - withCodes, list.Rows.Length);
    }

    private static bool MostPathsEndWith(TextStore text, Sheet sheet, PathSyntax syntax, int? column)
    {
        var splitter = new PathSplitter(text, syntax);
        var count = sheet.Rows.Count(row =>
            splitter.Split(sheet.Table[row, sheet.Roles.Path]) is [.., var last] && text.Same(last, sheet.KeyAt(row, column))
        );
        return Fraction.IsMost(count, sheet.Rows.Length);
    }

    /// <summary>With <paramref name="hasNamesApart"/>, the steps are keys, and the name column has the names.</summary>
    private static EntryList Read(ReadContext context, Sheet sheet, PathSyntax syntax, bool hasNamesApart)
    {
        var entries = new EntryList(context.Text, sheet.Rows.Length, syntax);
        var placer = new PathPlacer(context, entries, sheet.Rows.Length, EntryKind.Missing);
        var splitter = new PathSplitter(context.Text, syntax);
        foreach (var row in sheet.Rows)
        {
            var path = sheet.Table[row, sheet.Roles.Path];
            placer.Place(new Entry(row, path) { Key = sheet.KeyAt(row, sheet.Roles.Id), Path = path }, splitter.Split(path));
        }

        if (sheet.Roles.Name is { } column)
        {
            ReadNames(context, sheet.Table, column, hasNamesApart, entries);
        }

        return entries;
    }

    private static void ReadNames(ReadContext context, Table table, int column, bool hasNamesApart, EntryList entries)
    {
        foreach (var index in entries.All)
        {
            ref var entry = ref entries[index];
            var name = table[entry.Row, column];
            if (!entry.IsStated || name.IsEmpty)
            {
                continue;
            }

            if (hasNamesApart)
            {
                entry.Name = name;
            }
            else
            {
                NameAgreement.Check(context, name, entry.Name, "path");
            }
        }
    }
}
