namespace TaxonomyGen.Layouts;

/// <summary>Makes a sheet of entries that code has made: a custom layout reader, a builder or a list of pairs.</summary>
internal static class EntrySheet
{
    private const int KeyColumn = 0,
        NameColumn = 1,
        HandleColumn = 2;

    public static Sheet Read(ReadContext context, ITaxonomyLayoutReader reader)
    {
        var lines = context.Text.Lines().Select(line => context.Text.String(line).TrimEnd('\r', '\n')).ToList();
        return Of(
            context,
            [.. reader.Read(lines[^1].Length == 0 ? lines.GetRange(0, lines.Count - 1) : lines).Take(Limits.Nodes + 1)]
        );
    }

    /// <param name="context">The read, whose text the entries' lines point into.</param>
    /// <param name="entries">The entries.</param>
    /// <param name="handles">What <see cref="TaxonomyEntry.ParentKeys"/> call each entry, if not by its key or name.</param>
    /// <param name="columns">Columns to have even if no entry fills them.</param>
    public static Sheet Of(
        ReadContext context,
        List<TaxonomyEntry> entries,
        List<string>? handles = null,
        IEnumerable<string>? columns = null
    )
    {
        var starts = context.Text.Lines().Select(line => line.Start).ToList();
        var values = (columns ?? []).Concat(entries.SelectMany(entry => entry.Values.Keys)).Distinct().ToList();
        var rows = entries
            .Select((entry, row) => (entry, row))
            .GroupBy(pair => pair.entry)
            .ToDictionary(same => same.Key, same => same.First().row);
        var table = new Table();
        List<Reference> references = [];
        foreach (var entry in entries)
        {
            var line = new Cell(starts[Math.Max(0, Math.Min(entry.Line, starts.Count) - 1)], 0);
            var cells = values
                .Select(name => entry.Values.TryGetValue(name, out var value) ? value : null)
                .Concat([entry.Key, entry.Name, handles?[table.Count]]);
            cells.ToList().ForEach(cell => table.Add(MemoryRows.Store(context.Text, cell, line)));
            references.AddRange(
                entry.ParentKeys.Select(
                    (key, rank) =>
                        new Reference(table.Count, MemoryRows.Store(context.Text, key, line), IsSingle: true, Rank: rank)
                )
            );
            table.EndRow();
        }

        string[] headers = [.. values, "", "", ""];
        SheetReader.BlankRepeatedHeaders(context, headers, new Cell[values.Count]);
        var hasKeys = entries.Exists(entry => !string.IsNullOrWhiteSpace(entry.Key));
        var roles = new ColumnRoles([], new TaxonomyOptions(), isLinked: true)
        {
            Id = hasKeys ? values.Count + KeyColumn : -1,
            Name = values.Count + NameColumn,
        };
        return new Sheet(table, [.. Enumerable.Range(0, table.Count)], headers, roles)
        {
            References = references,
            KeysAreText = true,
            HandleColumn =
                values.Count
                + (
                    handles is not null ? HandleColumn
                    : hasKeys ? KeyColumn
                    : NameColumn
                ),
            NestedIn =
            [
                .. entries.Select(entry =>
                    entry.Parent is null ? -1
                    : rows.TryGetValue(entry.Parent, out var row) ? row
                    : throw new InvalidOperationException(
                        $"The parent of {Quote.Of(entry.Name)} is not among the entries that the layout reader returned."
                    )
                ),
            ],
        };
    }
}
