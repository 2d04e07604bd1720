using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Options;

/// <summary>One option of an <c>AdditionalFiles</c> item.</summary>
/// <param name="Name">Its name in a project file, which also gives the tool's flag.</param>
/// <param name="Meaning">What the tool's help says of it.</param>
/// <param name="Apply">Sets its property. It is null for an option that loading has no use for.</param>
internal sealed record OptionDefinition(string Name, string Meaning, Action<OptionValue, TaxonomyOptions>? Apply = null)
{
    /// <summary>Whether its flag can stand without a value, and then means true.</summary>
    public bool IsSwitch { get; init; }

    /// <summary>The tool's flag: <c>--path-column</c> for <c>PathColumn</c>.</summary>
    public string Flag => "--" + string.Join("-", HeaderText.Words(Name));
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
        new("Layout", "path, adjacency, levels, outline, codes, list or json", (value, options) =>
            options.Layout = value.Word<TaxonomyLayout>()
        ),
        new("Delimiter", "The character between cells, or tab, comma, semicolon or pipe", (value, options) =>
            options.Delimiter = value.Untrimmed
        ),
        new("Encoding", "The name or number of the file's code page", (value, options) => options.Encoding = value.Text),
        Switch("Header", "false if the first row is data", (value, options) => options.Header = value.Flag()),
        new("PathColumn", "The column of whole paths", (value, options) => options.PathColumn = value.Text),
        new("PathSeparator", "The text between the names in a path", (value, options) => options.PathSeparator = value.Untrimmed),
        new("IdColumn", "The column of keys", (value, options) => options.IdColumn = value.Text),
        new("ParentColumn", "The column that names parents", (value, options) => options.ParentColumn = value.Text),
        new("ChildrenColumn", "The column that lists children", (value, options) => options.ChildrenColumn = value.Text),
        new("NameColumn", "The column of names", (value, options) => options.NameColumn = value.Text),
        new("LevelColumns", "The level columns, from the top down", (value, options) => value.AddItemsTo(options.LevelColumns)),
        new("LevelIdColumns", "The column of keys for each level column", (value, options) =>
            value.AddItemsTo(options.LevelIdColumns)
        ),
        Switch("SkipEmptyLevels", "Leave empty level cells out of the path", (value, options) =>
            options.SkipEmptyLevels = value.Flag() ?? false
        ),
        new("DepthColumn", "The column that gives the level of rows in tree order", (value, options) =>
            options.DepthColumn = value.Text
        ),
        new("OrderColumn", "The column of numbers that orders siblings", (value, options) => options.OrderColumn = value.Text),
        new("CodeWidths", "The width of each level of a code, such as 2,1,1", (value, options) =>
            value.AddNumbersTo(options.CodeWidths)
        ),
        new("IdScope", "parent if keys are unique only among siblings", (value, options) =>
            options.IdScope = value.Word<TaxonomyIdScope>()
        ),
        new("DecimalMark", "point or comma", (value, options) => options.DecimalMark = value.Word<TaxonomyDecimalMark>()),
        new("Unescape", "html if cells hold HTML entities, or none", (value, options) =>
            options.Unescape = value.Word<TaxonomyEscaping>()
        ),
        Switch("MultipleParents", "An id may repeat, once for each parent", (value, options) =>
            options.MultipleParents = value.Flag() ?? false
        ),
        new("Columns", "The extra columns to keep", (value, options) => value.AddItemsTo(options.Columns)),
        new("ColumnTypes", "Types in place of inferred ones, such as price:decimal", (value, options) =>
            value.AddTypesTo(options.ColumnTypes)
        ),
        new("Root", "The path or key of the one branch to keep", (value, options) => options.Root = value.Text),
        new("Depth", "The number of levels to keep", (value, options) => options.Depth = value.Number()),
        new("Allow", "Diagnostics to excuse, such as TAX001,TAX002", (value, options) => value.AddItemsTo(options.Allow)),
        new("Required", "Columns that every node must fill", (value, options) => value.AddItemsTo(options.Required)),
        new("RequiredOnLeaves", "Columns that every leaf must fill", (value, options) =>
            value.AddItemsTo(options.RequiredOnLeaves)
        ),
        new("Unique", "Columns in which no value may repeat", (value, options) => value.AddItemsTo(options.Unique)),
        new("MaxDepth", "The deepest level that a node may have", (value, options) => options.MaxDepth = value.Number()),
        Switch("Strict", "Apply the rules of Perl's Parse::Taxonomy", (value, options) => options.Strict = value.Flag() ?? false),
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

    private static OptionDefinition Switch(string name, string meaning, Action<OptionValue, TaxonomyOptions> apply) =>
        new(name, meaning, apply) { IsSwitch = true };
}
