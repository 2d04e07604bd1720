using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>Writes the constants of one class.</summary>
internal sealed class ConstantEmitter(CodeWriter code, Tree tree, List<ColumnEmitter> columns)
{
    public void Emit(int node)
    {
        Emit(tree.Ids[node], tree.PathOf(node), tree.NameOf(node), tree.KeyOf(node));
        foreach (var column in columns)
        {
            column.EmitConstant(node);
        }
    }

    // The compiler's time follows the amount of syntax: an alias and a number bind faster than a qualified member.
    public void Emit(long id, string path, string name, string? key)
    {
        const string IdType = GeneratedNames.IdAlias;
        var texts = $"{GeneratedNames.Path} = {CodeWriter.Literal(path)}, {GeneratedNames.Name} = {CodeWriter.Literal(name)}";
        if (key is not null)
        {
            texts += $", {GeneratedNames.Key} = {CodeWriter.Literal(key)}";
        }

        code.Line($"public const {IdType} {GeneratedNames.Id} = ({IdType}){ValueText.Plain(id)};");
        code.Line($"public const string {texts};");
    }
}
