using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Diagnostics;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen;

/// <summary>
/// How to read a taxonomy. These are the options of an <c>AdditionalFiles</c> item, and whatever is left unset is detected.
/// A column is named by its header, in any letter case, or by its number, counted from 1.
/// </summary>
public sealed partial class TaxonomyOptions
{
    /// <summary>How the file states the tree.</summary>
    public TaxonomyLayout? Layout { get; set; }

    /// <summary>The character between cells, or <c>tab</c>, <c>comma</c>, <c>semicolon</c> or <c>pipe</c>.</summary>
    public string? Delimiter { get; set; }

    /// <summary>The name or number of the file's code page. A byte-order mark overrides it.</summary>
    public string? Encoding { get; set; }

    /// <summary>Whether the file has a header row.</summary>
    public bool? Header { get; set; }

    /// <summary>The column that holds whole paths.</summary>
    public string? PathColumn { get; set; }

    /// <summary>The text between the names in a path, or a word as for <see cref="Delimiter"/>, or <c>backslash</c>.</summary>
    public string? PathSeparator { get; set; }

    /// <summary>The column that holds each node's key.</summary>
    public string? IdColumn { get; set; }

    /// <summary>The column that names each node's parents, by key, name or path.</summary>
    public string? ParentColumn { get; set; }

    /// <summary>The column that lists each node's children, by key or name.</summary>
    public string? ChildrenColumn { get; set; }

    /// <summary>The column that holds each node's name.</summary>
    public string? NameColumn { get; set; }

    /// <summary>The columns that hold the levels, from the top down.</summary>
    public IList<string> LevelColumns { get; private set; } = [];

    /// <summary>The column of keys for each of <see cref="LevelColumns"/>, so that every level has the file's own ids.</summary>
    public IList<string> LevelIdColumns { get; private set; } = [];

    /// <summary>Whether an empty level cell is left out of the path, instead of being a fault.</summary>
    public bool SkipEmptyLevels
    {
        get => GivenSkipEmptyLevels == true;
        set => GivenSkipEmptyLevels = value;
    }

    /// <summary>For rows in tree order, the column that gives each one's level: as a number from 0 or 1, or by its indentation.</summary>
    public string? DepthColumn { get; set; }

    /// <summary>The column of numbers that orders siblings.</summary>
    public string? OrderColumn { get; set; }

    /// <summary>The width of each level of a padded or fixed-width code.</summary>
    public IList<int> CodeWidths { get; private set; } = [];

    /// <summary>
    /// Whether a code's parent is the nearest row above it with a coarser code, as in <c>A</c>, <c>01</c>, <c>01.1</c>, <c>01.11</c>.
    /// </summary>
    public bool? CodesInTreeOrder { get; set; }

    /// <summary>Among which nodes a key is unique.</summary>
    public TaxonomyIdScope? IdScope { get; set; }

    /// <summary>How numbers are written.</summary>
    public TaxonomyDecimalMark? DecimalMark { get; set; }

    /// <summary>How names and values are escaped.</summary>
    public TaxonomyEscaping? Unescape { get; set; }

    /// <summary>Whether an id may repeat, once for each of its parents.</summary>
    public bool MultipleParents
    {
        get => GivenMultipleParents == true;
        set => GivenMultipleParents = value;
    }

    /// <summary>The rows to read: <c>kind=group</c>, <c>kind=group|section</c> for either value, or <c>kind!=item</c>.</summary>
    public string? Where { get; set; }

    /// <summary>The extra columns to keep. When it is empty, all are kept.</summary>
    public IList<string> Columns { get; } = [];

    /// <summary>
    /// Types for columns, in place of inferred ones: <see cref="bool"/>, <see cref="int"/>, <see cref="long"/>,
    /// <see cref="decimal"/>, <see cref="string"/>, <c>DateOnly</c> or <see cref="DateTime"/> for dates, an
    /// <see cref="IReadOnlyList{T}"/> of strings, or an enum whose names are the cells. See also <see cref="SetColumnType"/>.
    /// </summary>
    public IDictionary<string, Type> ColumnTypes { get; } = new Dictionary<string, Type>(StringComparer.OrdinalIgnoreCase);

    /// <summary>Columns in which an empty cell takes the value of the nearest ancestor on the canonical path.</summary>
    public IList<string> Inherit { get; } = [];

    /// <summary>The column in which a filled cell, unless it is false, marks a node and its branch as deprecated.</summary>
    public string? DeprecatedColumn { get; set; }

    /// <summary>The path or key of the one branch to keep. The whole file is still validated.</summary>
    public string? Root { get; set; }

    /// <summary>The number of levels to keep, counting <see cref="Root"/> as the first.</summary>
    public int? Depth { get; set; }

    /// <summary>The ids of the diagnostics that this file is excused from, such as <c>TAX001</c>.</summary>
    public IList<string> Allow { get; } = [];

    /// <summary>Columns that every node must fill. A Boolean must be true.</summary>
    public IList<string> Required { get; } = [];

    /// <summary>Columns that every leaf must fill. A Boolean must be true.</summary>
    public IList<string> RequiredOnLeaves { get; } = [];

    /// <summary>Columns in which no value may repeat.</summary>
    public IList<string> Unique { get; } = [];

    /// <summary>The deepest level that a node may have.</summary>
    public int? MaxDepth { get; set; }

    /// <summary>Whether the rules of Perl's Parse::Taxonomy apply too.</summary>
    public bool Strict
    {
        get => GivenStrict == true;
        set => GivenStrict = value;
    }

    /// <summary>The path of the lock file. A taxonomy that is loaded from a path uses the one beside it, if there is one.</summary>
    public string? LockFile { get; set; }

    // A switch that is set to false overrides the lock's reading, and one that is not set does not.
    internal bool? GivenSkipEmptyLevels { get; set; }

    internal bool? GivenMultipleParents { get; set; }

    internal bool? GivenStrict { get; set; }

    /// <summary>The types that were given as text.</summary>
    internal Dictionary<string, ColumnType> GivenColumnTypes { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>All declared types, whether given as text or as .NET types. Unsupported types are left out.</summary>
    internal IEnumerable<(string Column, ColumnType Type)> DeclaredTypes
    {
        get
        {
            foreach (var pair in ColumnTypes)
            {
                if (ColumnType.Of(pair.Value) is { } type)
                {
                    yield return (pair.Key, type);
                }
            }

            foreach (var pair in GivenColumnTypes)
            {
                yield return (pair.Key, pair.Value);
            }
        }
    }

    /// <summary>
    /// The columns that an option types, inherits or marks deprecation with. They hold values, and are never guessed to state the tree.
    /// </summary>
    internal IEnumerable<string> ValueColumns =>
        DeclaredTypes
            .Where(declared => !declared.Type.CanBeInferred)
            .Select(declared => declared.Column)
            .Concat(Inherit)
            .Append(DeprecatedColumn)
            .OfType<string>();

    /// <summary>Gives a column a type as a project file spells it, such as <c>enum(standard|half-rate)</c> or <c>date</c>.</summary>
    /// <exception cref="ArgumentException">The text is no type.</exception>
    public void SetColumnType(string column, string type)
    {
        ArgumentNullException.ThrowIfNull(column);
        ArgumentNullException.ThrowIfNull(type);
        GivenColumnTypes[column] = ColumnType.Parse(type)
            ?? throw new ArgumentException($"{Quote.Of(type)} is no type. Use {OptionValue.TypeChoices}", nameof(type));
    }

    internal bool Allows(Fault fault) => Allow.Contains(fault.Id(), StringComparer.OrdinalIgnoreCase);

    /// <summary>A copy to which the options of a reading can be added. It shares the other lists.</summary>
    internal TaxonomyOptions Copy()
    {
        var copy = (TaxonomyOptions)MemberwiseClone();
        copy.LevelColumns = [.. LevelColumns];
        copy.LevelIdColumns = [.. LevelIdColumns];
        copy.CodeWidths = [.. CodeWidths];
        return copy;
    }
}
