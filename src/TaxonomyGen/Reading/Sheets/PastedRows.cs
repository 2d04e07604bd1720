using TaxonomyGen.Core;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.Reading.Sheets;

/// <summary>Finds a file whose rows were all pasted a second time, which is one fault and not one for each row.</summary>
internal static class PastedRows
{
    public static Sheet Remove(ReadContext context, Sheet sheet)
    {
        var (table, rows) = (sheet.Table, sheet.Rows);
        var half = rows.Length / 2;
        var mayBeDoubled = half > 1 && rows.Length == 2 * half && sheet.NestedIn is null && !table.AreSame(context.Text, rows[0], rows[1]);
        if (!mayBeDoubled || !Enumerable.Range(0, half).All(i => table.AreSame(context.Text, rows[i], rows[half + i])))
        {
            return sheet;
        }

        // Repeated rows can be TAX001 or TAX003. Using the one that the file allows keeps such a file excused.
        var fault = context.Options.Allows(Fault.DuplicateId) ? Fault.DuplicateId : Fault.DuplicatePath;
        context.Report(fault, table[rows[half], 0], () =>
            $"The {Limits.Show(half)} rows from here on repeat those from {context.Line(table[rows[0], 0])} on, "
            + $"as if the file was pasted twice. Delete them, or set {context.Allow(fault)} to drop them."
        );
        return sheet with { Rows = [.. rows.Take(half)] };
    }
}
