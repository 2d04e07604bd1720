using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Columns;
using TaxonomyGen.Reading.Options;

namespace TaxonomyGen.Reading.Locking;

/// <summary>How a file was read when it was locked, so that an edit cannot change the guess.</summary>
/// <param name="Options">The reading, and the <c>Root</c> and <c>Depth</c> that the classes were made with.</param>
/// <param name="Columns">The columns of values.</param>
internal sealed record LockedReading(OptionSet Options, IReadOnlyList<KnownColumn> Columns)
{
    private const string Layout = nameof(TaxonomyOptions.Layout);
    private const string Delimiter = nameof(TaxonomyOptions.Delimiter);

    private static readonly string[] Branch = [nameof(TaxonomyOptions.Root), nameof(TaxonomyOptions.Depth)];

    // Each of these options states the tree in a different way, so they exclude one another.
    private static readonly string[] Structure =
    [
        nameof(TaxonomyOptions.PathColumn),
        nameof(TaxonomyOptions.ParentColumn),
        nameof(TaxonomyOptions.ChildrenColumn),
        nameof(TaxonomyOptions.LevelColumns),
        nameof(TaxonomyOptions.DepthColumn),
    ];

    private static readonly string[] ForAnyLayout =
    [
        nameof(TaxonomyOptions.Unescape),
        nameof(TaxonomyOptions.MultipleParents),
        nameof(TaxonomyOptions.Where),
        .. Branch,
    ];

    private static readonly string[] ForAnyStructure = [Delimiter, nameof(TaxonomyOptions.DecimalMark), nameof(TaxonomyOptions.IdColumn)];

    public static LockedReading None { get; } = new(new OptionSet(), []);

    /// <summary>Whether the file was a flat list only because it had shown no tree yet, and not because the user said so.</summary>
    public bool IsFlatSoFar { get; init; }

    /// <summary>Whether options say how a file states its tree.</summary>
    public static bool StatesLayout(TaxonomyOptions options)
    {
        var given = OptionSet.Of(options);
        return Structure.Append(Layout).Append(nameof(options.PathSeparator)).Any(option => given[option] is not null);
    }

    public static LockedReading Of(FileDescription file, TaxonomyOptions options)
    {
        var sheet = file.Sheet;
        var pins = file
            .PinnedOptions.Without(nameof(options.Encoding))
            .With(nameof(options.Root), options.Root)
            .With(nameof(options.Depth), ValueText.Plain(options.Depth));
        if (pins[Layout] is null)
        {
            pins = pins.With(Layout, sheet.Layout);
        }

        if (sheet is { SourceLayout: null, Delimiter: ',', Headers.Count: > 1 })
        {
            pins = pins.With(Delimiter, OptionSet.WordFor(","));
        }

        return new LockedReading(pins, [.. file.Values.Select(value => value.Known)]);
    }

    /// <summary>Whether some options have the <c>Root</c> and <c>Depth</c> of this reading.</summary>
    public bool HasBranchOf(OptionSet options) => Array.TrueForAll(Branch, option => options[option] == Options[option]);

    /// <summary>Removes <c>Root</c> and <c>Depth</c>. Only <c>taxonomy lock</c> takes those from the lock.</summary>
    public LockedReading WithoutBranch() => this with { Options = Options.Without(Branch) };

    public LockedReading OnlyBranch() => new(Keeping(Branch).Options, []);

    /// <summary>Removes the delimiter and the decimal marks, for a file that has been saved with other regional settings.</summary>
    public LockedReading WithoutDelimiter() =>
        new(
            Options.Without(Delimiter, nameof(TaxonomyOptions.DecimalMark)),
            [.. Columns.Select(column => column with { DecimalComma = null })]
        );

    /// <summary>Removes the layout and the column roles, for a file that now states its tree in another way.</summary>
    public LockedReading WithoutLayout() => WithoutDelimiter().Keeping(ForAnyLayout);

    /// <summary>
    /// Removes the options that state the tree but keeps the delimiter and the keys, to see whether the file has gained structure.
    /// </summary>
    public LockedReading WithoutStructure()
    {
        // Without a header the key column is locked by number, which would prevent a newly added header from being found.
        var hasHeader = Options[nameof(TaxonomyOptions.Header)] != "false";
        return hasHeader ? Keeping([.. ForAnyLayout, .. ForAnyStructure]) : Keeping([.. ForAnyLayout, Delimiter]);
    }

    /// <summary>The columns that are new since the file was locked. One that was empty then and is filled now counts as new.</summary>
    public List<TaxonomyColumn> NewColumnsOf(FileDescription file)
    {
        var types = Columns.ToLookup(column => column.Name, column => column.Type);
        var unseen = file.Values.Where(value => !types[value.Known.Name].Any(type => type is not null || value.Known.Type is null));
        return [.. unseen.Select(value => value.Column)];
    }

    /// <summary>The type that the lock has for a column, if any.</summary>
    public ColumnType? TypeOf(TaxonomyColumn column) =>
        Columns.FirstOrDefault(known => HeaderText.Key(known.Name) == HeaderText.Key(column.Name))?.Type;

    /// <summary>Adds the locked options to the user's. Where both set an option, the user's wins.</summary>
    public TaxonomyOptions AddTo(TaxonomyOptions given)
    {
        if (!Options.Values.Any())
        {
            return given;
        }

        var own = OptionSet.Of(given);
        var hasOtherLayout = own[Layout] is { } layout && layout != Options[Layout];
        var hasOtherStructure = Array.Exists(Structure, option => own[option] is not null && Options[option] is null);
        var usable = hasOtherLayout || hasOtherStructure ? WithoutLayout().Options : Options;
        return usable.Without(own.Values.Select(option => option.Name)).AddTo(given);
    }

    private LockedReading Keeping(string[] options) => this with { Options = Options.Without(OptionTable.Names.Except(options)) };
}
