using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Packing;
using TaxonomyGen.Generator.Pipeline;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>Writes the class that holds the packed table, and leads from an id to its node and its values.</summary>
internal sealed class ExtensionsEmitter(CodeWriter code, TaxonomyModel model, List<ColumnEmitter> columns, CancellationToken cancellation)
{
    // A generated name never starts with a small ASCII letter, so no column's method can be called this.
    public const string TaxonomyField = "taxonomy";

    // The table is written as a few long literals, because the compiler is slow at joining many.
    private const int MaxPieces = 100;
    private const int MinPieceLength = 100;

    private readonly TypeNames _types = new(model.Options);
    private readonly Tree _tree = model.Tree;

    public void Emit()
    {
        code.Gap();
        code.Summary($"Leads from a <see cref=\"{model.Options.EnumName}\"/> to its node and its values.");
        code.MarkAsGenerated();
        code.ExcludeFromCoverage();
        EmitTable(PackedTable.Pack(_tree));
        code.Open($"{_types.Visibility} static class {model.Options.ExtensionsName}");
        code.Summary(
            "The node with this id. It throws a <see cref=\"global::System.Collections.Generic.KeyNotFoundException\"/> if there is none."
        );
        code.Line($"public static {_types.Node} {GeneratedNames.Node}(this {_types.Id} id) => {TaxonomyField}[id];");

        EmitBranchMethods();
        foreach (var column in columns)
        {
            cancellation.ThrowIfCancellationRequested();
            column.EmitMethod();
        }

        code.Gap();
        var unpack = $"{TypeNames.Entry}.Unpack<{_types.Id}>(typeof({_types.Extensions}))";
        code.Line($"internal static readonly {_types.Taxonomy} {TaxonomyField} = {unpack};");
        code.Close();
    }

    private void EmitBranchMethods()
    {
        var id = $"this {_types.Id} id";
        var node = $"{TaxonomyField}[id]";

        // The 'in' makes a user's own method of the same name the better overload, so the call is not ambiguous.
        var other = $"in {_types.Id}";
        EmitUnlessTaken(
            GeneratedNames.Root,
            "The root above this node, or the node itself if it is a root. A switch over it has to handle every root.",
            $"{_types.Id} {GeneratedNames.Root}({id}) => {node}.Root.Id"
        );
        EmitUnlessTaken(
            GeneratedNames.BranchUnder,
            "The child of the parent on the way down to this node, or null. A switch over it has to handle every child.",
            $"{_types.Id}? {GeneratedNames.BranchUnder}({id}, {other} parent) => {node}.BranchUnder(parent)?.Id"
        );
        EmitUnlessTaken(
            "IsUnder",
            "Whether this node is strictly below another.",
            $"bool IsUnder({id}, {other} ancestor) => {node}.IsUnder(ancestor)"
        );
        EmitUnlessTaken(
            "IsAtOrUnder",
            "Whether this node is another, or is below it.",
            $"bool IsAtOrUnder({id}, {other} ancestor) => {node}.IsAtOrUnder(ancestor)"
        );
    }

    private void EmitUnlessTaken(string name, string summary, string method)
    {
        if (!model.Names.Constants.Any(column => column.Name == name))
        {
            code.Gap();
            code.Summary(summary);
            code.Line($"public static {method};");
        }
    }

    private void EmitTable(string table)
    {
        code.Line($"[{TypeNames.Entry}Attribute(");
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
