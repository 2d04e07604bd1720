namespace TaxonomyGen.Reading.Options;

/// <summary>One option of an <c>AdditionalFiles</c> item.</summary>
/// <param name="Name">Its name in a project file, which also gives the tool's flag.</param>
/// <param name="Meaning">What the tool's help says of it.</param>
/// <param name="Get">Gets its property. It is null for an option that loading has no use for.</param>
/// <param name="Apply">Sets that property.</param>
internal sealed record OptionDefinition(
    string Name,
    string Meaning,
    Func<TaxonomyOptions, object?>? Get = null,
    Action<OptionValue, TaxonomyOptions>? Apply = null
)
{
    /// <summary>Whether its flag can stand without a value, and then means true.</summary>
    public bool IsSwitch { get; init; }

    /// <summary>The tool's flag: <c>--path-column</c> for <c>PathColumn</c>.</summary>
    public string Flag => OptionSpeller.Flags.Name(Name);
}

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
        new(
            "Layout",
            "path, adjacency, levels, outline, codes, list or json",
            options => options.Layout,
            (value, options) => options.Layout = value.Word<TaxonomyLayout>()
        ),
        new(
            "Delimiter",
            "The character between cells, or tab, comma, semicolon or pipe",
            options => options.Delimiter,
            (value, options) => options.Delimiter = value.Untrimmed
        ),
        new(
            "Encoding",
            "The name or number of the file's code page",
            options => options.Encoding,
            (value, options) => options.Encoding = value.Text
        ),
        Switch(
            "Header",
            "false if the first row is data",
            options => options.Header,
            (value, options) => options.Header = value.Flag()
        ),
        new(
            "PathColumn",
            "The column of whole paths",
            options => options.PathColumn,
            (value, options) => options.PathColumn = value.Text
        ),
        new(
            "PathSeparator",
            "The text between the names in a path",
            options => options.PathSeparator,
            (value, options) => options.PathSeparator = value.Untrimmed
        ),
        new("IdColumn", "The column of keys", options => options.IdColumn, (value, options) => options.IdColumn = value.Text),
        new(
            "ParentColumn",
            "The column that names parents",
            options => options.ParentColumn,
            (value, options) => options.ParentColumn = value.Text
        ),
        new(
            "ChildrenColumn",
            "The column that lists children",
            options => options.ChildrenColumn,
            (value, options) => options.ChildrenColumn = value.Text
        ),
        new(
            "NameColumn",
            "The column of names",
            options => options.NameColumn,
            (value, options) => options.NameColumn = value.Text
        ),
        new(
            "LevelColumns",
            "The level columns, from the top down",
            options => options.LevelColumns,
            (value, options) => value.AddItemsTo(options.LevelColumns)
        ),
        new(
            "LevelIdColumns",
            "The column of keys for each level column",
            options => options.LevelIdColumns,
            (value, options) => value.AddItemsTo(options.LevelIdColumns)
        ),
        Switch(
            "SkipEmptyLevels",
            "Leave empty level cells out of the path",
            options => options.GivenSkipEmptyLevels,
            (value, options) => options.GivenSkipEmptyLevels = value.Flag()
        ),
        new(
            "DepthColumn",
            "The column that gives the level of rows in tree order",
            options => options.DepthColumn,
            (value, options) => options.DepthColumn = value.Text
        ),
        new(
            "OrderColumn",
            "The column of numbers that orders siblings",
            options => options.OrderColumn,
            (value, options) => options.OrderColumn = value.Text
        ),
        new(
            "CodeWidths",
            "The width of each level of a code, such as 2,1,1",
            options => options.CodeWidths,
            (value, options) => value.AddNumbersTo(options.CodeWidths)
        ),
        new(
            "IdScope",
            "parent if keys are unique only among siblings",
            options => options.IdScope,
            (value, options) => options.IdScope = value.Word<TaxonomyIdScope>()
        ),
        new(
            "DecimalMark",
            "point or comma",
            options => options.DecimalMark,
            (value, options) => options.DecimalMark = value.Word<TaxonomyDecimalMark>()
        ),
        new(
            "Unescape",
            "html if cells hold HTML entities, or none",
            options => options.Unescape,
            (value, options) => options.Unescape = value.Word<TaxonomyEscaping>()
        ),
        Switch(
            "MultipleParents",
            "An id may repeat, once for each parent",
            options => options.GivenMultipleParents,
            (value, options) => options.GivenMultipleParents = value.Flag()
        ),
        new(
            "Columns",
            "The extra columns to keep",
            options => options.Columns,
            (value, options) => value.AddItemsTo(options.Columns)
        ),
        new(
            "ColumnTypes",
            "Types in place of inferred ones, such as price:decimal",
            options => options.ColumnTypes,
            (value, options) => value.AddTypesTo(options.ColumnTypes)
        ),
        new(
            "Root",
            "The path or key of the one branch to keep",
            options => options.Root,
            (value, options) => options.Root = value.Text
        ),
        new(
            "Depth",
            "The number of levels to keep",
            options => options.Depth,
            (value, options) => options.Depth = value.Number()
        ),
        new(
            "Allow",
            "Diagnostics to excuse, such as TAX001,TAX002",
            options => options.Allow,
            (value, options) => value.AddItemsTo(options.Allow)
        ),
        new(
            "Required",
            "Columns that every node must fill",
            options => options.Required,
            (value, options) => value.AddItemsTo(options.Required)
        ),
        new(
            "RequiredOnLeaves",
            "Columns that every leaf must fill",
            options => options.RequiredOnLeaves,
            (value, options) => value.AddItemsTo(options.RequiredOnLeaves)
        ),
        new(
            "Unique",
            "Columns in which no value may repeat",
            options => options.Unique,
            (value, options) => value.AddItemsTo(options.Unique)
        ),
        new(
            "MaxDepth",
            "The deepest level that a node may have",
            options => options.MaxDepth,
            (value, options) => options.MaxDepth = value.Number()
        ),
        Switch(
            "Strict",
            "Apply the rules of Perl's Parse::Taxonomy",
            options => options.Strict ? true : null,
            (value, options) => options.Strict = value.Flag() ?? false
        ),
    ];

    public static IReadOnlyList<string> Names { get; } = [.. All.Select(option => option.Name)];

    /// <summary>Reads each option that has a property from its text.</summary>
    public static TaxonomyOptions Read(Func<string, OptionValue> valueOf)
    {
        var options = new TaxonomyOptions();
        foreach (var option in All)
        {
            option.Apply?.Invoke(valueOf(option.Name), options);
        }

        return options;
    }

    private static OptionDefinition Switch(
        string name,
        string meaning,
        Func<TaxonomyOptions, object?> get,
        Action<OptionValue, TaxonomyOptions> apply
    ) => new(name, meaning, get, apply) { IsSwitch = true };
}
