namespace TaxonomyGen.Reading.Options;

/// <summary>
/// Every option. The tool's flags, the decoding of metadata and the check for misspelled names all come from this table,
/// and a test holds TaxonomyGen.Options.targets and docs/options.md against it.
/// </summary>
internal static class OptionTable
{
    public static IReadOnlyList<OptionDefinition> All { get; } =
    [
        new("Taxonomy", "Whether the file is a taxonomy, whatever its name"),
        new("ClassName", "The generated root class; of a project, the one taxonomy to use"),
        new("Namespace", "The namespace of the generated code"),
        new("Visibility", "public or internal"),
        new("Emit", "All; UsedClasses for classes only for the nodes that a project names; Used to cut the enum too"),
        new("LabelsFor", "The class of the taxonomy for which this file's names are labels"),
        new("Language", "The language of those labels, such as de. For merge, it makes the names of OTHER labels"),
        new("Layout", "path, adjacency, levels, outline, codes, list or json"),
        new("Delimiter", "The character between cells, or tab, comma, semicolon or pipe"),
        new("Encoding", "The name or number of the file's code page"),
        new("Header", "false if the first row is data"),
        new("PathColumn", "The column of whole paths"),
        new("PathSeparator", "The text between the names in a path"),
        new("IdColumn", "The column of keys"),
        new("ParentColumn", "The column that names parents"),
        new("ChildrenColumn", "The column that lists children"),
        new("NameColumn", "The column of names"),
        new("LevelColumns", "The level columns, from the top down"),
        new("LevelIdColumns", "The column of keys for each level column"),
        new("SkipEmptyLevels", "Leave empty level cells out of the path"),
        new("DepthColumn", "The column that gives the level of rows in tree order"),
        new("OrderColumn", "The column of numbers that orders siblings"),
        new("CodeWidths", "The width of each level of a code, such as 2,1,1"),
        new("CodesInTreeOrder", "A code's parent is the nearest row above it with a coarser code"),
        new("IdScope", "parent if keys are unique only among siblings"),
        new("DecimalMark", "point or comma"),
        new("Unescape", "html if cells hold HTML entities, or none"),
        new("MultipleParents", "An id may repeat, once for each parent"),
        new("Where", "The rows to read, such as kind=group, kind=group|section or kind!=item"),
        new("Columns", "The extra columns to keep"),
        new("ColumnTypes", "Types in place of inferred ones, such as price:decimal,since:date,tags:list,vat:enum(standard|zero)"),
        new("Inherit", "Columns in which an empty cell takes the value of the nearest ancestor"),
        new("DeprecatedColumn", "The column that marks the nodes and branches which are being phased out"),
        new("Root", "The path or key of the one branch to keep"),
        new("Depth", "The number of levels to keep"),
        new("Allow", "Diagnostics to excuse, such as TAX001,TAX002"),
        new("Required", "Columns that every node must fill"),
        new("RequiredOnLeaves", "Columns that every leaf must fill"),
        new("Unique", "Columns in which no value may repeat"),
        new("MaxDepth", "The deepest level that a node may have"),
        new("Strict", "Apply the rules of Perl's Parse::Taxonomy"),
    ];

    public static IReadOnlyList<string> Names { get; } = [.. All.Select(option => option.Name)];

    /// <summary>Reads each option that has a property from its text.</summary>
    public static TaxonomyOptions Read(Func<string, OptionValue> valueOf)
    {
        var options = new TaxonomyOptions();
        foreach (var option in All)
        {
            option.Apply(valueOf(option.Name), options);
        }

        return options;
    }
}
