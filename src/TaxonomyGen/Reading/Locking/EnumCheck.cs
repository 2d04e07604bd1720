using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Locking;

/// <summary>Checks that enum members keep their locked numbers, because users store those numbers as they store ids.</summary>
internal static class EnumCheck
{
    public static void Run(ReadContext context, FileDescription file, LockInput input, LockContent content)
    {
        foreach (var column in file.Columns.Where(column => column.Kind == ColumnKind.Enum))
        {
            var isConfirmed = input.Renumbered.Any(column.IsCalled);
            var locked = content.Reading.TypeOf(column)?.Members ?? [];
            if (!isConfirmed && FindChange(locked, column.Format.Type) is { } change)
            {
                var name = RoleOptions.NameOf(file.Sheet.Headers, column.Index);
                var kept = context.OptionText(nameof(TaxonomyOptions.ColumnTypes), $"{name}:{KeepingNumbers(locked, column.Format.Type)}");
                context.Report(Fault.EnumRenumbered, file.Sheet.HeaderCell(column.Index), () =>
                    $"In the enum of column {Quote.Of(column.Name)}, {change}, so stored numbers would change their meaning. "
                    + $"To keep the numbers, set {kept}. If a member was only renamed, or the stored numbers have been migrated, "
                    + $"run: {input.Command} --renumber {ShellWord.Of(name)}"
                );
            }
        }
    }

    /// <summary>Describes the first locked number that has changed its meaning. A number that is left empty is no change.</summary>
    private static string? FindChange(IReadOnlyList<string> locked, ColumnType now)
    {
        for (var number = 1; number <= locked.Count; number++)
        {
            var was = locked[number - 1];
            var member = now.Members.ElementAtOrDefault(number - 1);
            var numberNow = now.NumberOf(was);
            if (numberNow != number && (numberNow is not null || member != ""))
            {
                var before = was.Length == 0 ? "belonged to a member that has gone" : $"was {Quote.Of(was)}";
                return $"the number {number} {before} and is now {(string.IsNullOrEmpty(member) ? "unused" : Quote.Of(member))}";
            }
        }

        return null;
    }

    /// <summary>Today's members at their locked numbers, and the new ones after them.</summary>
    private static ColumnType? KeepingNumbers(IReadOnlyList<string> locked, ColumnType now)
    {
        var kept = locked.Select(member => now.NumberOf(member) is { } number ? now.Members[number - 1] : "").ToList();
        return ColumnType.EnumOf(kept.Concat(now.Members.Except(kept).Where(member => member.Length > 0)));
    }
}
