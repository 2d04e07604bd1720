using TaxonomyGen.Core.Model;
using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Locking;
using TaxonomyGen.Reading.Sources;

namespace TaxonomyGen.CodeModel;

/// <summary>The C# names of one taxonomy: its constants, its nested classes and the members of its enum.</summary>
internal sealed class CodeNames
{
    private const int MaxMemberLength = 300;

    private static readonly string[] Inherited =
    [
        "Equals",
        "Finalize",
        "GetHashCode",
        "GetType",
        "MemberwiseClone",
        "ReferenceEquals",
        "ToString",
    ];

    private readonly Tree _tree;
    private readonly HashSet<string> _reserved;
    private readonly SiblingNames _siblings;

    // The class of each node under its canonical parent.
    private readonly string[] _classes;
    private string[]? _members;

    /// <summary>Names a tree, and reports the siblings that collide.</summary>
    public CodeNames(ReadContext context, Tree tree, LockState? locked, string className)
    {
        _tree = tree;
        _classes = new string[tree.Count];
        _siblings = new SiblingNames(context, tree);
        _reserved = [.. Inherited, GeneratedNames.IdAlias, GeneratedNames.Id, GeneratedNames.Path, GeneratedNames.Name];
        if (tree.HasKeys)
        {
            _reserved.Add(GeneratedNames.Key);
        }

        ClassName = className;
        Constants = NameConstants();
        _reserved.UnionWith(Constants.Select(constant => constant.Name));
        Locked = locked is null ? null : LockedClass.Root(locked.Entries, tree.History);
        NameChildren(tree.Top, className, Locked);
    }

    public string ClassName { get; }

    /// <summary>The columns that become constants, and their names.</summary>
    public IReadOnlyList<ColumnConstant> Constants { get; }

    /// <summary>The enums that are generated for columns.</summary>
    public string[] Enums => [.. Constants.Select(constant => constant.EnumName).OfType<string>()];

    /// <summary>The root class as the lock knows it, if there is a lock.</summary>
    public LockedClass? Locked { get; }

    /// <summary>The name of the root class for a file: <c>Products</c> for <c>products.taxonomy.csv</c>.</summary>
    public static string ClassNameFor(string file)
    {
        var name = file[(file.LastIndexOfAny(['/', '\\']) + 1)..];
        var marker = name.IndexOf(".taxonomy.", StringComparison.OrdinalIgnoreCase);
        var end = marker > 0 ? marker : name.LastIndexOf('.');
        var className = Identifiers.From(UnicodeForms.Compose(end > 0 ? name[..end] : name));
        return className == GeneratedNames.Taxonomy ? className + "_" : className;
    }

    /// <summary>The member of the enum for a class, given its parent's member and the top class.</summary>
    public static string Member(string? above, string top, string name, long id)
    {
        if (above is null)
        {
            // The runtime keeps this name for the field that holds an enum's value.
            return name == "value__" ? name + "_" : name;
        }

        return above.Length + name.Length < MaxMemberLength ? $"{above}_{name}" : $"{top}_{name}_{id}";
    }

    /// <summary>Whether a class inside <paramref name="enclosing"/> cannot have this name.</summary>
    public bool IsReserved(string name, string enclosing, bool isRoot) =>
        name == enclosing || _reserved.Contains(name) || (isRoot && name == GeneratedNames.Taxonomy);

    /// <summary>The classes for the children of a node, or of <see cref="Tree.Top"/>, inside a class with the given name.</summary>
    public string[] ChildrenOf(int parent, string enclosing)
    {
        var names = _siblings.Of(parent);
        var isRoot = parent == _tree.Top;
        if (!Array.Exists(names, name => IsReserved(name, enclosing, isRoot)))
        {
            return names;
        }

        HashSet<string> taken = [.. names];
        var reserved = Enumerable.Range(0, names.Length).Where(i => IsReserved(names[i], enclosing, isRoot));
        foreach (var i in reserved.OrderBy(i => names[i], StringComparer.Ordinal))
        {
            do
            {
                names[i] += "_";
            } while (IsReserved(names[i], enclosing, isRoot) || !taken.Add(names[i]));
        }

        return names;
    }

    /// <summary>The name of every class, without any underscore that is added to avoid a reserved name.</summary>
    public IEnumerable<string> AllClassNames() => _siblings.All;

    /// <summary>The classes from the root class down to a node's: <c>Kitchen.CupsAndMugs</c>.</summary>
    public string ClassPathOf(int node) => string.Join(".", _tree.Lineage(node).Select(step => _classes[step]));

    /// <summary>A node's member of the enum: <c>Kitchen_CupsAndMugs</c>.</summary>
    public string MemberOf(int node) => (_members ??= NameMembers())[node];

    // The recursion is as deep as the tree, which validation has limited.
    private void NameChildren(int parent, string enclosing, LockedClass? locked)
    {
        var children = _tree.Children[parent];
        _siblings.Separate(parent, locked);
        var names = ChildrenOf(parent, enclosing);
        for (var i = 0; i < names.Length; i++)
        {
            var child = children[i];
            if (parent == _tree.Top || _tree.Parents[child] == parent)
            {
                _classes[child] = names[i];
                if (!_tree.Children[child].IsEmpty)
                {
                    NameChildren(child, names[i], locked?.Child(names[i]));
                }
            }
        }
    }

    private List<ColumnConstant> NameConstants()
    {
        HashSet<string> taken = [.. _reserved, GeneratedNames.Key, GeneratedNames.Node];
        var positions = Enumerable.Range(0, _tree.Columns.Count).Where(position => !_tree.Columns[position].HoldsInstructions).ToList();
        var columns = positions.ConvertAll(position => _tree.Columns[position]);
        var names = columns.Select(PlainConstantName).ToArray();

        // The suffix comes from the header, so that moving columns cannot swap their constants.
        IdSuffixes.Add(names, i => StableHash.IdOfKey(columns[i].Name));
        for (var i = 0; i < names.Length; i++)
        {
            while (!taken.Add(names[i]))
            {
                names[i] += "_";
            }
        }

        return [.. columns.Select((column, i) => new ColumnConstant(positions[i], names[i], EnumNameOf(column, names[i])))];
    }

    private string? EnumNameOf(TaxonomyColumn column, string constant)
    {
        var suffix = constant == GeneratedNames.ExtensionsSuffix ? "_" : "";
        return column.Kind == ColumnKind.Enum ? ClassName + constant + suffix : null;
    }

    private static string PlainConstantName(TaxonomyColumn column) =>
        column.Meaning is ColumnMeaning.None or ColumnMeaning.Label ? Identifiers.From(column.Name) : column.Meaning.ToString();

    private string[] NameMembers()
    {
        var members = new string[_tree.Count];
        var top = "";
        for (var node = 0; node < members.Length; node++)
        {
            if (_tree.IsRoot(node))
            {
                top = _classes[node];
            }

            var above = _tree.ParentOf(node) is { } parent ? members[parent] : null;
            members[node] = Member(above, top, _classes[node], _tree.Ids[node]);
        }

        IdSuffixes.Add(members, node => _tree.Ids[node]);
        return members;
    }
}
