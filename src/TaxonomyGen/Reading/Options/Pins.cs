namespace TaxonomyGen.Reading.Options;

/// <summary>Options as text, which spell out a reading so that it need not be guessed.</summary>
internal sealed class Pins
{
    private readonly Dictionary<string, string> _values;

    public Pins()
        : this([]) { }

    private Pins(Dictionary<string, string> values) => _values = values;

    private IEnumerable<OptionDefinition> Options => OptionTable.All.Where(option => _values.ContainsKey(option.Name));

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

    /// <summary>These and one more, unless its value is null or empty.</summary>
    public Pins With(string option, string? value) =>
        string.IsNullOrEmpty(value) ? this : new(new(_values) { [option] = value! });

    public Pins With(string option, Enum? word) => With(option, word?.ToString().ToLowerInvariant());

    /// <summary>A copy of some options, with these in addition.</summary>
    public TaxonomyOptions AddTo(TaxonomyOptions given)
    {
        var options = given.Copy();
        foreach (var option in Options)
        {
            option.Apply?.Invoke(new OptionValue(option.Name, _values[option.Name], problems: []), options);
        }

        return options;
    }

    /// <summary>As they are pasted into an <c>AdditionalFiles</c> item.</summary>
    public string AsAttributes() =>
        string.Join(" ", Options.Select(option => $"{option.Name}=\"{ForXml(_values[option.Name])}\""));

    /// <summary>As they are given to the tool.</summary>
    public string AsFlags() => string.Join(" ", Options.Select(option => $"{option.Flag} {ForShell(_values[option.Name])}"));

    private static string ForXml(string value) => value.Replace("&", "&amp;").Replace("<", "&lt;").Replace("\"", "&quot;");

    private static string ForShell(string value) =>
        value.All(c => char.IsLetterOrDigit(c) || c is ',' or '_') ? value : $"\"{value}\"";
}
