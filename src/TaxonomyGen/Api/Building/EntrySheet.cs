using TaxonomyGen.Core;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Api.Building;

/// <summary>Makes a sheet of entries that code has made: a custom layout reader, a builder or a list of pairs.</summary>
internal static class EntrySheet
{
    public static Sheet Read(ReadContext context, ITaxonomyLayoutReader reader)
    {
        var lines = context.Text.Lines().Select(line => context.Text.String(line).TrimEnd('\r', '\n')).ToList();
        if (lines[^1].Length == 0)
        {
            lines.RemoveAt(lines.Count - 1);
        }

        return Of(context, [.. reader.Read(lines).Take(Limits.Nodes + 1)]);
    }

    /// <summary>Makes a sheet with the columns of values first, and then one column each for keys, names and handles.</summary>
    /// <param name="context">The read, whose text the entries' lines point into.</param>
    /// <param name="entries">The entries.</param>
    /// <param name="handles">The text by which children refer to each entry, if that is neither its key nor its name.</param>
    /// <param name="columns">Columns to have even if no entry fills them.</param>
    public static Sheet Of(
        ReadContext context,
        List<TaxonomyEntry> entries,
        List<string>? handles = null,
        IEnumerable<string>? columns = null
    )
    {
        var lineStarts = context.Text.Lines().Select(line => line.Start).ToList();
        var valueHeaders = (columns ?? []).Concat(entries.SelectMany(entry => entry.Values.Keys)).Distinct().ToList();
        var table = new Table();
        List<Reference> references = [];
        foreach (var entry in entries)
        {
            var row = table.Count;
            var line = Math.Max(1, Math.Min(entry.Line, lineStarts.Count));
            var origin = new Cell(lineStarts[line - 1], 0);
            var values = valueHeaders.Select(header => entry.Values.TryGetValue(header, out var value) ? value : null);
            foreach (var value in values.Concat([entry.Key, entry.Name, handles?[row]]))
            {
                table.Add(CellText.Store(context.Text, value, origin));
            }

            table.EndRow();
            var parents = entry.ParentKeys.Select(key => CellText.Store(context.Text, key, origin));
            references.AddRange(parents.Select((parent, rank) => new Reference(row, parent, IsSingle: true, Rank: rank)));
        }

        var keyColumn = valueHeaders.Count;
        var nameColumn = keyColumn + 1;
        var hasKeys = entries.Exists(entry => !string.IsNullOrWhiteSpace(entry.Key));
        var roles = new ColumnRoles { Id = hasKeys ? keyColumn : null, Name = nameColumn };
        string[] headers = [.. ColumnNames.WithoutRepeats(context, valueHeaders, new Cell[valueHeaders.Count]), "", "", ""];
        return Sheet.Of(table, headers, TaxonomyLayout.Adjacency, roles) with
        {
            References = references,
            IsFromCode = true,
            HandleColumn = handles is null ? roles.Id ?? nameColumn : nameColumn + 1,
            NestedIn = ParentRows(entries),
        };
    }

    private static List<int?> ParentRows(List<TaxonomyEntry> entries)
    {
        Dictionary<TaxonomyEntry, int> rows = [];
        for (var row = 0; row < entries.Count; row++)
        {
            rows.TryAdd(entries[row], row);
        }

        if (entries.Find(entry => entry.Parent is not null && !rows.ContainsKey(entry.Parent)) is { } orphan)
        {
            throw new InvalidOperationException(
                $"The parent of {Quote.Of(orphan.Name)} is not among the entries that the layout reader returned."
            );
        }

        return entries.ConvertAll<int?>(entry => entry.Parent is null ? null : rows[entry.Parent]);
    }
}
