using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Packing;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Generator.Pipeline;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>Writes the class that holds the packed table, and leads from an id to its node and its values.</summary>
internal sealed class ExtensionsEmitter(CodeWriter code, TaxonomyModel model, bool hasNullable, CancellationToken cancellation)
{
    // A generated name never starts with a small ASCII letter, so no column's method can be called this.
    public const string TaxonomyField = "taxonomy";

    private const string Entry = $"{TypeSpellings.Library}.GeneratedTaxonomy";

    // Few enough pieces that joining them is no work for the compiler.
    private const int MaxPieces = 100;
    private const int MinPieceLength = 100;

    private readonly TypeSpellings _types = new(model.Options);
    private readonly Tree _tree = model.Tree;

    public void Emit()
    {
        code.Gap();
        code.Summary($"Leads from a <see cref=\"{model.Options.EnumName}\"/> to its node and its values.");
        EmitTable(PackedTable.Pack(_tree));
        code.Open($"{_types.Visibility} static class {model.Options.ExtensionsName}");
        code.Summary(
            "The node with this id. It throws a <see cref=\"global::System.Collections.Generic.KeyNotFoundException\"/> if there is none."
        );
        code.Line($"public static {_types.Node} {GeneratedNames.Node}(this {_types.Id} id) => {TaxonomyField}[id];");

        var positions = Enumerable.Range(0, _tree.Columns.Count).ToDictionary(position => _tree.Columns[position]);
        foreach (var (column, name) in model.Names.Constants)
        {
            cancellation.ThrowIfCancellationRequested();
            EmitValueMethod(column, name, positions[column]);
        }

        code.Gap();
        code.Line(
            $"internal static readonly {_types.Taxonomy} {TaxonomyField} = {Entry}.Unpack<{_types.Id}>(typeof({_types.Extensions}));"
        );
        code.Close();
    }

    private void EmitValueMethod(TaxonomyColumn column, string name, int position)
    {
        var hasGaps = _tree.Nodes.Any(node => _tree.ValueOf(node, column) is null);
        var canSayNullable = hasNullable || column.Type != typeof(string);
        var type = column.Format.Type.Spelling + (hasGaps && canSayNullable ? "?" : "");
        var notNull = hasNullable && !hasGaps ? "!" : "";
        var orNull = hasGaps ? ", or null if it has none" : "";

        code.Gap();
        code.Summary($"The node's value in the column <c>{CodeWriter.Xml(column.Name)}</c>{orNull}.");
        code.Line(
            $"public static {type} {name}(this {_types.Id} id) => ({type}){Entry}.Value({TaxonomyField}[id], {position}){notNull};"
        );
    }

    private void EmitTable(string table)
    {
        code.Line($"[{Entry}Attribute(");
        var pieceLength = Math.Max(MinPieceLength, table.Length / MaxPieces);
        var start = 0;
        while (start < table.Length)
        {
            var end = Math.Min(table.Length, start + pieceLength);
            if (char.IsHighSurrogate(table[end - 1]))
            {
                end++;
            }

            var ending = end < table.Length ? " +" : ")]";
            code.Line($"\t{CodeWriter.Literal(table[start..end])}{ending}");
            start = end;
        }
    }
}
