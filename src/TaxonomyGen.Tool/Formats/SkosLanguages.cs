using TaxonomyGen.Core.Text;
using TaxonomyGen.Core.Values;
using TaxonomyGen.Reading.Sheets;

namespace TaxonomyGen.Tool.Formats;

/// <summary>Chooses the language of the names among those of a file's preferred labels.</summary>
internal sealed class SkosLanguages
{
    private const string Untagged = "";

    // All languages of the labels. The language of the names comes first.
    private readonly List<string> _all;
    private readonly string? _wantedColumn;

    /// <param name="concepts">The concepts.</param>
    /// <param name="wantedColumn">The <c>NameColumn</c> that the user has set, such as <c>name_de</c>.</param>
    public SkosLanguages(List<SkosConcept> concepts, string? wantedColumn)
    {
        _wantedColumn = wantedColumn;
        var counts = concepts
            .SelectMany(concept => concept.Texts(SkosPart.PreferredLabel).Select(label => label.Language).Distinct())
            .GroupBy(language => language)
            .ToDictionary(same => same.Key, same => same.Count());
        _all =
        [
            .. counts
                .Keys.OrderByDescending(IsWanted)
                .ThenByDescending(language => language == Untagged && IsUsual(language))
                .ThenByDescending(language => language.Split('-')[0] == "en" && IsUsual(language))
                .ThenByDescending(language => counts[language])
                .ThenBy(language => language, StringComparer.Ordinal),
        ];

        bool IsUsual(string language) => Fraction.IsMost(counts[language], concepts.Count);
    }

    public string NameColumn => ColumnFor(IsWanted(Main) ? Main : Untagged);

    /// <summary>The warning that the language of the names was guessed, or null if it was not.</summary>
    public string? Doubt =>
        _all.Count > 1 && Main != Untagged && _wantedColumn is null
            ? $"The labels are in {Quote.List(Tagged)}, and the first gives the names. To pin that, set: --name-column {ColumnFor(Main)}"
            : null;

    private string Main => _all.FirstOrDefault(Untagged);

    private IEnumerable<string> Tagged => _all.Where(language => language != Untagged);

    /// <summary>The text in the language of the names, or else in none, or else in any.</summary>
    public string? Best(IEnumerable<TaggedText> texts) =>
        In(Main, texts)
        ?? In(Untagged, texts)
        ?? texts.OrderBy(text => text.Language, StringComparer.Ordinal).FirstOrDefault().Text;

    /// <summary>A file with one language needs no column beside the names.</summary>
    public IEnumerable<(string Column, string? Label)> LabelColumns(List<TaggedText> labels) =>
        _all.Count == 1
            ? []
            : Tagged
                .Select(language => (Column: ColumnFor(language), In(language, labels)))
                .Where(label => label.Column != NameColumn);

    private static string ColumnFor(string language) => language == Untagged ? "name" : $"name_{language.Replace('-', '_')}";

    private static string? In(string language, IEnumerable<TaggedText> texts) =>
        texts.Where(text => text.Language == language).Select(text => text.Text).Min(StringComparer.Ordinal);

    private bool IsWanted(string language) => HeaderText.Key(ColumnFor(language)) == HeaderText.Key(_wantedColumn ?? "");
}
