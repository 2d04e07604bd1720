using TaxonomyGen.CodeModel;
using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Pipeline;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Chooses the sheet of a workbook.</summary>
internal static class SheetChoice
{
    /// <summary>The sheet that the user has named, or else the one that holds a tree.</summary>
    public static DecodedText OfTaxonomy(Stream stream, TaxonomyItem item)
    {
        if (item.Sheet is { } wanted)
        {
            return Named(stream, wanted)
                ?? throw Ask(item.File, $"has no sheet {Quote.Of(wanted)} with anything in it", Names(stream));
        }

        var sheets = Filled(stream);
        if (sheets is [var only])
        {
            return only.Text;
        }

        var best = sheets.GroupBy(sheet => Likeness(item, sheet.Text)).MaxBy(same => same.Key)!;
        if (best.Key == TreeLikeness.None || best.Count() > 1)
        {
            var problem =
                best.Key == TreeLikeness.None ? "has no sheet that is plainly a tree" : "has several sheets with a tree";
            throw Ask(item.File, problem, best.Select(sheet => sheet.Name));
        }

        return best.Single().Text;
    }

    /// <summary><c>--sheet</c> may be meant for the taxonomy, so a map need not have it.</summary>
    public static DecodedText OfMap(Stream stream, string file, string? wanted)
    {
        if (wanted is not null && Named(stream, wanted) is { } named)
        {
            return named;
        }

        var sheets = Filled(stream);
        return sheets is [var only] ? only.Text : throw Ask(file, "has several sheets", sheets.Select(sheet => sheet.Name));
    }

    private static DecodedText? Named(Stream stream, string wanted) =>
        Workbook
            .Sheets(stream)
            .Where(sheet => sheet.Name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase))
            .Select(sheet => sheet.Convert())
            .FirstOrDefault();

    private static List<string> Names(Stream stream) => [.. Workbook.Sheets(stream).Select(sheet => sheet.Name)];

    /// <summary>The sheets that a user can see, and that have something in them.</summary>
    private static List<(string Name, DecodedText Text)> Filled(Stream stream)
    {
        List<(string Name, DecodedText Text)> filled = [];
        long size = 0;
        foreach (var sheet in Workbook.Sheets(stream).Where(sheet => !sheet.IsHidden))
        {
            if (sheet.Convert() is { } text)
            {
                filled.Add((sheet.Name, text));
                size += text.Text.Length;
            }

            if (size > Limits.Bytes)
            {
                throw UnreadableException.TooLarge("expands to");
            }
        }

        return filled.Count > 0 ? filled : throw new UnreadableException(Fault.NotRecognised, "The workbook is empty.");
    }

    /// <summary>A sheet of notes is a flat list at most. One with faults is still the tree, and its faults are to be shown.</summary>
    private static TreeLikeness Likeness(TaxonomyItem item, DecodedText text)
    {
        var read = TaxonomyReader.Read(new ReadRequest(item.File, text, item.Options));
        if (read.Tree is not { } tree)
        {
            return TreeLikeness.None;
        }

        if (tree.Nodes.Any(node => !tree.IsRoot(node)))
        {
            return TreeLikeness.Tree;
        }

        return read.Description!.Sheet is { Guess: null, HeaderRow: not null } ? TreeLikeness.StatedList : TreeLikeness.None;
    }

    private static ToolException Ask(string file, string problem, IEnumerable<string> names) =>
        new(ExitCode.WrongCall, $"{file} {problem}. Choose one with --sheet: {Quote.List(names)}.");

    private enum TreeLikeness
    {
        None,
        StatedList,
        Tree,
    }
}
