using TaxonomyGen.Core.Text;
using TaxonomyGen.Reading.Options;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Reading.Detection.Candidates;

/// <summary>One way to read a table.</summary>
/// <param name="Layout">How its rows would state the tree.</param>
/// <param name="Roles">The columns that would do so.</param>
internal sealed record Candidate(TaxonomyLayout Layout, ColumnRoles Roles)
{
    /// <summary>The options that it needs in addition to its layout and its columns.</summary>
    public OptionSet Options { get; init; } = new();

    /// <summary>From 0 to 1, how much its columns look like ones that people write for this layout.</summary>
    public double Plausibility { get; init; } = 1;

    /// <summary>Whether unrelated numbers could fit this reading by chance. If so, it must be nearly free of faults to score.</summary>
    public bool MayFitByChance { get; init; }

    /// <summary>The column of keys that the references were found in, so that it need not be searched for again.</summary>
    public int? ReferencedKeys { get; init; }

    /// <summary>Whether it is the flat list, which any table with unique names can be.</summary>
    public bool IsFlat { get; init; }

    private bool IsInTreeOrder => Options[nameof(TaxonomyOptions.CodesInTreeOrder)] is not null;

    /// <summary>
    /// Whether this candidate is preferred when both give the same tree. Codes that survive sorting beat codes in tree order.
    /// </summary>
    public bool GoesBefore(Candidate other)
    {
        if (Layout != other.Layout)
        {
            return LayoutCandidates.RankOf(Layout) < LayoutCandidates.RankOf(other.Layout);
        }

        return other.IsInTreeOrder && !IsInTreeOrder && (Roles.Path ?? Roles.Id) != (other.Roles.Path ?? other.Roles.Id);
    }

    public Candidate With(string option, string value) => this with { Options = Options.With(option, value) };

    /// <summary>Describes the reading for a message, as in "paths in 'route'".</summary>
    public string Describe(IReadOnlyList<string> headers)
    {
        var ids = Roles.LevelIds.Length > 0 ? $" with the ids {Columns(Roles.LevelIds)}" : "";
        return Layout switch
        {
            TaxonomyLayout.Path when IsFlat => $"a flat list of the names in {Column(Roles.Path)}",
            TaxonomyLayout.Path => $"paths in {Column(Roles.Path)}",
            TaxonomyLayout.Adjacency when Roles.Parent is not null => $"rows that name their parents in {Column(Roles.Parent)}",
            TaxonomyLayout.Adjacency when Roles.Children is not null => $"rows that name their children in {Column(Roles.Children)}",
            TaxonomyLayout.Adjacency => "nested nodes",
            TaxonomyLayout.Codes when IsInTreeOrder => $"codes in tree order in {Column(Roles.Path ?? Roles.Id)}",
            TaxonomyLayout.Codes => $"codes in {Column(Roles.Path ?? Roles.Id)} that extend their parents' codes",
            TaxonomyLayout.Levels => $"the levels {Columns(Roles.Levels)}{ids}",
            _ when Roles.Depth is null => $"an outline in {Columns(Roles.Levels)}",
            _ when Roles.Depth == Roles.Name => $"names that are indented in {Column(Roles.Name)}",
            _ => $"rows in tree order with their levels in {Column(Roles.Depth)}",
        };

        string Column(int? column) => headers[column!.Value].Length > 0 ? Quote.Of(headers[column.Value]) : $"column {column + 1}";

        string Columns(int[] columns) => Quote.List(columns.Select(column => headers[column]));
    }
}
