using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>Writes the doc comment and the attributes of a node's class or enum member.</summary>
internal sealed class NodeAnnotationEmitter(CodeWriter code, Tree tree, bool hasComments = true)
{
    private readonly TaxonomyColumn? _descriptions = tree.ColumnFor(ColumnMeaning.Description);

    /// <summary>The path and the description for IntelliSense, and the mark of a deprecated node.</summary>
    public void Emit(int node)
    {
        if (hasComments)
        {
            var description = tree.CellOf(node, _descriptions).ToString().Split(['\n'], StringSplitOptions.RemoveEmptyEntries);
            var paragraphs = description.Select(line => $"<para>{CodeWriter.Xml(line)}</para>");
            code.Summary(CodeWriter.Xml(tree.PathOf(node)) + string.Concat(paragraphs));
        }

        code.Obsolete(tree.DeprecationOf(node));
    }
}
