using CsCheck;

namespace TaxonomyGen.Tests;

/// <summary>A sound table, and the same table with one fault.</summary>
/// <param name="Sound">The table without the fault.</param>
/// <param name="Kind">What was done to it.</param>
/// <param name="Text">The file with the fault.</param>
/// <param name="Expected">The errors that it must get, as <see cref="Read.Faults"/> writes them.</param>
internal sealed record PlantedFault(UnknownTable Sound, string Kind, string Text, string Expected)
{
    public static Gen<PlantedFault> Any { get; } =
        Gen.Select(UnknownTable.Small, Gen.Int[0, int.MaxValue - 1], (table, seed) => Plant(table, new Random(seed)));

    public override string ToString() => $"{Kind} in {Sound.Layout}, which should give {Expected}\n{Text}";

    private static PlantedFault Plant(UnknownTable table, Random random)
    {
        int[] leaves = [.. Enumerable.Range(0, table.Rows.Length).Where(row => table.Depths[row] == 3)];
        var leaf = leaves[random.Next(leaves.Length)];
        PlantedFault[] faults = [.. InEveryLayout(table, leaf), .. InItsLayout(table, leaf)];
        return faults[random.Next(faults.Length)];
    }

    private static PlantedFault[] InEveryLayout(UnknownTable table, int leaf)
    {
        var (above, row, below) = (table.Rows[..leaf], table.Rows[leaf], table.Rows[(leaf + 1)..]);
        var line = leaf + 1;
        var conflict = $"{Csv(above)}<<<<<<< HEAD\n{Csv([row])}=======\n>>>>>>> theirs\n{Csv(below)}";
        return
        [
            new(table, "a repeated row", Csv([.. above, row, row, .. below]), $"{(table.Layout == "parent ids" ? "TAX003" : "TAX001")}:{line + 1}"),
            new(table, "a merge conflict", conflict, $"TAX010:{line} TAX010:{line + 2} TAX010:{line + 3}"),
        ];
    }

    private static PlantedFault[] InItsLayout(UnknownTable table, int leaf)
    {
        var line = leaf + 1;
        var parent = Array.LastIndexOf(table.Depths, 2, leaf);
        var sibling = table.Depths[leaf - 1] == 3 ? leaf - 1 : leaf + 1;
        var later = Math.Max(leaf, sibling);
        return table.Layout switch
        {
            "parent ids" =>
            [
                Edit("an orphan", leaf, cell: 1, "977", $"TAX002:{line}"),
                Edit("a row that is its own parent", leaf, cell: 1, Cell(leaf, 0), $"TAX004:{line}"),
                Edit("a cycle of two rows", parent, cell: 1, Cell(leaf, 0), $"TAX004:{parent + 1}"),
                Edit("a repeated id", leaf, cell: 0, Cell(sibling, 0), $"TAX003:{later + 1}"),
                Edit("a repeated name", leaf, cell: 2, Cell(sibling, 2), $"TAX001:{later + 1}"),
            ],
            "parent names" =>
            [
                Edit("an orphan", leaf, cell: 1, "Nowhere", $"TAX002:{line}"),
                Edit("a row that is its own parent", leaf, cell: 1, Cell(leaf, 0), $"TAX004:{line}"),
            ],
            "paths" => [Edit("an orphan", leaf, cell: 0, $"{Cell(1, 0)}/Nowhere/Lost", $"TAX002:{line}")],
            "levels" => [Edit("a gap", leaf, cell: 1, "", $"TAX007:{line}")],
            "dotted codes" => [Edit("an orphan", leaf, cell: 0, "1.7.1", $"TAX002:{line}")],
            "padded codes" => [Edit("an orphan", leaf, cell: 0, "010701", $"TAX002:{line}")],
            "depths" => [Edit("a level that is skipped", leaf, cell: 0, "5", $"TAX002:{line}")],
            _ => [],
        };

        string Cell(int row, int cell) => table.Rows[row][table.Places[cell]];

        PlantedFault Edit(string kind, int row, int cell, string text, string expected)
        {
            var rows = Array.ConvertAll(table.Rows, cells => (string[])[.. cells]);
            rows[row][table.Places[cell]] = text;
            return new PlantedFault(table, kind, Csv(rows), expected);
        }
    }

    private static string Csv(string[][] rows) => RandomTree.Csv(rows, ',', "\n");
}
