using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Columns;

/// <summary>Everything that detection has decided about a file. Later stages follow it and make no further guesses.</summary>
/// <param name="Sheet">The delimiter, the header row, the layout and each column's role.</param>
/// <param name="Values">The other columns, each with its type and its decimal mark.</param>
/// <param name="PinnedOptions">The options that give this reading without a guess.</param>
internal sealed record FileDescription(Sheet Sheet, IReadOnlyList<ValueColumn> Values, OptionSet PinnedOptions)
{
    /// <summary>Whether the cells hold paths: the rows' own, or those of their parents.</summary>
    public bool HasPaths { get; init; }

    public ColumnRoles Roles => Sheet.Roles;

    public IEnumerable<TaxonomyColumn> Columns => Values.Select(value => value.Column);
}

/// <param name="Column">The column, with its type.</param>
/// <param name="TypedBy">Where the type comes from. If an option or the lock gives it, some cells may not fit.</param>
/// <param name="IsAmbiguous">Whether it is text only because its cells could be two different numbers.</param>
/// <param name="Known">What a lock records about the column.</param>
internal sealed record ValueColumn(TaxonomyColumn Column, TypeSource TypedBy, bool IsAmbiguous, KnownColumn Known);

internal enum TypeSource
{
    Cells,
    Option,
    Lock,
}
