using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Pipeline;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Chooses the sheet of a workbook.</summary>
internal static class SheetChoice
{
    // A sheet that another outnumbers by this factor may be a log or a legend, however much it looks like a tree.
    private const int FarMoreRows = 10;

    /// <summary>The sheet that the user has named, or else the one that holds a tree.</summary>
    public static DecodedText OfTaxonomy(Stream stream, TaxonomyItem item)
    {
        if (item.Sheet is { } wanted)
        {
            var names = Workbook.Sheets(stream).Select(sheet => sheet.Name);
            var named = Named(stream, wanted) ?? throw Ask(item.File, $"has no sheet {Quote.Of(wanted)} with anything in it", names);
            return ConvertAlone(item, named);
        }

        var sheets = Filled(stream);
        if (sheets is [var only])
        {
            return ConvertAlone(item, only);
        }

        var best = sheets.Select(sheet => Try(item, sheet)).GroupBy(trial => trial.Likeness).MaxBy(same => same.Key)!;
        if (best.Key == TreeLikeness.None || best.Count() > 1)
        {
            var problem = best.Key == TreeLikeness.None ? "has no sheet that is plainly a tree" : "has several sheets with a tree";
            throw Ask(item.File, problem, best.Select(trial => trial.Sheet.Name));
        }

        return CompareWithLargest(item, best.Single(), sheets.MaxBy(sheet => sheet.RowCount)!);
    }

    /// <summary>
    /// Chooses the sheet of a map. <c>--sheet</c> may refer to the taxonomy's workbook, so an unknown name is no error here.
    /// </summary>
    public static DecodedText OfMap(Stream stream, string file, string? wanted)
    {
        if (wanted is not null && Named(stream, wanted) is { } named)
        {
            return named.ToCsv();
        }

        var sheets = Filled(stream);
        return sheets is [var only] ? only.ToCsv() : throw Ask(file, "has several sheets", sheets.Select(sheet => sheet.Name));
    }

    private static WorksheetData? Named(Stream stream, string wanted) =>
        Workbook
            .Sheets(stream)
            .Where(sheet => sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase))
            .Select(sheet => sheet.Read())
            .FirstOrDefault();

    /// <summary>The sheets that are not hidden and not empty.</summary>
    private static List<WorksheetData> Filled(Stream stream)
    {
        List<WorksheetData> filled = [];
        long size = 0;
        foreach (var sheet in Workbook.Sheets(stream).Where(sheet => !sheet.IsHidden).Select(sheet => sheet.Read()).OfType<WorksheetData>())
        {
            filled.Add(sheet);
            size += sheet.Size;
            if (size > WorksheetReader.MaxSize)
            {
                throw UnreadableException.TooLarge("expands to");
            }
        }

        return filled.Count > 0 ? filled : throw new UnreadableException(Fault.NotRecognised, "The workbook is empty.");
    }

    private static DecodedText ConvertAlone(TaxonomyItem item, WorksheetData sheet) =>
        sheet.HasGroups ? Try(item, sheet).Text : sheet.ToCsv();

    /// <summary>
    /// Tries a sheet. Row groups give the tree only if the cells give none, or only guessed levels, which most tables fit.
    /// </summary>
    private static Trial Try(TaxonomyItem item, WorksheetData sheet)
    {
        var plain = Read(sheet.ToCsv());
        var areGuessedLevels = plain.Result.Description?.Sheet is { Guess: not null, Layout: TaxonomyLayout.Levels };
        if (plain.Likeness == TreeLikeness.Tree && !areGuessedLevels)
        {
            return plain;
        }

        return sheet.ToOutlines().Select(Read).FirstOrDefault(IsOutline) ?? plain;

        Trial Read(DecodedText text) => new(sheet, text, TaxonomyReader.Read(new ReadRequest(item.File, text, item.Options)));

        static bool IsOutline(Trial trial) =>
            trial.Likeness == TreeLikeness.Tree && trial.Result.Description!.Roles.Depth is not null;
    }

    /// <summary>A far smaller sheet is taken only if its headers state a tree without errors, and then with a warning.</summary>
    private static DecodedText CompareWithLargest(TaxonomyItem item, Trial best, WorksheetData largest)
    {
        if (largest.RowCount < FarMoreRows * best.Sheet.RowCount)
        {
            return best.Text;
        }

        var comparison = $"{Quote.Of(best.Sheet.Name)} looks most like a tree, but {Quote.Of(largest.Name)} has far more rows";
        if (best.Likeness != TreeLikeness.Tree || !best.IsStated || best.Result.Context.Diagnostics.HasErrors)
        {
            throw Ask(item.File, $"has several sheets: {comparison}", [best.Sheet.Name, largest.Name]);
        }

        var message = $"{comparison}. To pin this sheet, set: --sheet {ShellWord.Of(best.Sheet.Name)}";
        var warning = new PendingDiagnostic(Fault.Guessed, default, message);
        var conversion = best.Text.Conversion!;
        return best.Text with { Conversion = conversion with { Faults = [warning, .. conversion.Faults] } };
    }

    private static ToolException Ask(string file, string problem, IEnumerable<string> names) =>
        new(ExitCode.WrongCall, $"{file} {problem}. Choose one with --sheet: {Quote.List(names)}.");

    private enum TreeLikeness
    {
        None,
        StatedList,
        Tree,
    }

    private sealed record Trial(WorksheetData Sheet, DecodedText Text, ReadResult Result)
    {
        public bool IsStated => Result.Description?.Sheet is { Guess: null, HeaderRow: not null };

        /// <summary>How much the sheet looks like a tree. A tree with faults still counts, so that its faults are reported.</summary>
        public TreeLikeness Likeness =>
            Result.Tree switch
            {
                { IsFlat: false } => TreeLikeness.Tree,
                not null when IsStated => TreeLikeness.StatedList,
                _ => TreeLikeness.None,
            };
    }
}
