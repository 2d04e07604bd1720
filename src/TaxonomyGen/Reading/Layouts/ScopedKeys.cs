using TaxonomyGen.Core;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Layouts;

/// <summary>Makes keys that are unique only among siblings unique in the file, by putting those of their ancestors in front.</summary>
internal static class ScopedKeys
{
    public static void Widen(ReadContext context, EntryList entries)
    {
        if (entries.References.Count > 0)
        {
            var message =
                $"{context.OptionText("IdScope")} cannot be 'parent' where rows name their parents or children, "
                + "because a key that repeats would name several. Remove it.";
            throw new ReadFailedException(Fault.BadOption, default, message);
        }

        var keyed = entries.All.Where(entry => !entries[entry].Key.IsEmpty);
        foreach (var (entry, key) in keyed.Select(entry => (entry, WholeKey(context, entries, entry))).ToList())
        {
            entries[entry].Key = context.Text.Add(key, entries[entry].Key);
        }
    }

    /// <summary>Joins the keys from the root down. An ancestor without a key contributes its name.</summary>
    private static string WholeKey(ReadContext context, EntryList entries, int entry)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        var keys = new Stack<string>();
        for (int? next = entry; next is { } step && keys.Count < Limits.Levels; next = entries[step].Parent)
        {
            keys.Push(context.Text.String(entries[step].Key.IsEmpty ? entries[step].Name : entries[step].Key));
        }

        return string.Join("/", keys);
    }
}
