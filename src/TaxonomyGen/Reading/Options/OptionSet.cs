using TaxonomyGen.Core.Values;

namespace TaxonomyGen.Reading.Options;

/// <summary>An immutable set of options as text, such as the options that pin a reading.</summary>
internal sealed class OptionSet
{
    // No name contains this separator, so no cell is split.
    private const string NoSeparator = "\u001F\u001E";

    private readonly Dictionary<string, string> _values;

    public OptionSet()
        : this([]) { }

    private OptionSet(Dictionary<string, string> values) => _values = values;

    private IEnumerable<OptionDefinition> Options => OptionTable.All.Where(option => _values.ContainsKey(option.Name));

    /// <summary>The names and values, in the order of the table of options.</summary>
    public IEnumerable<(string Name, string Value)> Values => Options.Select(option => (option.Name, _values[option.Name]));

    public string? this[string option] => _values.TryGetValue(option, out var value) ? value : null;

    /// <summary>Every option that is set.</summary>
    public static OptionSet Of(TaxonomyOptions options) =>
        OptionTable.All.Aggregate(new OptionSet(), (pins, option) => pins.With(option.Name, TextOf(option, options)));

    public static OptionSet Of(IEnumerable<KeyValuePair<string, string>> values) =>
        values.Aggregate(new OptionSet(), (pins, pair) => pins.With(pair.Key, pair.Value));

    /// <summary>The word for a separator that a project file or a shell would not pass on as it is.</summary>
    public static string WordFor(string separator) =>
        separator switch
        {
            "\t" => "tab",
            "," => "comma",
            ";" => "semicolon",
            "|" => "pipe",
            "\\" => "backslash",
            _ => separator,
        };

    /// <summary>Returns a copy with one more option. A null or empty value is ignored.</summary>
    public OptionSet With(string option, string? value) =>
        string.IsNullOrEmpty(value) ? this : new(new(_values) { [option] = value! });

    public OptionSet With(string option, Enum? word) => With(option, TextOf(word));

    /// <summary>Returns a copy that reads a column as a flat list of names, whatever its cells contain.</summary>
    public OptionSet AsPlainList(string column) =>
        With(nameof(TaxonomyOptions.PathColumn), column).With(nameof(TaxonomyOptions.PathSeparator), NoSeparator);

    public OptionSet Without(params IEnumerable<string> options) => Of(_values.Where(pair => !options.Contains(pair.Key)));

    /// <summary>Returns a copy of the given options with these options added.</summary>
    public TaxonomyOptions AddTo(TaxonomyOptions given)
    {
        var options = given.Copy();
        foreach (var option in Options)
        {
            option.Apply(new OptionValue(option.Name, _values[option.Name], problems: []), options);
        }

        return options;
    }

    private static string? TextOf(OptionDefinition option, TaxonomyOptions options) =>
        option.Name == nameof(options.ColumnTypes)
            ? TextOf(options.DeclaredTypes.Select(declared => $"{declared.Column}:{declared.Type}"))
            : TextOf(option.Property?.GetValue(options));

    private static string? TextOf(object? value) =>
        value switch
        {
            Enum word => word.ToString().ToLowerInvariant(),
            IEnumerable<string> items => string.Join(",", items),
            IEnumerable<int> numbers => string.Join(",", numbers.Select(number => ValueText.Plain(number))),
            _ => ValueText.Plain(value),
        };
}
