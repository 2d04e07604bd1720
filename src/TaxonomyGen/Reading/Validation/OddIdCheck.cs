using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Points out the few rows whose id is missing, or is no number among numbers. Such a node silently gets a hashed id.</summary>
internal static class OddIdCheck
{
    // An id is only odd if there are no more than this of its kind, and several sound ones for each.
    private const int MaxOdd = 3;
    private const int SoundForEachOdd = 4;

    public static void Run(ReadContext context, Sheet sheet, SoundGraph graph)
    {
        if (sheet.UnusedIdColumn is { } unused)
        {
            CheckUnusedIds(context, sheet, graph, unused);
        }

        if (sheet.Roles.Id is not { } column || sheet.IsFromCode)
        {
            return;
        }

        var entries = graph.Entries;
        var rows = Array.FindAll(graph.Children.All, node => entries[node].IsStated);

        // Some files give ids to their leaves alone.
        var keyless = Array.FindAll(rows, node => entries[node].Key.IsEmpty);
        foreach (var node in keyless.Where(node => keyless.Length <= MaxOdd && IsAloneWithoutKey(node)))
        {
            context.Report(Fault.OddCell, sheet.Table[entries[node].Row, column], () =>
                $"{context.Quoted(entries[node].Name)} has no id, unlike the other rows, so its id is made from its path. Fill it in."
            );
        }

        var isText = context.Options.ColumnTypes.Keys.Any(name => HeaderText.Find(sheet.Headers, name) == column);
        var odd = Array.FindAll(rows, node => !entries[node].Key.IsEmpty && !StableHash.IsPlainNumber(context.Text[entries[node].Key], out _));
        var mayBeOdd = !isText && sheet.Layout != TaxonomyLayout.Codes && AreOdd(odd.Length, rows.Length - keyless.Length);
        foreach (var key in odd.Where(_ => mayBeOdd).Select(node => entries[node].Key).Where(key => !NumberText.IsRounded(context.Text[key])))
        {
            context.Report(Fault.OddCell, key, () =>
                $"The id {context.Quoted(key)} is no plain number, unlike the others, so it is hashed. Correct it, delete a row that is no category, "
                + $"or set: {context.Spell("ColumnTypes", $"{ColumnPins.NameOf(sheet.Headers, column)}:string")}"
            );
        }

        bool IsAloneWithoutKey(int node)
        {
            var alike = Array.FindAll(rows, other => graph.Children[other].IsEmpty == graph.Children[node].IsEmpty);
            return AreOdd(keyless.Length, rows.Length) && alike.Any(other => !entries[other].Key.IsEmpty);
        }
    }

    /// <summary>A column in which every row has its own number, but for one, holds ids with a duplicate.</summary>
    private static void CheckUnusedIds(ReadContext context, Sheet sheet, SoundGraph graph, int column)
    {
        var rows = graph.Children.All.Select(node => graph.Entries[node]).Where(entry => entry.IsStated).Select(entry => entry.Row);
        Cell[] ids = [.. rows.OrderBy(row => row).Select(row => sheet.Table[row, column]).Where(id => !id.IsEmpty)];
        var firsts = CellIndex.Of(context.Text, ids);
        if (firsts.Count == ids.Length - 1 && AreOdd(1, ids.Length))
        {
            var second = ids.Where((id, position) => firsts.Find(context.Text[id]) != position).Single();
            var first = ids[firsts.Find(context.Text[second])!.Value];
            context.Report(Fault.DuplicateId, second, () =>
                $"{context.Quoted(second)} is already on {context.Line(first)}, and column {Quote.Of(sheet.Headers[column])} looks like ids. "
                + $"Give one of the rows another. The nodes' ids are made from their paths unless {context.Spell("IdColumn")} names that column. "
                + $"If it holds values, set: {context.Spell("PathColumn", ColumnPins.NameOf(sheet.Headers, sheet.Roles.Path!.Value))}"
            );
        }
    }

    private static bool AreOdd(int odd, int all) => odd <= MaxOdd && SoundForEachOdd * odd <= all - odd;
}
