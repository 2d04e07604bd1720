namespace TaxonomyGen.Layouts;

/// <summary>A column for each level. In an outline, the blanks that a row starts with stand for the names above them.</summary>
internal static class LevelsLayout
{
    public static void Read(ReadContext context, Sheet sheet, EntryList entries)
    {
        var (table, roles) = (sheet.Table, sheet.Roles);
        BlankFillers(context.Text, sheet);
        if (context.Options.Layout != TaxonomyLayout.Levels && sheet.Rows.Any(row => Level(row, 0).IsEmpty && Deepest(row) >= 0))
        {
            roles.Layout = TaxonomyLayout.Outline;
        }

        // A name column that does not repeat the levels means that they hold codes, or else it is a column of values.
        var repeats =
            2
                * sheet.Rows.Count(row =>
                    Deepest(row) is >= 0 and var level && context.Text.Same(Level(row, level), table[row, roles.Name])
                )
            > sheet.Rows.Length;
        var holdCodes =
            roles.Name >= 0
            && !repeats
            && roles.Parent < 0
            && (context.Options.NameColumn is not null || (roles.Layout == TaxonomyLayout.Outline && roles.Id < 0));
        roles.Name = repeats || holdCodes || roles.Parent >= 0 ? roles.Name : -1;

        entries.FollowsRowOrder = roles.Layout == TaxonomyLayout.Outline;
        var steps = new Buffer<Cell>();
        foreach (var row in sheet.Rows)
        {
            var deepest = Deepest(row);
            var first =
                roles.Layout == TaxonomyLayout.Outline ? Array.FindIndex(roles.Levels, column => !table[row, column].IsEmpty) : 0;
            var gap =
                deepest < 0 ? 0
                : first > steps.Count ? steps.Count
                : Array.FindIndex(roles.Levels, first, deepest - first, column => table[row, column].IsEmpty);
            if (gap >= 0)
            {
                ReportGap(context, sheet, row, gap, deepest < 0 ? default : Level(row, deepest));
                continue;
            }

            steps.Truncate(first);
            for (var level = first; level <= deepest; level++)
            {
                steps.Add(Level(row, level));
            }

            var entry = new Entry
            {
                Row = row,
                Key = table[row, roles.Id],
                At = Level(row, deepest),
            };
            entries.Add(entry, steps.Span, EntryKind.Implied, inherited: first);
        }

        for (var i = 0; i < entries.Count && roles.Name >= 0; i++)
        {
            var name = entries[i].Kind == EntryKind.Stated ? table[entries[i].Row, roles.Name] : entries[i].Name;
            if (holdCodes)
            {
                (entries[i].Key, entries[i].Name) = (roles.Id < 0 ? entries[i].Name : entries[i].Key, name);
            }

            ColumnAgreement.CheckName(context, name, entries[i].Name, "deepest level");
        }

        if (roles.Parent >= 0)
        {
            ColumnAgreement.CheckParents(context, sheet, entries);
        }

        Cell Level(int row, int level) => table[row, roles.Levels[level]];

        int Deepest(int row)
        {
            var level = roles.Levels.Length - 1;
            while (level >= 0 && Level(row, level).IsEmpty)
            {
                level--;
            }

            return level;
        }
    }

    /// <summary>
    /// R and databases write a word such as NA into every unused level. A file that also has real blanks means it as a name.
    /// </summary>
    private static void BlankFillers(TextStore text, Sheet sheet)
    {
        var (table, levels) = (sheet.Table, sheet.Roles.Levels);
        if (levels.Length < 2 || sheet.Rows.Any(row => table[row, levels[^1]].IsEmpty))
        {
            return;
        }

        foreach (var row in sheet.Rows)
        {
            for (
                var level = levels.Length - 1;
                level > 0 && text[table[row, levels[level]]] is var cell && (cell is "NA" || Spellings.IsFiller(cell));
                level--
            )
            {
                table[row][levels[level]] = table[row, levels[level]].Slice(0, 0);
            }
        }
    }

    private static void ReportGap(ReadContext context, Sheet sheet, int row, int level, Cell deepest)
    {
        var column = sheet.Roles.Levels[level];
        context.Report(
            Fault.EmptyName,
            sheet.Table[row, column],
            () =>
                deepest.IsEmpty
                    ? $"The row on {context.Line(sheet.Table[row, 0])} has no name in any level column. Fill one in, or delete the row."
                    : $"{context.Quoted(deepest)} has a gap above it: column {Quote.Of(sheet.Headers[column])} is empty. "
                        + "Fill that in, or move the name to the left."
        );
    }
}
