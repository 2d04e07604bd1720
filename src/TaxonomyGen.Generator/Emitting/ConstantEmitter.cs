using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Generator.Pipeline;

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
                code.Line($"public const {column.Format.Type} {name} = {CodeWriter.Literal(value)};");
            }
        }
    }

    // The compiler's time follows the amount of syntax: an alias and a number bind faster than a qualified member.
    public static void Emit(CodeWriter code, long id, string path, string name, string? key)
    {
        const string IdType = GeneratedNames.IdAlias;
        var texts = $"{GeneratedNames.Path} = {CodeWriter.Literal(path)}, {GeneratedNames.Name} = {CodeWriter.Literal(name)}";
        if (key is not null)
        {
            texts += $", {GeneratedNames.Key} = {CodeWriter.Literal(key)}";
        }

        code.Line($"public const {IdType} {GeneratedNames.Id} = ({IdType}){Spellings.Plain(id)};");
        code.Line($"public const string {texts};");
    }
}
