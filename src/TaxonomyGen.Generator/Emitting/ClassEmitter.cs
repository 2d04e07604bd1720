using TaxonomyGen.CodeModel;
using TaxonomyGen.Core.Model;

namespace TaxonomyGen.Generator.Emitting;

/// <summary>
/// Writes the nested classes. They hold constants wherever C# has them, because anything more multiplies the compiler's work.
/// </summary>
internal sealed class ClassEmitter(
    CodeWriter code,
    EmitRequest request,
    ConstantEmitter constants,
    AliasEmitter aliases,
    CancellationToken cancellation
)
{
    private readonly Tree _tree = request.Model.Tree;
    private readonly CodeNames _names = request.Model.Names;
    private readonly HashSet<int>? _opened = request.Named?.Classes.Items.ToHashSet();
    private readonly NodeAnnotationEmitter _annotations = new(code, request.Model.Tree);
    private readonly bool[] _emitted = new bool[request.Model.Tree.Count];

    /// <summary>Returns which nodes got a class.</summary>
    public bool[] Emit()
    {
        EmitChildren(_tree.Top, _names.ClassName, _names.Locked, depth: 1);
        return _emitted;
    }

    // The recursion is as deep as the tree, which validation has limited.
    private void EmitChildren(int parent, string enclosing, LockedClass? locked, int depth)
    {
        var isRoot = parent == _tree.Top;
        var isOpen = depth <= request.Model.Depth && (isRoot || _opened is null || _opened.Contains(parent));
        if (!isOpen && locked is null)
        {
            return;
        }

        var children = _tree.Children[parent];
        var names = children.IsEmpty ? [] : _names.ChildrenOf(parent, enclosing);
        if (isOpen)
        {
            for (var i = 0; i < children.Length; i++)
            {
                EmitClass(children[i], names[i], locked?.Child(names[i]), depth);
            }
        }

        if (locked is not null)
        {
            aliases.EmitClasses(locked, names, enclosing, isRoot);
        }
    }

    private void EmitClass(int node, string name, LockedClass? locked, int depth)
    {
        cancellation.ThrowIfCancellationRequested();
        _emitted[node] = true;
        code.Gap();
        _annotations.Emit(node);
        code.Open($"public static class {Identifiers.Escape(name)}");
        constants.Emit(node);
        EmitChildren(node, name, locked, depth + 1);
        code.Close();
    }
}
