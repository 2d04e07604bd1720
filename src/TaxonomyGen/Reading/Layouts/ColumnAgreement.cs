namespace TaxonomyGen.Layouts;

/// <summary>Checks the columns that repeat what the levels or the path already say.</summary>
internal static class ColumnAgreement
{
    public static void CheckName(ReadContext context, Cell named, Cell decided, string decider)
    {
        if (!named.IsEmpty && !context.Text.Same(named, decided))
        {
            context.Report(
                Fault.ColumnsDisagree,
                named,
                () =>
                    $"The name column says {context.Quoted(named)}, but the {decider} of that row says "
                    + $"{context.Quoted(decided)}, which is used. Make them agree."
                    + LookAlikes.Explain(context.Text.String(named), context.Text.String(decided))
            );
        }
    }

    public static void CheckParents(ReadContext context, Sheet sheet, EntryList entries)
    {
        var text = context.Text;
        var keys = new CellIndex(text, entries.Count);
        for (var i = 0; i < entries.Count; i++)
        {
            if (!entries[i].Key.IsEmpty)
            {
                keys.GetOrAdd(entries[i].Key, i);
            }
        }

        foreach (var i in Enumerable.Range(0, entries.Count).Where(i => entries[i].Kind == EntryKind.Stated))
        {
            var (cell, parent) = (sheet.Table[entries[i].Row, sheet.Roles.Parent], entries[i].Parent);
            var named = keys.Find(text[cell]) is >= 0 and var exact ? exact : keys.Find(Spellings.Whole(text[cell]));
            var none = named < 0 && ReferenceText.MeansNone(text[cell]);
            var agrees =
                parent < 0
                    ? none
                    : (named >= 0 && text.Same(entries[named].Key, entries[parent].Key))
                        || text.Same(cell, entries[parent].Name)
                        || (
                            named < 0
                            && !none
                            && (entries[parent].Kind != EntryKind.Stated || text[cell].EndsWith(text[entries[parent].Name]))
                        );
            if (!agrees)
            {
                context.Report(
                    Fault.ColumnsDisagree,
                    cell,
                    () =>
                        $"The parent column of {Quote.Of(entries.PathOf(i))} says {(none ? "that it has none" : context.Quoted(cell))}"
                        + (named < 0 ? "" : $" ({context.Quoted(entries[named].Name)}, {context.Line(entries[named].At)})")
                        + ", but its levels "
                        + (
                            parent < 0
                                ? "make it a root"
                                : $"put it under {context.Quoted(entries[parent].Name)} ({context.Line(entries[parent].At)})"
                        )
                        + ". The levels are used. Make them agree."
                );
            }
        }
    }
}
