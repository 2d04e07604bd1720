using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Layouts;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Validation;

/// <summary>Warns of the few rows whose id is missing, or is text among numbers. Such a node would silently get a hashed id.</summary>
internal sealed class OddIdCheck(ReadContext context, Sheet sheet, ValidatedGraph graph)
{
    // An id is reported only if there are at most this many like it, and several normal ids for each.
    private const int MaxOdd = 3;
    private const int SoundForEachOdd = 4;

    private readonly EntryList _entries = graph.Entries;

    public void Run()
    {
        var nodes = Array.FindAll(graph.Children.All, node => _entries[node].IsStated);
        if (sheet.Roles.Id is { } column && !sheet.IsFromCode)
        {
            var keyless = Array.FindAll(nodes, node => _entries[node].Key.IsEmpty);
            CheckMissing(nodes, keyless, column);
            CheckNumbers(nodes, keyed: nodes.Length - keyless.Length, column);
        }
        else if (sheet.UnusedIdColumn is { } unused)
        {
            CheckUnused(nodes, unused);
        }
    }

    private static bool AreOdd(int odd, int all) => odd <= MaxOdd && SoundForEachOdd * odd <= all - odd;

    private void CheckMissing(int[] nodes, int[] keyless, int column)
    {
        // Some files give ids to their leaves alone.
        foreach (var node in keyless.Where(node => AreOdd(keyless.Length, nodes.Length) && HasKeyedPeer(node)))
        {
            context.Report(Fault.OddCell, sheet.Table[_entries[node].Row, column], () =>
                $"{context.Quoted(_entries[node].Name)} has no id, unlike the other rows, so its id is made from its path. Fill it in."
            );
        }

        bool HasKeyedPeer(int node) =>
            nodes.Any(other => !_entries[other].Key.IsEmpty && graph.Children[other].IsEmpty == graph.Children[node].IsEmpty);
    }

    private void CheckNumbers(int[] nodes, int keyed, int column)
    {
        var keys = nodes.Select(node => _entries[node].Key);
        var odd = keys.Where(key => !key.IsEmpty && !StableHash.IsPlainNumber(context.Text[key], out _)).Take(MaxOdd + 1).ToList();
        var hasDeclaredType = context.Options.DeclaredTypes.Any(declared => HeaderText.Find(sheet.Headers, declared.Column) == column);
        if (hasDeclaredType || sheet.Layout == TaxonomyLayout.Codes || !AreOdd(odd.Count, keyed))
        {
            return;
        }

        // A rounded number is an error already.
        var asText = context.OptionText(nameof(TaxonomyOptions.ColumnTypes), $"{RoleOptions.NameOf(sheet.Headers, column)}:string");
        foreach (var key in odd.Where(key => !NumberText.IsRounded(context.Text[key])))
        {
            context.Report(Fault.OddCell, key, () =>
                $"The id {context.Quoted(key)} is no plain number, unlike the others, so it is hashed. "
                + $"Correct it, delete a row that is no category, or set: {asText}"
            );
        }
    }

    /// <summary>Reports the one repeated value in a column that otherwise looks like unique ids.</summary>
    private void CheckUnused(int[] nodes, int column)
    {
        var ids = Array.ConvertAll(nodes, node => sheet.Table[_entries[node].Row, column]);
        ids = Array.FindAll(ids, id => !id.IsEmpty);
        var firsts = CellIndex.Of(context.Text, ids);
        if (firsts.Count != ids.Length - 1 || !AreOdd(1, ids.Length))
        {
            return;
        }

        var repeated = ids.Where((id, position) => firsts.Find(context.Text[id]) != position).Single();
        Cell[] both = [.. ids.Where(id => context.Text.Same(id, repeated)).OrderBy(id => context.Text.Locate(id.Start).Line)];
        var (first, second) = (both[0], both[1]);
        var asValues = context.OptionText(nameof(TaxonomyOptions.PathColumn), RoleOptions.NameOf(sheet.Headers, sheet.Roles.Path!.Value));
        context.Report(Fault.DuplicateId, second, () =>
            $"{context.Quoted(second)} is already on {context.Line(first)}, and column {Quote.Of(sheet.Headers[column])} looks like ids. "
            + "Give one of the rows another. The nodes' ids are made from their paths unless "
            + $"{context.OptionText(nameof(TaxonomyOptions.IdColumn))} names that column. If it holds values, set: {asValues}"
        );
    }
}
