using TaxonomyGen.Naming;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>Writes the nested classes. They hold only constants, because anything more multiplies the compiler's work.</summary>
internal sealed class ClassEmitter(CodeWriter code, Emission emission, AliasEmitter aliases, CancellationToken cancellation)
{
    private readonly Tree _tree = emission.Model.Tree;
    private readonly CodeNames _names = emission.Model.Names;
    private readonly HashSet<int>? _opened = emission.Named?.Classes.Items.ToHashSet();
    private readonly TaxonomyColumn? _descriptions = emission.Model.Tree.ColumnFor(ColumnMeaning.Description);
    private readonly bool[] _emitted = new bool[emission.Model.Tree.Count];

    /// <summary>Returns which nodes got a class.</summary>
    public bool[] Emit()
    {
        EmitChildren(_tree.Count, _names.ClassName, _names.Locked, depth: 1);
        return _emitted;
    }

    // The recursion is as deep as the tree, which validation has limited.
    private void EmitChildren(int parent, string enclosing, LockedClass? locked, int depth)
    {
        var children = _tree.Children[parent];
        var isOpen = depth <= emission.Model.Depth && (parent == _tree.Count || _opened?.Contains(parent) != false);
        var names = children.IsEmpty || (!isOpen && locked is null) ? [] : _names.ChildrenOf(parent, enclosing);
        for (var i = 0; isOpen && i < children.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var node = children[i];
            _emitted[node] = true;
            code.Gap();
            EmitDocComment(node);
            code.Open($"public static class {Identifiers.Escape(names[i])}");
            ConstantEmitter.Emit(code, emission.Model, node);
            EmitChildren(node, names[i], locked?.Child(names[i]), depth + 1);
            code.Close();
        }

        if (locked is not null)
        {
            aliases.EmitClasses(locked, names, enclosing, isRoot: parent == _tree.Count);
        }
    }

    private void EmitDocComment(int node)
    {
        var description = _tree.CellOf(node, _descriptions).ToString().Split(['\n'], StringSplitOptions.RemoveEmptyEntries);
        code.Summary(
            CodeWriter.Xml(_tree.PathOf(node)) + string.Concat(description.Select(line => $"<para>{CodeWriter.Xml(line)}</para>"))
        );
    }
}
