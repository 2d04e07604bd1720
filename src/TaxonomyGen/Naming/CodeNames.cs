namespace TaxonomyGen.Naming;

/// <summary>The C# names of one taxonomy: its constants, its nested classes and the members of its enum.</summary>
internal sealed class CodeNames
{
    public const string TaxonomyMember = "Taxonomy";
    public const string NodeMethod = "Node";
    public const string IdAlias = "__Id";
    private const int MaxMemberLength = 300;

    private static readonly string[] Inherited = ["Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "ReferenceEquals", "ToString"];

    private readonly Tree _tree;
    private readonly HashSet<string> _reserved;

    // Each node's name before its siblings and its enclosing class have had their say.
    private readonly string[] _plain;

    // For each parent whose children collide, their names with the suffixes.
    private readonly Dictionary<int, string[]> _suffixed = [];
    private string[]? _classes;
    private string[]? _members;

    /// <summary>Names a tree, and reports the siblings that collide.</summary>
    public CodeNames(ReadContext context, Tree tree, string className)
    {
        (_tree, ClassName) = (tree, className);
        _reserved = [.. Inherited, IdAlias, "Id", "Path", "Name", .. tree.HasKeys ? ["Key"] : Array.Empty<string>()];
        Constants = NameConstants();
        _reserved.UnionWith(Constants.Select(constant => constant.Name));

        var identifiers = tree.ColumnFor(ColumnMeaning.Identifier);
        _plain = new string[tree.Count];
        for (var node = 0; node < tree.Count; node++)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var given = tree.CellOf(node, identifiers).TrimStart('@');
            _plain[node] = Identifiers.IsValid(given) ? given.ToString() : Identifiers.From(given.IsEmpty ? tree.Text[tree.Names[node]] : given);
        }

        for (var parent = 0; parent <= tree.Count; parent++)
        {
            SeparateChildren(context, parent);
        }
    }

    public string ClassName { get; }

    /// <summary>The columns that become constants, and their names.</summary>
    public IReadOnlyList<(TaxonomyColumn Column, string Name)> Constants { get; }

    /// <summary>The class of each node under its canonical parent.</summary>
    private string[] Classes => _classes ??= NameClasses();

    /// <summary>The name of the root class for a file: <c>Products</c> for <c>products.taxonomy.csv</c>.</summary>
    public static string ClassNameFor(string file)
    {
        var name = file[(file.LastIndexOfAny(['/', '\\']) + 1)..];
        var end = name.IndexOf(".taxonomy.", StringComparison.OrdinalIgnoreCase) is > 0 and var marker ? marker : name.LastIndexOf('.');
        var className = Identifiers.From(UnicodeForms.Compose(end > 0 ? name[..end] : name));
        return className == TaxonomyMember ? className + "_" : className;
    }

    /// <summary>The classes for the children of a node, or of <see cref="Tree.Count"/> for the roots, inside a class with the given name.</summary>
    public string[] ChildrenOf(int parent, string enclosing)
    {
        var names = _suffixed.TryGetValue(parent, out var suffixed) ? [.. suffixed] : Array.ConvertAll(_tree.Children[parent].ToArray(), child => _plain[child]);
        HashSet<string>? taken = null;
        foreach (var i in Enumerable.Range(0, names.Length).Where(i => IsReserved(names[i])).OrderBy(i => names[i], StringComparer.Ordinal))
        {
            taken ??= [.. names];
            while (IsReserved(names[i] += "_") || !taken.Add(names[i]))
            {
            }
        }

        return names;

        bool IsReserved(string name) => name == enclosing || _reserved.Contains(name) || (parent == _tree.Count && name == TaxonomyMember);
    }

    /// <summary>The name of every class, without the underscores that its enclosing class may add.</summary>
    public IEnumerable<string> AllClassNames() => _plain.Concat(_suffixed.Values.SelectMany(names => names));

    /// <summary>The classes from the root class down to a node's: <c>Kitchen.CupsAndMugs</c>.</summary>
    public string ClassPathOf(int node) => string.Join(".", _tree.Lineage(node).Select(step => Classes[step]));

    /// <summary>A node's member of the enum: <c>Kitchen_CupsAndMugs</c>.</summary>
    public string MemberOf(int node) => (_members ??= NameMembers())[node];

    private List<(TaxonomyColumn Column, string Name)> NameConstants()
    {
        HashSet<string> taken = [.. _reserved, "Key", NodeMethod];
        List<(TaxonomyColumn, string)> constants = [];
        var columns = _tree.Columns.Where(column => column.Meaning is not (ColumnMeaning.Identifier or ColumnMeaning.Formerly)).ToList();
        var names = columns.Select(column => column.Meaning is ColumnMeaning.None or ColumnMeaning.Label ? Identifiers.From(column.Name) : column.Meaning.ToString()).ToArray();

        // The suffix comes from the header, so that moving columns cannot swap their constants.
        Separate(names, i => StableHash.IdOfKey(columns[i].Name));
        for (var i = 0; i < names.Length; i++)
        {
            var (column, name) = (columns[i], names[i]);
            while (!taken.Add(name))
            {
                name += "_";
            }

            constants.Add((column, name));
        }

        return constants;
    }

    private void SeparateChildren(ReadContext context, int parent)
    {
        if (_tree.Children[parent].Length < 2)
        {
            return;
        }

        context.Cancellation.ThrowIfCancellationRequested();
        var children = _tree.Children[parent].ToArray();
        var names = Array.ConvertAll(children, child => _plain[child]);
        if (Separate(names, i => _tree.Ids[children[i]]))
        {
            _suffixed[parent] = names;
            foreach (var group in Enumerable.Range(0, children.Length).GroupBy(i => _plain[children[i]]).Select(group => group.ToList()))
            {
                group.Skip(1).ToList().ForEach(i => ReportCollision(context, children[i], children[group[0]], names[i], names[group[0]]));
            }
        }
    }

    /// <summary>Gives every name that repeats the suffix of its id. Returns whether any did.</summary>
    private static bool Separate(string[] names, Func<int, long> idOf)
    {
        var changed = false;
        while (true)
        {
            HashSet<string> seen = [];
            var repeated = names.Where(name => !seen.Add(name)).ToHashSet();
            if (repeated.Count == 0)
            {
                return changed;
            }

            changed = true;
            for (var i = 0; i < names.Length; i++)
            {
                names[i] += repeated.Contains(names[i]) ? $"_{idOf(i)}" : "";
            }
        }
    }

    private void ReportCollision(ReadContext context, int node, int first, string name, string firstName)
    {
        context.Report(Fault.NameCollision, _tree.Names[node], () =>
            $"{context.Quoted(_tree.Names[node])} and its sibling {context.Quoted(_tree.Names[first])} ({context.Line(_tree.Names[first])}) would both be {_plain[node]} in C#, "
            + $"so they are {name} and {firstName}. To choose their names, fill in a column called 'identifier'.");
    }

    private string[] NameClasses()
    {
        var classes = new string[_tree.Count];
        for (var parent = -1; parent < _tree.Count; parent++)
        {
            var children = _tree.Children[parent < 0 ? _tree.Count : parent];
            var names = children.IsEmpty ? [] : ChildrenOf(parent < 0 ? _tree.Count : parent, parent < 0 ? ClassName : classes[parent]);
            for (var i = 0; i < names.Length; i++)
            {
                classes[children[i]] = _tree.Parents[children[i]] == parent ? names[i] : classes[children[i]];
            }
        }

        return classes;
    }

    private string[] NameMembers()
    {
        var members = new string[_tree.Count];
        for (var node = 0; node < members.Length; node++)
        {
            var above = _tree.Parents[node] < 0 ? "" : members[_tree.Parents[node]] + "_";

            // A member that would be too long keeps the top class and its own, and the id keeps it unique.
            members[node] = above.Length + Classes[node].Length <= MaxMemberLength
                ? above + Classes[node]
                : $"{Classes[_tree.Lineage(node)[0]]}_{Classes[node]}_{_tree.Ids[node]}";
        }

        // Every enum has a field of this name.
        members = Array.ConvertAll(members, member => member == "value__" ? "value___" : member);
        Separate(members, node => _tree.Ids[node]);
        return members;
    }
}
