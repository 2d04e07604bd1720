namespace TaxonomyGen.Options;

/// <summary>Every option of an <c>AdditionalFiles</c> item. TaxonomyGen.targets has the same names.</summary>
internal static class OptionNames
{
    public static IReadOnlyList<(string Name, string Meaning)> All { get; } =
    [
        ("Taxonomy", "Whether the file is a taxonomy, whatever its name"),
        ("ClassName", "The generated root class; of a project, the one taxonomy to use"),
        ("Namespace", "The namespace of the generated code"),
        ("Visibility", "public or internal"),
        ("Emit", "All, or Used for classes only for the nodes that a project names"),
        ("Layout", "path, adjacency, levels, outline, codes, list or json"),
        ("Delimiter", "The character between cells, or tab, comma, semicolon or pipe"),
        ("Encoding", "The name or number of the file's code page"),
        ("Header", "false if the first row is data"),
        ("PathColumn", "The column of whole paths"),
        ("PathSeparator", "The text between the names in a path"),
        ("IdColumn", "The column of keys"),
        ("ParentColumn", "The column that names parents"),
        ("ChildrenColumn", "The column that lists children"),
        ("NameColumn", "The column of names"),
        ("LevelColumns", "The level columns, from the top down"),
        ("MultipleParents", "An id may repeat, once for each parent"),
        ("Columns", "The extra columns to keep"),
        ("ColumnTypes", "Types in place of inferred ones, such as price:decimal"),
        ("Root", "The path or key of the one branch to keep"),
        ("Depth", "The number of levels to keep"),
        ("Allow", "Diagnostics to excuse, such as TAX001,TAX002"),
        ("Required", "Columns that every node must fill"),
        ("RequiredOnLeaves", "Columns that every leaf must fill"),
        ("Unique", "Columns in which no value may repeat"),
        ("MaxDepth", "The deepest level that a node may have"),
        ("Strict", "Apply the rules of Perl's Parse::Taxonomy"),
    ];
}
