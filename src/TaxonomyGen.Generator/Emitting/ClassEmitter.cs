using TaxonomyGen.Naming;
using TaxonomyGen.Options;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>Writes the nested classes. They hold only constants, because anything more multiplies the compiler's work.</summary>
internal sealed class ClassEmitter(CodeWriter code, Emission emission, CancellationToken cancellation)
{
    private readonly Tree _tree = emission.Model.Tree;
    private readonly CodeNames _names = emission.Model.Names;
    private readonly HashSet<int>? _opened = emission.Named?.Classes.Items.ToHashSet();
    private readonly TaxonomyColumn? _descriptions = emission.Model.Tree.ColumnFor(ColumnMeaning.Description);
    private readonly bool[] _emitted = new bool[emission.Model.Tree.Count];

    /// <summary>Returns which nodes got a class.</summary>
    public bool[] Emit()
    {
        EmitChildren(_tree.Count, _names.ClassName, depth: 1);
        return _emitted;
    }

    // The recursion is as deep as the tree, which validation has limited.
    private void EmitChildren(int parent, string enclosing, int depth)
    {
        var children = _tree.Children[parent];
        var names = children.IsEmpty ? [] : _names.ChildrenOf(parent, enclosing);
        for (var i = 0; i < children.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var node = children[i];
            _emitted[node] = true;
            code.Gap();
            EmitDocComment(node);
            code.Open($"public static class {Identifiers.Escape(names[i])}");
            EmitConstants(node);
            if (depth < emission.Model.Depth && _opened?.Contains(node) != false)
            {
                EmitChildren(node, names[i], depth + 1);
            }

            code.Close();
        }
    }

    private void EmitDocComment(int node)
    {
        var description = _tree.CellOf(node, _descriptions).ToString().Split(['\n'], StringSplitOptions.RemoveEmptyEntries);
        code.Summary(CodeWriter.Xml(_tree.PathOf(node)) + string.Concat(description.Select(line => $"<para>{CodeWriter.Xml(line)}</para>")));
    }

    private void EmitConstants(int node)
    {
        // The compiler's time follows the amount of syntax: an alias and a number bind faster than a qualified member.
        code.Line($"public const {CodeNames.IdAlias} Id = ({CodeNames.IdAlias}){Spellings.Plain(_tree.Ids[node])};");
        var key = _tree.KeyOf(node) is { } text ? $", Key = {CodeWriter.Literal(text)}" : "";
        code.Line($"public const string Path = {CodeWriter.Literal(_tree.PathOf(node))}, Name = {CodeWriter.Literal(_tree.NameOf(node))}{key};");
        foreach (var (column, name) in _names.Constants)
        {
            if (_tree.ValueOf(node, column) is { } value)
            {
                code.Line($"public const {OptionReader.WordFor(column.Type)} {name} = {CodeWriter.Literal(value)};");
            }
        }
    }
}
