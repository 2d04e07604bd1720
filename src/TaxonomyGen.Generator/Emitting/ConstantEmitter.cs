using TaxonomyGen.Generator.Pipeline;
using TaxonomyGen.Naming;
using TaxonomyGen.Options;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>Writes the constants of one class.</summary>
internal static class ConstantEmitter
{
    public static void Emit(CodeWriter code, TaxonomyModel model, int node)
    {
        var tree = model.Tree;
        Emit(code, tree.Ids[node], tree.PathOf(node), tree.NameOf(node), tree.KeyOf(node));
        foreach (var (column, name) in model.Names.Constants)
        {
            if (tree.ValueOf(node, column) is { } value)
            {
                code.Line($"public const {OptionReader.WordFor(column.Type)} {name} = {CodeWriter.Literal(value)};");
            }
        }
    }

    // The compiler's time follows the amount of syntax: an alias and a number bind faster than a qualified member.
    public static void Emit(CodeWriter code, long id, string path, string name, string? key)
    {
        code.Line($"public const {CodeNames.IdAlias} Id = ({CodeNames.IdAlias}){Spellings.Plain(id)};");
        code.Line(
            $"public const string Path = {CodeWriter.Literal(path)}, Name = "
                + $"{CodeWriter.Literal(name)}{(key is null ? "" : $", Key = {CodeWriter.Literal(key)}")};"
        );
    }
}
